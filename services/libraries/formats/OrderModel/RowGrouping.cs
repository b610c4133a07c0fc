using GearQuote.Formats.Limits;
using GearQuote.Prices.Customers;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// Groups rows into orders by customer and reference. A row whose order cannot be told rejects the orders that it may
/// belong to, so that none goes through with a line missing.
/// </summary>
internal sealed class RowGrouping(ReadFile file, string? defaultCustomer)
{
    private readonly Dictionary<(string Customer, string Reference), ReadOrder> orders = [];
    private readonly List<Stray> strays = [];
    private ReadOrder? previous;

    /// <summary>The strays from this one on still wait to learn which order follows them.</summary>
    private int waiting;

    /// <summary>Returns the line's order; null if that cannot be told.</summary>
    public ReadOrder? Add(string? customer, string? reference, ReadLine line)
    {
        file.Count();
        customer ??= defaultCustomer;
        if (HasControlCharacter(customer) || HasControlCharacter(reference))
        {
            // No order can be stored under such a name, and the order that was meant would lack the line.
            line.Refuse("The customer or the reference holds a control character, such as a line break.");
            reference = null;
        }

        if (customer is null || reference is null)
        {
            strays.Add(new Stray(customer, reference, line, previous));
            return null;
        }

        var continues = previous?.Customer == customer && previous.Reference == reference;
        var order = continues ? previous! : OrderOf(customer, reference, line.Location);

        order.Lines.Add(line);
        previous = order;
        for (; waiting < strays.Count; waiting++)
        {
            strays[waiting].Next = order;
        }

        return order;
    }

    public ReadOrder? Find(string? customer, string reference) =>
        orders.GetValueOrDefault(
            (NameText.Normalize(customer ?? defaultCustomer ?? ""), NameText.Normalize(reference))
        );

    public void Finish()
    {
        var guard = new HeapGuard();
        var byReference = orders.Values.ToLookup(order => NameText.Normalize(order.Reference!));
        HashSet<string> rejectedReferences = [];
        foreach (var stray in strays)
        {
            guard.Check();
            var location = stray.Line.Location;
            var missing = stray.Reference is null ? "reference" : "customer";
            file.Problems.Add(
                stray.IsDamaged ? stray.Line.Problems[0] : new ImportProblem(location, $"The line has no {missing}.")
            );

            IEnumerable<ReadOrder> suspects = [];
            if (stray.Reference is null)
            {
                suspects = Neighbours(stray);
            }
            else if (rejectedReferences.Add(NameText.Normalize(stray.Reference)))
            {
                suspects = byReference[NameText.Normalize(stray.Reference)];
            }

            foreach (var order in suspects)
            {
                var reference = Quantities.Quote(order.Reference!);
                var message = $"This line has no readable {missing}, and may belong to order {reference}.";
                order.Problems.Add(new ImportProblem(location, message));
            }
        }
    }

    private ReadOrder OrderOf(string customer, string reference, string location)
    {
        var key = (NameText.Normalize(customer), NameText.Normalize(reference));
        if (!orders.TryGetValue(key, out var order))
        {
            order = new ReadOrder(location) { Customer = customer, Reference = reference };
            orders[key] = order;
            file.Orders.Add(order);
        }

        return order;
    }

    private static bool HasControlCharacter(string? name) => name.AsSpan().ContainsAnyInRange('\0', '\u001F');

    /// <summary>
    /// A blank cell mostly continues the row above. A row that is damaged may as well open the order below.
    /// </summary>
    private static IEnumerable<ReadOrder> Neighbours(Stray stray)
    {
        var above = stray.MayBelongTo(stray.Previous) ? stray.Previous : null;
        if (above is not null)
        {
            yield return above;
        }

        var mayOpenNext = above is null || stray.IsDamaged;
        if (mayOpenNext && stray.Next != above && stray.MayBelongTo(stray.Next))
        {
            yield return stray.Next!;
        }
    }

    private sealed record Stray(string? Customer, string? Reference, ReadLine Line, ReadOrder? Previous)
    {
        public ReadOrder? Next { get; set; }

        public bool IsDamaged => Line.Problems.Count > 0;

        public bool MayBelongTo(ReadOrder? order) =>
            order is not null && (Customer is null || IsDamaged || NameText.AreSame(order.Customer, Customer));
    }
}
