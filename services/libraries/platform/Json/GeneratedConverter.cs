using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json;

/// <summary>Writes a record with its compiled writer, and reads it as <see cref="ContractJson"/> does.</summary>
internal sealed class GeneratedConverter<T>(Func<JsonTypeInfo<T>> generated) : JsonConverter<T>
{
    private JsonConverter<T>? usual;
    private Action<Utf8JsonWriter, T>? write;

    public override T? Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        usual ??= (JsonConverter<T>)ContractJson.Options.GetConverter(typeof(T));
        return usual.Read(ref reader, typeToConvert, ContractJson.Options);
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        write ??= generated().SerializeHandler!;
        write(writer, value);
    }
}
