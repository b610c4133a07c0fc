using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Results;

/// <summary>Words the defaults that a load check used, whose names are those of fields.</summary>
internal static class Assumptions
{
    /// <summary>A field's name ends in its unit, so <c>altitudeM</c> 1000 becomes "altitude 1,000 m".</summary>
    public static string InWords(this AppliedDefault assumed, Language language)
    {
        var (english, unit) = NameOf(assumed.Field);
        var name = language.Translate(english);
        if (!double.TryParse(assumed.Value, CultureInfo.InvariantCulture, out var number))
        {
            var word = assumed.Value switch
            {
                "true" => "yes",
                "false" => "no",
                var other => other,
            };
            return language.Say("{0}: {1}", name, language.Translate(word));
        }

        return unit is null
            ? language.Say("{0}: {1}", name, number)
            : $"{name} {language.Figure(number)} {language.Translate(unit)}";
    }

    /// <summary>The English words for a field, and its unit if it has one.</summary>
    public static (string Name, string? Unit) NameOf(string field)
    {
        var spaced = field.Select(letter => char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}");
        var words = string.Concat(spaced).Split(' ', '.');
        var unit = words[^1] switch
        {
            "mm" or "m" or "rpm" or "kg" => words[^1],
            "nm" => "Nm",
            "n" => "N",
            "c" => "°C",
            "hz" => "Hz",
            "deg" => "°",
            _ => null,
        };
        return (string.Join(' ', unit is null ? words : words[..^1]), unit);
    }
}
