using System.Collections;
using System.Runtime.CompilerServices;
using GearQuote.Contracts;

namespace GearQuote.Platform.Tests.Json;

/// <summary>Makes a contract with a value in every field, however deep, so that a new field is tested too.</summary>
internal sealed class Filled
{
    private readonly Random random = new(1);

    public static T Of<T>() => (T)Of(typeof(T));

    public static object Of(Type type) => new Filled().Make(type);

    private object Make(Type declared)
    {
        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (Plain(type) is { } plain)
        {
            return plain;
        }

        if (type.IsGenericType)
        {
            return Collection(type.GetGenericArguments());
        }

        var record = RuntimeHelpers.GetUninitializedObject(type);
        foreach (var property in type.GetProperties().Where(property => property.CanWrite))
        {
            property.SetValue(record, Make(property.PropertyType));
        }

        return record;
    }

    private object Plain(Type type)
    {
        if (type.IsEnum)
        {
            return Enum.GetValues(type).GetValue(1);
        }

        return type.Name switch
        {
            nameof(String) => $"Größe <\"{random.Next()}\">\n",
            nameof(Double) => random.NextDouble() * 1000,
            nameof(Decimal) => random.Next() / 100m,
            nameof(Int32) => random.Next(),
            nameof(Int64) => random.NextInt64(),
            nameof(Boolean) => true,
            nameof(DateOnly) => new DateOnly(2026, 1, 31),
            nameof(DateTimeOffset) => new DateTimeOffset(2026, 1, 31, 8, 0, 0, TimeSpan.FromHours(1)),
            nameof(OptionValue) => (OptionValue)2.5,
            "ReadOnlyMemory`1" => new ReadOnlyMemory<byte>([1, 2, 3]),
            _ => null,
        };
    }

    private object Collection(Type[] arguments)
    {
        if (arguments is [var item])
        {
            var list = (IList)Activator.CreateInstance(typeof(List<>).MakeGenericType(item));
            list.Add(Make(item));
            list.Add(Make(item));
            return list;
        }

        var entries = (IDictionary)Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(arguments));
        entries.Add(Make(arguments[0]), Make(arguments[1]));
        return entries;
    }
}
