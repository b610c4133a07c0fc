using System.Text.RegularExpressions;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>Knows the rows in which a table adds itself up.</summary>
internal static partial class Totals
{
    public static bool IsLabel(SheetCell cell)
    {
        var isCode = cell.Text.AsSpan().ContainsAnyInRange('0', '9') && !cell.Text.Contains(' ');
        return !isCode && cell.Text.Length <= 60 && Label().IsMatch(cell.Text);
    }

    /// <summary>
    /// Whether the last row has a label of totals, and beside it nothing but a sum or a count of the others. The
    /// label alone does not do, since it may be a customer's name.
    /// </summary>
    public static bool AddsUp(IReadOnlyList<SheetRow> rows)
    {
        var filled = rows[^1].Cells.Index().Where(cell => !cell.Item.IsEmpty).ToList();
        if (filled.Count == 0 || !IsLabel(filled[0].Item) || !filled.Skip(1).All(cell => cell.Item.IsFigure))
        {
            return false;
        }

        var others = rows.SkipLast(1).ToList();
        return filled.Count == 1 || filled.Skip(1).Any(cell => IsSumOrCount(cell.Item, cell.Index, others));
    }

    private static bool IsSumOrCount(SheetCell cell, int column, List<SheetRow> rows)
    {
        var sum = rows.Sum(row => ValueOf(row[column]));
        return cell.Kind == CellKind.Uncomputed || ValueOf(cell) == rows.Count || Math.Abs(ValueOf(cell) - sum) < 0.01;
    }

    private static double ValueOf(SheetCell cell) =>
        (double)(TableNumbers.Read(TableNumbers.Split(cell).Number, pointIsDecimal: true).Value ?? 0);

    [GeneratedRegex(
        @"^\W*(?:(?:grand|sub|net|gross|order|sous|montant)[ -]?)?"
            + @"(?:totals?|totaux|sum|suma|somme|\p{L}*summe|gesamt(?:betrag|menge|preis|wert|anzahl|ergebnis)?|"
            + "insgesamt|übertrag|vat|mwst|ust|tva)"
            + @"(?![\p{L}\d-])|\s(?:total|summe|ergebnis)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Label();
}
