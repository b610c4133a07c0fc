using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace GearQuote.Platform.Json;

/// <summary>Writes a record with its compiled writer, and reads it as the other options do.</summary>
internal sealed class GeneratedConverter<T>(Func<JsonTypeInfo<T>> generated, JsonSerializerOptions reading)
    : JsonConverter<T>
{
    private JsonConverter<T>? usual;
    private Action<Utf8JsonWriter, T>? write;

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        usual ??= (JsonConverter<T>)reading.GetConverter(typeof(T));
        return usual.Read(ref reader, typeToConvert, reading);
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        write ??= generated().SerializeHandler!;
        write(writer, value);
    }
}
