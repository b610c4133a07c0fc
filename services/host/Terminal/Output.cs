using System.CommandLine;
using System.Text.Encodings.Web;
using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Host.Terminal;

/// <summary>What commands print. A file's or a buyer's text never reaches the terminal as a control sequence.</summary>
internal static class Output
{
    public static Option<bool> Json { get; } = new("--json") { Description = "Print JSON." };

    private static JsonSerializerOptions Indented =>
        field ??= new(ContractJson.Options)
        {
            WriteIndented = true,
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };

    public static string Name(Enum value) => JsonNamingPolicy.CamelCase.ConvertName(value.ToString());

    public static string Plain(string text) =>
        new(Array.ConvertAll(text.ToCharArray(), character => char.IsControl(character) ? ' ' : character));

    public static void WriteLines(IEnumerable<string> lines)
    {
        foreach (var line in lines)
        {
            Console.WriteLine(Plain(line));
        }
    }

    public static void WriteJson<T>(T value) => Console.WriteLine(JsonSerializer.Serialize(value, Indented));

    /// <summary>Streams a value that holds an asynchronous sequence.</summary>
    public static async Task WriteJsonAsync<T>(T value, CancellationToken cancellation)
    {
        await using var output = Console.OpenStandardOutput();
        await JsonSerializer.SerializeAsync(output, value, Indented, cancellation);
        output.WriteByte((byte)'\n');
    }
}
