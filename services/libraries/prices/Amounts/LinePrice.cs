using GearQuote.Contracts;

namespace GearQuote.Prices.Amounts;

/// <summary>
/// A price is made and rounded for the number of pieces that the list states it for. A line gives its amounts for one
/// piece, with the further decimals that this takes, so that a price for 100 loses nothing.
/// </summary>
internal static class LinePrice
{
    /// <summary>With <see cref="FurtherDecimals"/>, the price of so many can be had back from that of one.</summary>
    public const int MostPer = 100_000;

    private const int FurtherDecimals = 6;

    /// <summary>Null if the price is above zero and would still be quoted as nothing.</summary>
    /// <param name="exact">
    /// The price of <paramref name="per"/> pieces before rounding, as are the other amounts.
    /// </param>
    public static PricedLine? Of(
        decimal listPrice,
        IEnumerable<PriceAdjustment> steps,
        decimal exact,
        int per,
        int quantity,
        int decimals
    )
    {
        var price = Money.Round(exact, decimals);
        var total = Money.Round(price * quantity / per, decimals);
        if (total == 0 && exact != 0)
        {
            return null;
        }

        var unitPrice = OfOnePiece(price, per, decimals);
        var unitListPrice = OfOnePiece(listPrice, per, decimals);
        var shown = steps.Select(step => step with { Amount = OfOnePiece(step.Amount, per, decimals) }).ToList();

        // Steps are shown rounded, while the price is rounded once, from exact figures.
        var rest = unitPrice - unitListPrice - shown.Sum(step => step.Amount);
        if (rest != 0)
        {
            shown.Add(new PriceAdjustment("rounding", "Rounding", rest));
        }

        return new PricedLine
        {
            ListPrice = unitListPrice,
            Adjustments = shown,
            UnitPrice = unitPrice,
            Quantity = quantity,
            Total = total,
            Per = per == 1 ? null : per,
        };
    }

    /// <summary>An operator's discount comes off the rounded price. Null if less than 100 % leaves nothing.</summary>
    public static PricedLine? Discounted(PricedLine line, decimal percent, int decimals)
    {
        var per = line.Per ?? 1;
        var price = Money.Round(AsStated(line.UnitPrice, line, decimals) * (100 - percent) / 100, decimals);
        var total = Money.Round(price * line.Quantity / per, decimals);
        if (total == 0 && percent != 100 && line.Total != 0)
        {
            return null;
        }

        var unitPrice = OfOnePiece(price, per, decimals);
        var step = new PriceAdjustment("line-discount", "Special discount", unitPrice - line.UnitPrice, percent);
        return line with { Adjustments = [.. line.Adjustments, step], UnitPrice = unitPrice, Total = total };
    }

    public static decimal OfOnePiece(decimal amount, int per, int decimals)
    {
        if (per == 1)
        {
            return Money.Pad(amount, decimals);
        }

        var rounded = Math.Round(amount / per, decimals + FurtherDecimals, MidpointRounding.AwayFromZero);
        return Money.Pad(Money.Trim(rounded), decimals);
    }

    /// <summary>An amount of the line, for the number of pieces that its price was made for.</summary>
    public static decimal AsStated(decimal ofOnePiece, PricedLine line, int decimals) =>
        line.Per is { } per ? Money.Round(ofOnePiece * per, decimals) : ofOnePiece;
}
