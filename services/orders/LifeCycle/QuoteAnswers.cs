using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Prices.Taxes;

namespace GearQuote.Orders.LifeCycle;

/// <summary>A buyer's answers to a quote. Giving the same one again changes nothing.</summary>
internal static class QuoteAnswers
{
    private const string Field = "optionalLines";

    /// <param name="optionalLines">The optional lines that the buyer takes, counted from 1; none if null.</param>
    public static Decision Accept(StoredOrder stored, string? reason, IReadOnlyList<int>? optionalLines, Act act)
    {
        var order = stored.Order;
        List<int> chosen = [.. (optionalLines ?? []).Distinct().Order()];
        if (order.Status == OrderStatus.Accepted)
        {
            var isRepeat = optionalLines is null || chosen.SequenceEqual(order.Acceptance?.OptionalLines ?? []);
            return isRepeat
                ? stored
                : new Refusal(RefusalKind.Conflict, Field, "The quote has been accepted with other optional lines.");
        }

        if ((UnlessOpen(stored, "accepted", act) ?? CheckChoice(order.Lines, chosen)) is { } refusal)
        {
            return refusal;
        }

        var totals = Totals.Of(order.Quote!, chosen);
        var acceptance = new Acceptance
        {
            OptionalLines = chosen,
            Total = totals.Net,
            Tax = totals.Tax,
            Gross = totals.Gross,
        };
        var accepted = stored with { Order = order with { Acceptance = acceptance } };
        return accepted.Step("accepted", OrderStatus.Accepted, act, reason);
    }

    /// <summary>The order counts as cancelled, but the seller can still make another offer for it.</summary>
    public static Decision Decline(StoredOrder stored, string reason, Act act)
    {
        if (IsDeclined(stored.Order))
        {
            return stored;
        }

        return UnlessOpen(stored, "declined", act) is { } refusal
            ? refusal
            : stored.Step(StepNames.Declined, OrderStatus.Cancelled, act, reason);
    }

    public static bool IsDeclined(Order order) => order.History[^1].Step == StepNames.Declined;

    private static Refusal? UnlessOpen(StoredOrder stored, string done, Act act)
    {
        var status = OrderDocuments.ExpiryOf(stored.Order) < act.At ? OrderStatus.Expired : stored.Order.Status;
        return status == OrderStatus.Quoted ? null : Steps.NotNow(stored.Order with { Status = status }, done);
    }

    private static Refusal? CheckChoice(IReadOnlyList<OrderLine> lines, List<int> chosen)
    {
        var optional = lines.Index().Where(line => line.Item.Optional == true).Select(line => line.Index + 1).ToList();
        if (chosen.Except(optional).Any())
        {
            var known = optional.Count == 0 ? "It has none." : $"They are {string.Join(", ", optional)}.";
            return new Refusal(RefusalKind.Invalid, Field, $"Name the quote's optional lines, counted from 1. {known}");
        }

        var takesNothing = optional.Count == lines.Count && chosen.Count == 0;
        return takesNothing ? new Refusal(RefusalKind.Invalid, Field, "Every line is optional, so choose one.") : null;
    }
}
