using GearQuote.Contracts;

namespace GearQuote.Orders.Model;

/// <summary>
/// A service of release 0.1 drops the fields that it does not know, and judges what is left. What comes back lacks
/// them, which shows that the result is not that of the order.
/// </summary>
internal static class NewerFields
{
    public const string Outdated =
        "A service of an earlier release took part, and it does not know all that was stated. "
        + "Try again once every service is upgraded.";

    public static bool WereDropped(IReadOnlyList<OrderLine> sent, IReadOnlyList<OrderLine> returned) =>
        returned.Sum(CountIn) < sent.Sum(CountIn);

    /// <summary>Beside the lines' fields, those that a quote's prices, tax or terms depend on.</summary>
    public static bool WereDropped(Order sent, OrderInProgress returned) =>
        WereDropped(sent.Lines, returned.Lines)
        || CountIn(returned) + CountOf(returned.Discounts) < CountIn(sent) + CountOf(sent.Discounts);

    /// <summary>
    /// An order does not keep whether it was sent with its customer's record. But once there is a quote, every order is
    /// sent with the highest serial, which release 0.1 drops too.
    /// </summary>
    public static bool MayLackCustomer(OrderInProgress returned) =>
        returned.CustomerDetails is null && returned.HighestQuoteSerial is null;

    /// <summary>An earlier quote service counts an optional line into the total.</summary>
    public static bool WereIgnored(IReadOnlyList<OrderLine> lines, CartPrices prices) =>
        lines.Zip(prices.Lines).Any(pair => pair.First.Optional == true && pair.Second is { Optional: not true });

    /// <summary>Today's sizing names every candidate. An earlier one takes a mechanism for no load at all.</summary>
    public static bool WereIgnored(SelectionRequest request, SelectedProducts answer)
    {
        if (answer.Selection is not { } selection)
        {
            var missesLoad = answer.Problems.Any(problem => problem.Field == "application.phases");
            return missesLoad && request.Application.Mechanism is not null;
        }

        var asksForMore =
            CountIn(request.Application) > 0 || request.OwnMotor is not null || request.BestPerType == true;
        return asksForMore && selection.Candidates.Any(candidate => candidate.Name is null);
    }

    private static int CountIn(OrderParticulars order) =>
        CountOf(order.ShipTo) + CountOf(order.BillTo) + CountOf(order.Language);

    private static int CountIn(OrderLine line) =>
        CountIn(line.Application) + CountOf(line.Drives) + (line.Optional == true ? 1 : 0);

    private static int CountIn(Application? load) =>
        CountOf(load?.Mechanism)
        + CountOf(load?.Motor)
        + CountOf(load?.MachineShaftDiameterMm)
        + CountOf(load?.Recorded);

    private static int CountOf(object? field) => field is null ? 0 : 1;
}
