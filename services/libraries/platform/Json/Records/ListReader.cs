using System.Text.Json;

namespace GearQuote.Platform.Json.Records;

internal sealed class ListReader<T> : ReadingConverter<IReadOnlyList<T>>
{
    private ValueReader<T>? item;

    public override IReadOnlyList<T> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Expect(JsonTokenType.StartArray, reader);
        item ??= new ValueReader<T>(options);
        List<T> items = [];
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
        {
            items.Add(item.Read(ref reader)!);
        }

        return items;
    }
}
