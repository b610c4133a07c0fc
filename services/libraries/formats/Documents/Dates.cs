using System.Globalization;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>Dates as documents write them: 2027-03-01 or 20270301, and perhaps a time after that.</summary>
internal static class Dates
{
    private const int DayDigits = 8;
    private const int MomentDigits = 14;

    public static DateOnly? Day(string? text)
    {
        var format = text?.Length > 4 && text[4] == '-' ? "yyyy-MM-dd" : "yyyyMMdd";
        if (text is null || text.Length < format.Length)
        {
            return null;
        }

        var start = text.AsSpan(0, format.Length);
        var isDay = DateOnly.TryParseExact(start, format, CultureInfo.InvariantCulture, default, out var day);
        return isDay ? day : null;
    }

    /// <summary>The last day of a week such as 202709, in digits; null if there is no such week.</summary>
    public static string? EndOfWeek(string text)
    {
        if (text.Length != 6 || Day($"{text[..4]}0101") is not { Year: < 9999 } start)
        {
            return null;
        }

        var week = Quantities.ReadWhole(text[4..]) ?? 0;
        if (week < 1 || week > ISOWeek.GetWeeksInYear(start.Year))
        {
            return null;
        }

        var end = ISOWeek.ToDateTime(start.Year, week, DayOfWeek.Sunday);
        return end.ToString("yyyyMMdd", CultureInfo.InvariantCulture);
    }

    /// <summary>The last day of a month such as 202703, in digits; null if there is no such month.</summary>
    public static string? EndOfMonth(string text)
    {
        var start = text.Length == 6 ? Day($"{text}01") : null;
        return start is { } first
            ? FormattableString.Invariant($"{text}{DateTime.DaysInMonth(first.Year, first.Month)}")
            : null;
    }

    /// <summary>A day of delivery. SAP writes zeros for none.</summary>
    public static DateOnly? Wanted(string? text, ReadPart part)
    {
        var day = Day(text);
        if (day is null && text is not null && text.AsSpan().ContainsAnyExcept('0'))
        {
            part.Hold($"The delivery date {Quantities.Quote(text)} is not a day, and is not used.");
        }

        return day;
    }

    /// <summary>A delivery is in time up to the last day of its period.</summary>
    public static DateOnly? Wanted(string? start, string? end, ReadPart part)
    {
        var first = Wanted(start, part);
        var last = Wanted(end, part);
        if (first is not null && last is not null && first != last)
        {
            part.Warn($"Delivery is wanted from {first:O} to {last:O}.");
        }

        return last ?? first;
    }

    /// <summary>The digits of a day and its time, without the zone; null if there is no day.</summary>
    public static string? Moment(string? date, string? time = null)
    {
        if (Day(date) is not { } day)
        {
            return null;
        }

        var ownTime = date![4] == '-' ? date.Split('T').ElementAtOrDefault(1) : date[DayDigits..];
        var clock = (time ?? ownTime ?? "").TakeWhile(letter => char.IsAsciiDigit(letter) || letter == ':');
        var digits = clock.Where(char.IsAsciiDigit).Take(MomentDigits - DayDigits);
        return day.ToString("yyyyMMdd", CultureInfo.InvariantCulture) + string.Concat(digits);
    }

    /// <summary>An interchange's time tells more than its document's day, if it is of that day.</summary>
    public static string? Finer(string? ofDocument, string? ofInterchange)
    {
        var refines = ofInterchange?.StartsWith(ofDocument ?? "", StringComparison.Ordinal) == true;
        return refines ? ofInterchange : ofDocument;
    }
}
