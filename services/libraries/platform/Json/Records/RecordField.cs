using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;

namespace GearQuote.Platform.Json.Records;

/// <summary>A property of a record, under its name in JSON.</summary>
internal abstract class RecordField<TRecord>(PropertyInfo property)
{
    public byte[] Name { get; } = Encoding.UTF8.GetBytes(JsonNamingPolicy.CamelCase.ConvertName(property.Name));

    public bool IsRequired { get; } = property.IsDefined(typeof(RequiredMemberAttribute));

    public static RecordField<TRecord> Of(PropertyInfo property, JsonSerializerOptions options)
    {
        var type = typeof(Typed<>).MakeGenericType(typeof(TRecord), property.PropertyType);
        return (RecordField<TRecord>)Activator.CreateInstance(type, property, options)!;
    }

    public abstract void Read(ref Utf8JsonReader reader, TRecord record);

    private sealed class Typed<TValue>(PropertyInfo property, JsonSerializerOptions options)
        : RecordField<TRecord>(property)
    {
        private readonly Action<TRecord, TValue?> set = property.SetMethod!.CreateDelegate<Action<TRecord, TValue?>>();
        private readonly ValueReader<TValue> value = new(options);

        public override void Read(ref Utf8JsonReader reader, TRecord record) => set(record, value.Read(ref reader));
    }
}
