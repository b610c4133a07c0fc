using System.Globalization;

namespace GearQuote.Texts.Phrasebooks;

/// <summary>
/// How a language writes numbers and days: its file <c>conventions.json</c>. Nothing is taken from the machine, whose
/// culture data may be missing or may differ.
/// </summary>
internal sealed record Conventions
{
    public required string DecimalMark { get; init; }

    public required string GroupMark { get; init; }

    /// <summary>With the slots <c>{day}</c>, <c>{month}</c> and <c>{year}</c>.</summary>
    public required string Date { get; init; }

    /// <summary>How the first day of a month is written, if not as 1.</summary>
    public string? FirstDay { get; init; }

    public required IReadOnlyList<string> Months { get; init; }

    /// <summary>Whether a noun keeps its capital inside a sentence, as in German.</summary>
    public bool CapitalNouns { get; init; }

    /// <summary>Whether a letter goes on in small letters after the comma of its greeting, as in German.</summary>
    public bool SmallAfterGreeting { get; init; }

    /// <summary>What people call this language, where a table names it instead of giving its code.</summary>
    public IReadOnlyList<string> Names { get; init; } = [];

    /// <summary>The names of countries by their codes. An address shows the code of one that is missing.</summary>
    public IReadOnlyDictionary<string, string> Countries { get; init; } = new Dictionary<string, string>();

    public NumberFormatInfo ToNumberFormat() =>
        NumberFormatInfo.ReadOnly(new() { NumberDecimalSeparator = DecimalMark, NumberGroupSeparator = GroupMark });

    public string Write(DateOnly date)
    {
        var day = date.Day == 1 && FirstDay is not null ? FirstDay : date.Day.ToString(CultureInfo.InvariantCulture);
        return Date.Replace("{day}", day, StringComparison.Ordinal)
            .Replace("{month}", Months[date.Month - 1], StringComparison.Ordinal)
            .Replace("{year}", date.Year.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }
}
