using System.Globalization;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>An allowance or a charge on a whole line. One with neither figure is not understood.</summary>
internal sealed record Adjustment(bool IsCharge, string? Amount = null, string? Percent = null);

/// <summary>What a line says of its price, from which follows the net price that the buyer expects.</summary>
internal sealed record LinePrice
{
    private const decimal Largest = 1e15m;
    private const decimal SmallestBase = 0.001m;
    private const int MostAdjustments = 10;

    private List<Adjustment>? adjustments;

    public string? Amount { get; set; }

    /// <summary>How many the amount is for.</summary>
    public string? Base { get; set; }

    public string? BaseUnit { get; set; }

    /// <summary>The net amount of the whole line.</summary>
    public string? Total { get; set; }

    /// <summary>Whether allowances or charges come on top of the amount.</summary>
    public bool HasAdjustments { get; set; }

    /// <summary>A number that is not one holds the order, since it may be a price that is not ours.</summary>
    public static decimal? Number(string? text, ReadPart part)
    {
        const NumberStyles Plain = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint;
        if (text is null)
        {
            return null;
        }

        if (decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < Largest)
        {
            return number;
        }

        part.Hold($"{Quantities.Quote(text)} stands for a price or an amount, and is not a number.");
        return null;
    }

    public void Add(Adjustment adjustment)
    {
        adjustments ??= [];
        if (adjustments.Count <= MostAdjustments)
        {
            adjustments.Add(adjustment);
        }
    }

    /// <summary>The line's quantity must have been read.</summary>
    public void ApplyTo(ReadLine line)
    {
        var price = Number(Amount, line);
        var stated = Number(Base, line);
        var pieces = stated is null or 0 ? 1 : stated.Value;
        var total = Number(Total, line);
        if (price is not null && BaseUnit is not null && !Quantities.IsPieces(BaseUnit))
        {
            line.Hold($"The price is for the unit {Quantities.Quote(BaseUnit)}, which is not pieces.");
            return;
        }

        line.ExpectedPrice = price;
        line.PriceBase = pieces;

        // Senders that work out no amounts write 0.
        if (total is null or 0 || line.Quantity is not { } quantity || pieces < SmallestBase)
        {
            Adjust(line);
        }
        else if (price is null || HasAdjustments || Math.Abs((AdjustedTotal(line) - total) ?? 1) <= 0.01m)
        {
            line.ExpectedPrice = total;
            line.PriceBase = quantity;
        }
        else if (Math.Abs((price.Value * quantity / pieces) - total.Value) > 0.01m + (0.005m * quantity / pieces))
        {
            line.Hold($"The line's amount of {Quantities.Quote(Total!)} is not its price times its quantity.");
        }
    }

    /// <summary>The line's amount after its allowances and charges; null unless that is beyond doubt.</summary>
    private decimal? AdjustedTotal(ReadLine line)
    {
        var isInRange = line.ExpectedPrice is >= 0 and < 1e12m && line.PriceBase >= SmallestBase;
        if (adjustments is null || adjustments.Count > MostAdjustments || !isInRange || line.Quantity is null)
        {
            return null;
        }

        var gross = line.ExpectedPrice * line.Quantity / line.PriceBase;
        var net = gross;
        foreach (var adjustment in adjustments)
        {
            // Of several percentages it cannot be told what each is taken from.
            var percent = adjustments.Count == 1 ? Number(adjustment.Percent, line) : null;
            var share = percent is >= 0 and <= 100 ? gross * percent / 100 : null;
            var amount = Number(adjustment.Amount, line) ?? share;
            if (amount is null or < 0)
            {
                return null;
            }

            net += adjustment.IsCharge ? amount : -amount;
        }

        return net >= 0 ? net : null;
    }

    private void Adjust(ReadLine line)
    {
        if (!HasAdjustments)
        {
            return;
        }

        if (AdjustedTotal(line) is { } net)
        {
            line.ExpectedPrice = net;
            line.PriceBase = line.Quantity;
        }
        else
        {
            line.Hold("The line has an allowance or a charge, and no net amount that shows the price after it.");
        }
    }
}
