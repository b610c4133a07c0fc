using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace GearQuote.Platform.Json.Records;

/// <summary>An absent field keeps its default, an unknown one is skipped, and a required one must be there.</summary>
internal sealed class RecordReader<T> : ReadingConverter<T>
    where T : class
{
    private readonly bool isPositional = typeof(T).GetConstructor(Type.EmptyTypes) is null;
    private RecordField<T>[]? knownFields;

    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        Expect(JsonTokenType.StartObject, reader);
        var fields = knownFields ??= FieldsOf(options);
        var record = isPositional ? (T)RuntimeHelpers.GetUninitializedObject(typeof(T)) : Activator.CreateInstance<T>();
        Span<bool> isPresent = stackalloc bool[fields.Length];
        var expected = 0;
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            var place = PlaceOf(NameAt(reader), fields, expected);
            reader.Read();
            if (place < 0)
            {
                reader.Skip();
                continue;
            }

            fields[place].Read(ref reader, record);
            isPresent[place] = true;
            expected = place + 1;
        }

        RequireAll(fields, isPresent);
        return record;
    }

    private static RecordField<T>[] FieldsOf(JsonSerializerOptions options) =>
        [.. typeof(T).GetProperties().Select(property => RecordField<T>.Of(property, options))];

    private static ReadOnlySpan<byte> NameAt(in Utf8JsonReader reader) =>
        reader.ValueIsEscaped || reader.HasValueSequence
            ? Encoding.UTF8.GetBytes(reader.GetString()!)
            : reader.ValueSpan;

    /// <summary>
    /// Fields mostly come in the order of their declaration, so the search starts after the last one.
    /// </summary>
    private static int PlaceOf(ReadOnlySpan<byte> name, RecordField<T>[] fields, int expected)
    {
        for (var step = expected; step < expected + fields.Length; step++)
        {
            var place = step < fields.Length ? step : step - fields.Length;
            if (name.SequenceEqual(fields[place].Name))
            {
                return place;
            }
        }

        return -1;
    }

    private static void RequireAll(RecordField<T>[] fields, ReadOnlySpan<bool> isPresent)
    {
        for (var place = 0; place < fields.Length; place++)
        {
            if (!isPresent[place] && fields[place].IsRequired)
            {
                var name = Encoding.UTF8.GetString(fields[place].Name);
                throw new JsonException($"{typeof(T)} lacks the required field {name}.");
            }
        }
    }
}
