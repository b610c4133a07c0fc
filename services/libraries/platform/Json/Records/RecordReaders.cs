using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json.Records;

/// <summary>
/// Reads the contracts' plain records and their lists as <see cref="ContractJson"/> does, at less cost. The
/// serializer's own converters keep the state to pause in mid-stream, which a whole message does not need.
/// </summary>
internal sealed class RecordReaders : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => ReaderOf(typeToConvert) is not null;

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(ReaderOf(typeToConvert)!)!;

    private static Type? ReaderOf(Type type)
    {
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
        {
            return typeof(ListReader<>).MakeGenericType(type.GenericTypeArguments);
        }

        return IsPlainRecord(type) ? typeof(RecordReader<>).MakeGenericType(type) : null;
    }

    /// <summary>Whether setting its properties one by one gives all that its constructor would.</summary>
    private static bool IsPlainRecord(Type type)
    {
        if (type.Assembly != typeof(ContractJson).Assembly || !type.IsClass || !type.IsSealed)
        {
            return false;
        }

        var properties = type.GetProperties();
        if (type.GetConstructors() is not [var constructor] || !properties.All(property => property.CanWrite))
        {
            return false;
        }

        var parameters = constructor.GetParameters();
        return parameters.Length == 0 || (parameters.Length == properties.Length && !parameters.Any(HasDefault));
    }

    private static bool HasDefault(ParameterInfo parameter) =>
        parameter is { HasDefaultValue: true, DefaultValue: not null };
}
