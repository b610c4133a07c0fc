using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Reports;

/// <summary>How a report writes numbers and formulas.</summary>
internal static class Quantities
{
    private const double SmallestShown = 1e-9;
    private const double LargestExact = 1e15;

    /// <summary>To four digits, also where it is as small as a rotor's inertia.</summary>
    public static string Number(this Language language, double number)
    {
        var size = Math.Abs(number);
        if (size < SmallestShown)
        {
            return "0";
        }

        if (size >= LargestExact)
        {
            return language.Figure(number);
        }

        var places = Math.Clamp(3 - (int)Math.Floor(Math.Log10(size)), 0, 8);
        return language.Amount(Math.Round((decimal)number, places), decimals: 0);
    }

    public static string Quantity(this Language language, double number, string unit) =>
        $"{language.Number(number)} {language.Translate(unit)}".TrimEnd();

    /// <summary>The typeface has a square root, and no cube root.</summary>
    public static string InSymbols(this Language language, string formula) =>
        formula
            .Replace(".", language.Phrasebook.Conventions.DecimalMark, StringComparison.Ordinal)
            .Replace("∛", "³√", StringComparison.Ordinal);
}
