using System.Globalization;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// Reads quantities. Gear units are sold by the piece, so a fraction or another unit is a fault of the line.
/// </summary>
internal static class Quantities
{
    /// <summary>
    /// A whole number as documents write it, with a decimal point and never a thousands separator: <c>2.000</c> is 2.
    /// </summary>
    public static int? ReadWhole(string text)
    {
        var point = text.IndexOf('.');
        var hasFraction = point >= 0 && text.AsSpan(point + 1).ContainsAnyExcept('0');
        if (hasFraction)
        {
            return null;
        }

        var digits = point < 0 ? text : text[..point];
        var isNumber = int.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var whole);
        return isNumber ? whole : null;
    }

    public static void Read(ReadLine line, string? quantity, string? unit)
    {
        var pieces = quantity is null ? null : ReadWhole(quantity);
        line.Quantity = pieces > 0 ? pieces : null;
        if (line.Quantity is null)
        {
            line.Refuse(quantity is null ? "The line has no quantity." : NotWhole(quantity));
        }

        CheckUnit(line, unit, line.Location);
    }

    public static string NotWhole(string quantity) =>
        $"The quantity must be a whole number of pieces, at least 1, not {Quote(quantity)}.";

    public static bool IsPieces(string unit) => Units.IsPieces(unit);

    public static void CheckUnit(ReadLine line, string? unit, string location)
    {
        if (unit is not null && !IsPieces(unit))
        {
            line.Refuse($"The unit {Quote(unit)} is not pieces. Use C62, EA, H87, PCE or NAR.", location);
        }
    }

    /// <summary>A file's text in quotes, cut short.</summary>
    public static string Quote(string text) => CellText.Quote(text);
}
