using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>Reads the days of a table. With slashes, day and month are told apart by the whole column.</summary>
internal sealed partial class TableDates(IEnumerable<SheetCell> column)
{
    /// <summary>The years 2000 to 2099, as a spreadsheet counts days.</summary>
    private const int FirstSerial = 36_526;
    private const int LastSerial = 73_050;

    private static readonly string[] Plain =
    [
        "yyyy-M-d",
        "yyyy/M/d",
        "yyyy.M.d",
        "yyyyMMdd",
        "d.M.yyyy",
        "d.M.yy",
        "d MMM yyyy",
        "d MMMM yyyy",
        "d-MMM-yyyy",
        "d-MMM-yy",
        "MMM d, yyyy",
        "MMMM d, yyyy",
    ];

    private static readonly string[] DayFirst = ["d/M/yyyy", "d-M-yyyy", "d/M/yy"];
    private static readonly string[] MonthFirst = ["M/d/yyyy", "M-d-yyyy", "M/d/yy"];

    private readonly Lazy<string[]?> habit = new(() => HabitOf(column));

    /// <summary>For a day that stands in no column.</summary>
    public static TableDates Alone { get; } = new([]);

    /// <summary>Whether a cell says "as soon as possible", which asks for no day.</summary>
    public static bool IsAtOnce(string text) => AtOnce().IsMatch(text);

    /// <summary>Exactly one of the two results is set.</summary>
    public (DateOnly? Day, string? Fault) Read(SheetCell cell)
    {
        var text = DayOf(cell);
        if (
            int.TryParse(text, CultureInfo.InvariantCulture, out var serial)
            && serial is >= FirstSerial and <= LastSerial
        )
        {
            return (DateOnly.FromDateTime(DateTime.FromOADate(serial)), null);
        }

        if (Parse(text, Plain) is { } plain)
        {
            return (plain, null);
        }

        var dayFirst = Parse(text, DayFirst);
        var monthFirst = Parse(text, MonthFirst);
        if (dayFirst is null && monthFirst is null)
        {
            var fault = $"{CellText.Quote(cell.Text)} is not a date. Write it as year-month-day, as in 2026-01-31.";
            return (null, fault);
        }

        if (dayFirst is null || monthFirst is null || dayFirst == monthFirst)
        {
            return (dayFirst ?? monthFirst, null);
        }

        if (habit.Value is { } shapes)
        {
            return (Parse(text, shapes), null);
        }

        var one = dayFirst.Value.ToString("O", CultureInfo.InvariantCulture);
        var other = monthFirst.Value.ToString("O", CultureInfo.InvariantCulture);
        return (null, $"\"{cell.Text}\" is ambiguous: it can mean {one} or {other}. Write it as year-month-day.");
    }

    private static string DayOf(SheetCell cell) => cell.Text.Length > 40 ? "" : TimeOfDay().Replace(cell.Text, "");

    /// <summary>The only order of day and month that the column's days all fit; null if there is none.</summary>
    private static string[]? HabitOf(IEnumerable<SheetCell> column)
    {
        var needsDayFirst = false;
        var needsMonthFirst = false;
        foreach (var text in column.DistinctBy(cell => cell.Text).Select(DayOf))
        {
            var fitsDayFirst = Parse(text, DayFirst) is not null;
            var fitsMonthFirst = Parse(text, MonthFirst) is not null;
            needsDayFirst |= fitsDayFirst && !fitsMonthFirst;
            needsMonthFirst |= fitsMonthFirst && !fitsDayFirst;
        }

        if (needsDayFirst == needsMonthFirst)
        {
            return null;
        }

        return needsDayFirst ? DayFirst : MonthFirst;
    }

    private static DateOnly? Parse(string text, string[] shapes) =>
        DateOnly.TryParseExact(text, shapes, CultureInfo.InvariantCulture, DateTimeStyles.None, out var day)
            ? day
            : null;

    [GeneratedRegex(@"[ T][0-9]{1,2}:[0-9:.]+(?: ?[AP]M|Z|[+-][0-9:]+)?\z")]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(
        @"^(?:(?:ab )?sofort|umgehend|schnellstens|(?:schnellst|baldmög)\w*|so (?:schnell|bald) wie möglich|"
            + @"a\.?s\.?a\.?p|as soon as possible|immediate(?:ly)?|dès que possible|au plus tôt|immédiat(?:ement)?)"
            + @"[.!]?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AtOnce();
}
