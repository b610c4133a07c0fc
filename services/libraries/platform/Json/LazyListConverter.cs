using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json;

/// <summary>
/// Reads a list as a <see cref="LazyList{T}"/> where the whole JSON is at hand, and writes such a list as it came.
/// </summary>
internal sealed class LazyListConverter<T>(Func<JsonTypeInfo<T>> generated) : JsonConverter<IReadOnlyList<T>>
{
    private Action<Utf8JsonWriter, T>? writeItem;

    public override IReadOnlyList<T>? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var source = JsonSource.Current;
        if (reader.TokenType == JsonTokenType.StartArray && source.AsSpan().Overlaps(reader.ValueSpan, out var start))
        {
            var ahead = reader;
            var count = SkipItems(ref ahead);
            var json = source.AsMemory(start, (int)(ahead.BytesConsumed - reader.TokenStartIndex));
            if (CanBePassedOn(json.Span))
            {
                reader = ahead;
                return count == 0 ? [] : new LazyList<T>(json, count);
            }
        }

        return JsonSerializer.Deserialize<List<T>>(ref reader, ContractJson.Options);
    }

    public override void Write(Utf8JsonWriter writer, IReadOnlyList<T> value, JsonSerializerOptions options)
    {
        if (value is LazyList<T> lazy)
        {
            writer.WriteRawValue(lazy.Json, skipInputValidation: true);
            return;
        }

        writeItem ??= generated().SerializeHandler!;
        writer.WriteStartArray();
        for (var index = 0; index < value.Count; index++)
        {
            writeItem(writer, value[index]);
        }

        writer.WriteEndArray();
    }

    /// <summary>Moves to the end of the list, which checks its syntax, and counts its items.</summary>
    private static int SkipItems(ref Utf8JsonReader reader)
    {
        var count = 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            reader.Skip();
            count++;
        }

        return count;
    }

    /// <summary>What is written stays on one line, which a backup relies on.</summary>
    private static bool CanBePassedOn(ReadOnlySpan<byte> json) => !json.ContainsAny("\r\n"u8) && Utf8.IsValid(json);
}
