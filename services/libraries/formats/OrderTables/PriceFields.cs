using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Prices.Amounts;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Reads the net price that a buyer expects, with its base, its discount and its currency. One that cannot be read
/// holds the order, since it could not be compared with ours.
/// </summary>
internal static class PriceFields
{
    public static void Read(List<Field> fields, ReadLine line)
    {
        if (Field.Find(fields, Price) is not { } field || field.Text is "-" or "–")
        {
            HoldIfDiscounted(fields, line);
            return;
        }

        var (cell, beside) = TableNumbers.Split(field.Cell);
        var ofCell = beside is null ? PriceUnit.None : PriceUnit.Parse(beside);
        var ofHeading = field.Meaning.Unit is null ? PriceUnit.None : PriceUnit.Parse(field.Meaning.Unit)!;
        var (price, fault) = TableNumbers.Read(ofCell is null ? field.Cell : cell, field.Table.PointIsDecimal);
        if (
            price is not (>= 0 and <= Money.MostPerPiece)
            || ofCell is null
            || ofCell.IsPerMetre
            || ofHeading.IsPerMetre
        )
        {
            line.Hold(fault ?? $"{CellText.Quote(field.Text)} is not a price for pieces.", field.Location);
            return;
        }

        // Systems write 0 where they know no price.
        if (price == 0)
        {
            HoldIfDiscounted(fields, line);
            return;
        }

        TakeCurrency(ofCell, field, line);
        TakeCurrency(ofHeading, field, line);
        var share = ShareAfter(Field.Find(fields, Discount), line);
        var pieces = ofCell.Per ?? ofHeading.Per ?? PiecesOf(Field.Find(fields, PriceBase), line);
        if (share is not null && pieces is not null)
        {
            line.ExpectedPrice = price * share;
            line.PriceBase = pieces;
        }
    }

    private static void HoldIfDiscounted(List<Field> fields, ReadLine line)
    {
        if (Field.Find(fields, Discount) is { } discount && ShareAfter(discount, line) < 1)
        {
            line.Hold(
                $"The discount {CellText.Quote(discount.Text)} has no price to be taken from.",
                discount.Location
            );
        }
    }

    private static void TakeCurrency(PriceUnit unit, Field field, ReadLine line)
    {
        line.Currency ??= unit.Currency;
        var currency = line.Currency == "€" ? "EUR" : line.Currency;
        if (currency is not null && !unit.Fits(currency))
        {
            line.Refuse("The price is in another currency than its line.", field.Location);
            line.IsReadAnew = true;
        }
    }

    private static int? PiecesOf(Field? stated, ReadLine line)
    {
        if (stated is not { } field || field.Text == "0" || Units.IsPieces(field.Text))
        {
            return 1;
        }

        var unit = TableNumbers.Split(field.Cell).Unit;
        var pieces = unit is null || Units.IsPieces(unit) ? LineFields.CountOf(field.Cell) : null;
        if (pieces is null)
        {
            line.Hold($"{CellText.Quote(field.Text)} is not a number of pieces that a price is for.", field.Location);
        }

        return pieces;
    }

    private static decimal? ShareAfter(Field? discount, ReadLine line)
    {
        if (discount is not { } field || CellText.Truth(field.Text) == false)
        {
            return 1;
        }

        var (cell, unit) = TableNumbers.Split(field.Cell);
        var percent = TableNumbers.Read(cell, field.Table.PointIsDecimal).Value;
        var isPercent = unit == "%" || (unit is null && !field.Meaning.NeedsSign);
        if (percent == 0 || (percent is > 0 and <= 100 && isPercent))
        {
            return 1 - (percent / 100);
        }

        line.Hold($"{CellText.Quote(field.Text)} is not a discount in percent.", field.Location);
        return null;
    }
}
