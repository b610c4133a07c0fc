using System.Text.Json;
using System.Text.Json.Serialization;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json.Records;

/// <summary>A converter that has its own way to read, and writes as <see cref="ContractJson"/> does.</summary>
internal abstract class ReadingConverter<T> : JsonConverter<T>
{
    public sealed override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, ContractJson.Options);

    protected static void Expect(JsonTokenType start, in Utf8JsonReader reader)
    {
        if (reader.TokenType != start)
        {
            throw new JsonException($"{typeof(T)} starts with {start}, not with {reader.TokenType}.");
        }
    }
}
