using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>Reads a lead time as calendar days.</summary>
internal static class LeadTimes
{
    private const int MostDays = 100_000;

    /// <summary>How many calendar days one of the unit is; null if it is no unit of a lead time.</summary>
    public static decimal? DaysOf(string unit) =>
        TableFile.NameKey(unit) switch
        {
            "d" or "day" or "days" or "calendardays" or "tag" or "tage" or "tagen" or "jour" or "jours" or "dias" => 1,
            "workingdays" or "businessdays" or "arbeitstage" or "werktage" or "at" or "joursouvres" => 1.4m,
            "w" or "wk" or "wks" or "week" or "weeks" or "woche" or "wochen" or "semaine" or "semaines" => 7,
            _ => null,
        };

    /// <param name="headingUnit">Days are meant where neither the cell nor its heading has a unit.</param>
    public static int? Read(SheetCell cell, string? headingUnit)
    {
        var (number, own) = TableNumbers.Split(cell);
        var days = DaysOf(own ?? headingUnit ?? "days");
        var count = TableNumbers.Read(number, pointIsDecimal: false).Value;
        return days is not null && count is >= 0 and <= MostDays ? (int)Math.Ceiling(count.Value * days.Value) : null;
    }
}
