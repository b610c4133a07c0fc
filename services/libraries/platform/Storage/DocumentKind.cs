using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Platform.Json;

namespace GearQuote.Platform.Storage;

/// <summary>
/// A kind of document: its name in the store (lower case letters and dashes), its indexes and its format.
/// </summary>
internal sealed class DocumentKind<T>(string name, params IReadOnlyList<DocumentIndex<T>> indexes)
    where T : class
{
    public string Name => name;

    /// <summary>
    /// Step n turns format n into format n + 1. Steps run when a document is read, and are only ever appended.
    /// </summary>
    public IReadOnlyList<Action<JsonObject>> Migrations { get; init; } = [];

    /// <summary>
    /// Set for a kind with small documents that every order reads, and that never change in memory. See
    /// <see cref="Leases"/>.
    /// </summary>
    public bool IsLeased { get; init; }

    public int Format => Migrations.Count + 1;

    internal DocumentWrite ToWrite(string id, T value, long version)
    {
        var json = JsonBytes.Of(value, LazyJson.Options);
        var document = new RawDocument(id, version, Format, WriteId: Random.Shared.NextInt64(), json);
        return new DocumentWrite(name, document, [.. indexes.Select(index => index.EntryOf(value))]);
    }

    internal Stored<T> Read(RawDocument raw)
    {
        if (raw.Format > Format)
        {
            throw new StoreFormatException($"The document {name}/{raw.Id}", raw.Format, Format);
        }

        if (raw.Format == Format)
        {
            return new(raw.Id, raw.Version, LazyJson.Read<T>(raw.Json)!);
        }

        var document = JsonNode.Parse(raw.Json)!.AsObject();
        foreach (var migrate in Migrations.Skip(raw.Format - 1))
        {
            migrate(document);
        }

        return new(raw.Id, raw.Version, document.Deserialize<T>(ContractJson.Options)!);
    }
}

/// <summary>
/// Lists a document under any number of keys, at one position (a time in ticks, a sequence number). With no key it is
/// not listed. Entries are written with the document, so an index added later lists only documents written since.
/// </summary>
internal sealed record DocumentIndex<T>(string Name, Func<T, IEnumerable<string>> Keys, Func<T, long> Position)
{
    /// <summary>The documents under one key, by position and then id.</summary>
    public IndexQuery Under(string key) => new(Name, key);

    internal IndexEntry EntryOf(T value) => new(Name, WithoutRepeats([.. Keys(value)]), Position(value));

    /// <summary>Most entries have a few keys and no repeat, which is quicker to see than a set is to make.</summary>
    private static string[] WithoutRepeats(string[] keys)
    {
        const int Few = 16;
        var mayRepeat = keys.Length > Few;
        for (var index = 1; index < keys.Length && !mayRepeat; index++)
        {
            mayRepeat = keys.AsSpan(0, index).Contains(keys[index]);
        }

        return mayRepeat ? [.. keys.Distinct()] : keys;
    }
}

/// <summary>A document as read. Its version starts at 1 and grows by one with each replacement.</summary>
internal sealed record Stored<T>(string Id, long Version, T Value);
