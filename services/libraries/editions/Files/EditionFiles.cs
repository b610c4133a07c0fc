using System.Collections.Concurrent;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Files;

/// <summary>
/// Opens the JSON and CSV files of an edition. Every fault is an <see cref="EditionException"/> that names its file.
/// Any number of threads may use it.
/// </summary>
internal sealed class EditionFiles(IEnumerable<EditionFile> files)
{
    private readonly Dictionary<string, string> texts = files.ToDictionary(file => file.Path, file => file.Text);
    private readonly ConcurrentDictionary<string, DataTable> tables = [];
    private readonly ConcurrentDictionary<string, PartSpec> parts = [];

    /// <summary>Refuses unknown and repeated names, since a mistyped one would silently drop a restriction.</summary>
    public static JsonSerializerOptions Json { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            AllowDuplicateProperties = false,
            RespectRequiredConstructorParameters = true,
        };

    public bool Has(string path) => texts.ContainsKey(path);

    public T ReadJson<T>(string path, string wantedBy)
    {
        var bytes = Encoding.UTF8.GetBytes(TextOf(path, wantedBy));
        try
        {
            var reader = new Utf8JsonReader(bytes);
            while (reader.Read())
            {
                if (reader.TokenType == JsonTokenType.Null)
                {
                    var line = bytes.AsSpan(0, (int)reader.TokenStartIndex).Count((byte)'\n') + 1;
                    throw new EditionException(path, "json", "null is not a value here: leave the entry out.", line);
                }
            }

            return JsonSerializer.Deserialize<T>(bytes, Json)!;
        }
        catch (JsonException fault)
        {
            throw new EditionException(path, "json", WithoutNamespaces(fault.Message), (int?)fault.LineNumber + 1);
        }
    }

    /// <summary>Many series include the same part.</summary>
    public PartSpec ReadPart(string path, string wantedBy) =>
        parts.GetOrAdd(path, _ => ReadJson<PartSpec>(path, wantedBy));

    public DataTable ReadTable(string path, string wantedBy) =>
        tables.GetOrAdd(path, _ => TableReader.Read(path, TextOf(path, wantedBy)));

    private string TextOf(string path, string wantedBy) =>
        texts.GetValueOrDefault(path)
        ?? throw new EditionException(wantedBy, "dangling-reference", $"The edition has no file {path}.");

    /// <summary>The serializer names types in full, which says nothing to the author of a file.</summary>
    private static string WithoutNamespaces(string message) =>
        Regex.Replace(message, @"GearQuote\.Editions\.\w+\.", "");
}
