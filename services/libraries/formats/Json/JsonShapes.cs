using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using GearQuote.Contracts;

namespace GearQuote.Formats.Json;

/// <summary>What JSON a type takes, and how to say so to a user.</summary>
internal static class JsonShapes
{
    private static readonly ConcurrentDictionary<JsonTypeInfo, JsonFields> KnownFields = new();
    private static readonly ConcurrentDictionary<JsonTypeInfo, string[]> KnownNames = new();

    public static JsonFields FieldsOf(JsonTypeInfo shape) =>
        KnownFields.GetOrAdd(shape, static shape => new JsonFields(
            Settable(shape).ToDictionary(property => property.Name),
            [.. shape.Properties.Where(IsRequired)]
        ));

    public static IEnumerable<JsonPropertyInfo> Settable(JsonTypeInfo shape) =>
        shape.Properties.Where(property => property.Set is not null || property.AssociatedParameter is not null);

    public static bool IsRequired(JsonPropertyInfo property) =>
        property.IsRequired
        || property.AssociatedParameter is { IsMemberInitializer: false, HasDefaultValue: false, IsNullable: false };

    /// <summary>Whether a value that is neither an object nor a list can be read as this type.</summary>
    public static bool Fits(Utf8JsonReader json, JsonTypeInfo shape)
    {
        try
        {
            if (shape.Type == typeof(double))
            {
                return json.TokenType == JsonTokenType.Number
                    && json.TryGetDouble(out var number)
                    && double.IsFinite(number);
            }

            if (shape.Type == typeof(string))
            {
                return json.TokenType == JsonTokenType.String && json.GetString() is not null;
            }

            if (shape.Type.IsEnum)
            {
                return json.TokenType == JsonTokenType.String
                    && NamesOf(shape).Contains(json.GetString(), StringComparer.OrdinalIgnoreCase);
            }

            return JsonSerializer.Deserialize(ref json, shape) is not null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }

    public static string Expected(JsonTypeInfo shape) =>
        shape switch
        {
            { Kind: JsonTypeInfoKind.Object or JsonTypeInfoKind.Dictionary } => "an object",
            { Kind: JsonTypeInfoKind.Enumerable } => "a list",
            { Type.IsEnum: true } => $"one of {string.Join(", ", NamesOf(shape))}",
            _ when shape.Type == typeof(int) => "a whole number of at most nine digits, without quotes",
            _ when shape.Type == typeof(double) || shape.Type == typeof(decimal) || shape.Type == typeof(long) =>
                "a finite number, without quotes",
            _ when shape.Type == typeof(bool) => "true or false",
            _ when shape.Type == typeof(DateOnly) => "a date like 2026-01-31",
            _ when shape.Type == typeof(OptionValue) => "text, a number, true or false",
            _ => "text",
        };

    private static string[] NamesOf(JsonTypeInfo shape) => KnownNames.GetOrAdd(shape, SpellMembers);

    private static string[] SpellMembers(JsonTypeInfo shape)
    {
        var members = Enum.GetValues(shape.Type).Cast<object>();
        return [.. members.Select(member => JsonSerializer.Serialize(member, shape).Trim('"'))];
    }
}

/// <summary>The fields of an object that JSON can set, by name, and those that it must.</summary>
internal sealed record JsonFields(Dictionary<string, JsonPropertyInfo> Settable, JsonPropertyInfo[] Required);
