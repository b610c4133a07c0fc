using System.Text.Json;
using System.Text.Json.Serialization;

namespace GearQuote.Platform.Json.Records;

/// <summary>Reads a field's or an item's value with the converter that the options have for it.</summary>
internal sealed class ValueReader<T>(JsonSerializerOptions options)
{
    private readonly Type type = typeof(T);

    /// <summary>Made at its first use, since most fields never occur.</summary>
    private JsonConverter<T>? converter;

    public T? Read(ref Utf8JsonReader reader)
    {
        if (reader.TokenType == JsonTokenType.Null && default(T) is null)
        {
            return default;
        }

        converter ??= (JsonConverter<T>)options.GetConverter(type);
        return converter.Read(ref reader, type, options);
    }
}
