using System.Globalization;
using System.Text.RegularExpressions;

namespace GearQuote.Formats.Sheets;

/// <summary>Makes cells of a workbook's own numbers and dates, from their values and from what is shown.</summary>
internal static partial class ShownValues
{
    /// <summary>A spreadsheet keeps 15 digits, so a longer number has lost its last ones.</summary>
    private const double FirstInexact = 1e15;

    public static double? Parse(ReadOnlySpan<char> value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    public static SheetCell Plain(double number) => new(Digits(number), CellKind.Number);

    public static SheetCell Percent(double share) => new($"{Digits(share * 100)}%", CellKind.Number);

    public static SheetCell Date(DateTime date)
    {
        var shape = date.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "s";
        return new SheetCell(date.ToString(shape, CultureInfo.InvariantCulture), CellKind.Date);
    }

    /// <summary>A date as XML writes it. A time of day alone stays as it is written.</summary>
    public static SheetCell Date(string written) =>
        DateTimeOffset.TryParse(written, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var date)
        && written.Contains('-')
            ? Date(date.DateTime)
            : SheetCell.OfText(written) with
            {
                Kind = CellKind.Date,
            };

    /// <summary>
    /// What is shown counts where it makes a code of the number (<c>PO-0018</c>) or gives it a unit (<c>60 kN</c>).
    /// Rounding and grouping do not.
    /// </summary>
    public static SheetCell Number(double number, string shown)
    {
        var parts = Parts().Match(shown.Length > 300 ? "" : shown.Trim());
        if (!parts.Success || Exponent().IsMatch(shown))
        {
            return Plain(number);
        }

        var digits = parts.Groups["digits"].Value;
        var around = $"{parts.Groups["before"].Value} {parts.Groups["after"].Value}";
        var unit = around.Trim(' ', '\u00A0', '\u202F', '-', '−', '+', ',');
        unit = number < 0 ? unit.Trim('(', ')', ' ') : unit;
        var isPadded = digits is ['0', >= '0' and <= '9', ..];
        if (unit.Length == 0 && !isPadded)
        {
            return Plain(number);
        }

        var hasWords = unit.Any(each => char.IsLetter(each) || char.IsSymbol(each) || each == '%');
        var figure = hasWords ? $"{Digits(number)} {unit}" : Digits(number);
        var isShownWhole = double.IsInteger(number) && Math.Abs(number) < FirstInexact;
        return new SheetCell(isShownWhole ? SheetCell.OfText(shown).Text : figure, CellKind.Number) { Figure = figure };
    }

    private static string Digits(double number) => number.ToString("G15", CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"^(?<before>[^0-9]*)(?<digits>(?>[0-9]+(?:[.,'’][0-9]+|[\u00A0\u202F][0-9]{3}(?![0-9]))*))(?<after>.*)\z",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();

    [GeneratedRegex("[0-9]E[+-][0-9]")]
    private static partial Regex Exponent();
}
