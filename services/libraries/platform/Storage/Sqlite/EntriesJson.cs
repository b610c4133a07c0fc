using System.Text.Json;
using System.Text.Json.Serialization;

namespace GearQuote.Platform.Storage.Sqlite;

/// <summary>The column in which a document's row lists its own index entries.</summary>
[JsonSerializable(typeof(IReadOnlyList<IndexEntry>), TypeInfoPropertyName = "Entries")]
internal sealed partial class EntriesJson : JsonSerializerContext
{
    public static byte[] Write(IReadOnlyList<IndexEntry> entries) =>
        JsonSerializer.SerializeToUtf8Bytes(entries, Default.Entries);

    public static IReadOnlyList<IndexEntry> Read(ReadOnlySpan<byte> json) =>
        JsonSerializer.Deserialize(json, Default.Entries)!;
}
