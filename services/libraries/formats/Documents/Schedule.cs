using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>Gathers a line's deliveries. They must add up to its quantity, and give it if the line has none.</summary>
internal sealed class Schedule(ReadLine line)
{
    private const int MostDeliveries = 60;

    private readonly List<(string? Quantity, DateOnly? Date)> parts = [];

    public bool IsEmpty => parts.Count == 0;

    public void Add(string? quantity, string? unit, DateOnly? date)
    {
        if (parts.Count > MostDeliveries || (quantity is null && date is null))
        {
            return;
        }

        Quantities.CheckUnit(line, unit, line.Location);
        parts.Add((quantity, date));
    }

    /// <summary>For formats in which the date follows its quantity. False if the last part has one already.</summary>
    public bool TryDateLast(DateOnly? date)
    {
        if (parts.Count == 0 || parts[^1].Date is not null)
        {
            return false;
        }

        parts[^1] = (parts[^1].Quantity, date);
        return true;
    }

    /// <summary>The line's own quantity must have been read.</summary>
    public void Finish()
    {
        if (parts.Count == 0 || line.Action == LineAction.Delete)
        {
            return;
        }

        if (parts.Count > MostDeliveries)
        {
            line.Refuse($"A line has at most {MostDeliveries} deliveries.");
            return;
        }

        var first = parts.Min(part => part.Date);
        if (parts.Count == 1 && first is not null && line.DeliveryDate is not null && line.DeliveryDate != first)
        {
            line.Warn($"The line is wanted on {line.DeliveryDate:O}, and its schedule says {first:O}.");
        }

        line.DeliveryDate = first ?? line.DeliveryDate;
        if (parts is not [(null, _)])
        {
            ShareOut();
        }
    }

    private void ShareOut()
    {
        List<Delivery> deliveries = [];
        foreach (var (quantity, date) in parts)
        {
            var pieces = quantity is null ? null : Quantities.ReadWhole(quantity);
            if (pieces is null or < 0)
            {
                line.Refuse(quantity is null ? "A delivery has no quantity." : Quantities.NotWhole(quantity));
                return;
            }

            // A delivery that has been struck from a schedule stays in it with nothing.
            if (pieces > 0)
            {
                deliveries.Add(new Delivery(pieces.Value, date));
            }
        }

        var sum = deliveries.Sum(delivery => (long)delivery.Quantity);
        if (line.Quantity is null && line.Problems.Count == 0)
        {
            Quantities.Read(line, FormattableString.Invariant($"{sum}"), unit: null);
            line.IsReadAnew = true;
        }
        else if (line.Quantity is not null && line.Quantity != sum)
        {
            line.Refuse($"The line is for {line.Quantity} pieces, and its deliveries add up to {sum}.");
        }

        line.DeliveryDate = deliveries.Min(delivery => delivery.Date) ?? line.DeliveryDate;
        line.Deliveries = deliveries.Count > 1 ? deliveries : null;
    }
}
