using System.Globalization;
using System.Text.RegularExpressions;
using ExcelNumberFormat;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>One of Excel's number formats, which decides what a stored number means to the sheet's author.</summary>
internal sealed partial class NumberStyle
{
    private const int LongestFormat = 255;
    private const int DaysFrom1900To1904 = 1462;
    private const int DaysTo10000 = 2_958_466;

    private readonly NumberFormat? format;
    private readonly bool isDate;
    private readonly bool isPercent;
    private readonly bool showsNothing;
    private readonly string? unit;

    /// <summary>What a number is divided by for display: a comma after its digits shows thousands.</summary>
    private readonly double scale = 1;

    public NumberStyle(string code)
    {
        if (code.Length > LongestFormat || PlainFormat().IsMatch(code))
        {
            IsPlain = true;
            return;
        }

        var positive = Literals().Replace(code, "").Split(';')[0];
        showsNothing = !code.AsSpan().ContainsAnyExcept(';');
        isPercent = positive.Contains('%');
        scale = Math.Pow(1000, Scaling().Match(positive).Length);
        format = Attempt(() => new NumberFormat(code));
        isDate = format is { IsDateTimeFormat: true } or { IsTimeSpanFormat: true };
        var sample = Show(scale);
        unit = sample.Figure is ['1', ' ', .. var shown] && sample.Text.StartsWith('1') ? shown : null;
    }

    /// <summary>Whether it only rounds and groups.</summary>
    public bool IsPlain { get; }

    public static NumberStyle General { get; } = new("General");

    public static NumberStyle Percent { get; } = new("0%");

    public static NumberStyle Date { get; } = new("yyyy-mm-dd");

    /// <summary>A format that a workbook names by its number alone. Its currency sign is the viewer's own.</summary>
    public static NumberStyle BuiltIn(int id) =>
        id switch
        {
            9 or 10 => Percent,
            (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58) => Date,
            _ => General,
        };

    public SheetCell Show(double number, bool countsFrom1904 = false)
    {
        if (showsNothing)
        {
            return ShownValues.Plain(number).Marked(CellMarks.Struck);
        }

        if (isDate)
        {
            var days = countsFrom1904 ? number + DaysFrom1900To1904 : number;
            return days is >= 0 and < DaysTo10000 - 1 ? ShownValues.Date(DateTime.FromOADate(days)) : new("#####");
        }

        if (isPercent)
        {
            return ShownValues.Percent(number);
        }

        if (format is not { IsValid: true })
        {
            return ShownValues.Plain(number);
        }

        var shown = Attempt(() => format.Format(number, CultureInfo.InvariantCulture)) ?? "";
        var hasUnit = shown.Any(char.IsLetter);
        return ShownValues.Number(hasUnit ? number / scale : number, shown);
    }

    /// <summary>
    /// A number that was entered as text does not show its format's unit, and is meant in it all the same.
    /// </summary>
    public SheetCell Show(SheetCell text) =>
        unit is not null && text.Kind == CellKind.Text && text.IsFigure
            ? text with
            {
                Text = $"{text.Text} {unit}",
            }
            : text;

    /// <summary>The library fails on a malformed format with whatever exception that happens to cause.</summary>
    private static T? Attempt<T>(Func<T> call)
        where T : class
    {
        try
        {
            return call();
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"^(?:General|@|#*,?#*0?(?:\.[0#]+)?)\z", RegexOptions.IgnoreCase)]
    private static partial Regex PlainFormat();

    [GeneratedRegex("""  "[^"]*" | \[[^\]]*\] | [\\_*].  """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Literals();

    [GeneratedRegex("(?<=[0#]),+(?![0#?,])")]
    private static partial Regex Scaling();
}
