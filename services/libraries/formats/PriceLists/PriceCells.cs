using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>Reads the cells of one row of a price table, and notes their faults in the draft.</summary>
internal sealed class PriceCells(
    Table table,
    SheetRow row,
    PriceHeader header,
    PriceListDraft draft,
    SheetCell productAbove
)
{
    private const int MostDecimals = 6;

    private bool IsFurtherTier =>
        !this[PriceColumn.From].IsEmpty && !this[PriceColumn.Price].IsEmpty && !header.Has(PriceColumn.Customer);

    public SheetCell this[PriceColumn column]
    {
        get
        {
            var own = row[header.PlaceOf(column)];
            return column == PriceColumn.Product && own.IsEmpty && IsFurtherTier ? productAbove : own;
        }
    }

    public string Place(PriceColumn column) =>
        header.Has(column) ? table.Locate(row, header.PlaceOf(column)) : table.Locate(row);

    public void Complain(PriceColumn column, string? fault)
    {
        if (fault is not null)
        {
            draft.Complain(Place(column), fault);
        }
    }

    public string Text(PriceColumn column)
    {
        Complain(column, TableNumbers.Damage(this[column]));
        return this[column].Text.Replace('\u00A0', ' ');
    }

    public decimal? Percent(PriceColumn column)
    {
        var (cell, unit) = TableNumbers.Split(this[column]);
        var percent = Number(column, unit is null or "%" ? cell : this[column], table.PointIsDecimal);
        if (unit is null && percent is > 0 and < 1 && header.SignedPercents.Contains(column))
        {
            Complain(column, "It is ambiguous, since the column's other percentages have their sign. Add the sign.");
        }

        return percent;
    }

    public int? Pieces(PriceColumn column)
    {
        var (cell, unit) = TableNumbers.Split(this[column]);
        var isCount = unit is null or "+" or "ab" or "from" or "≥" or ">=" || Units.IsPieces(unit);
        var number = Number(column, isCount ? cell : this[column], pointIsDecimal: false);
        return number is null ? null : draft.Whole(number, Place(column));
    }

    /// <summary>A currency beside a number counts as a term of the list.</summary>
    public (decimal? Amount, PriceUnit Unit) Money(PriceColumn column)
    {
        var whole = this[column];
        if (whole.Text is "" or "-" or "–")
        {
            return (null, PriceUnit.None);
        }

        var (cell, beside) = TableNumbers.Split(whole);
        var own = beside is null ? null : PriceUnit.Parse(beside);
        if (own is not null)
        {
            draft.Sign(own, Place(column));
        }

        var ofHeading = header.UnitOf(column);
        var unit = new PriceUnit([], own?.Per ?? ofHeading.Per, own?.IsPerMetre == true || ofHeading.IsPerMetre);
        return (Number(column, own is null ? whole : cell, table.PointIsDecimal), unit);
    }

    private decimal? Number(PriceColumn column, SheetCell cell, bool pointIsDecimal)
    {
        if (cell.IsEmpty)
        {
            return null;
        }

        var (number, fault) = TableNumbers.Read(cell, pointIsDecimal);
        Complain(column, fault);

        // A formula leaves more decimals than a list has. 640 and 640,00 are one price, and so give one version.
        return number is null
            ? null
            : Math.Round(number.Value, MostDecimals, MidpointRounding.AwayFromZero)
                / 1.000000000000000000000000000000000m;
    }
}
