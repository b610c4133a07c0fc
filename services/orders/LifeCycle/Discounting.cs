using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.LifeCycle;

/// <summary>
/// A quote never changes, so an operator's discounts make a new revision. Its content and its edition are the same, and
/// so an engineer's approval still holds.
/// </summary>
internal static class Discounting
{
    public static Decision Apply(StoredOrder stored, IReadOnlyList<LineDiscount> discounts, Act act)
    {
        var order = stored.Order;
        if (Refusal.Of(DiscountCheck.Of(discounts, order.Lines.Count)) is { } refusal)
        {
            return refusal;
        }

        var sorted = DiscountCheck.Sorted(discounts);
        var isRepeat = (sorted ?? []).SequenceEqual(order.Discounts ?? []);
        if (isRepeat && order.Status is OrderStatus.Received or OrderStatus.Quoted)
        {
            return stored;
        }

        if (order.Status is not (OrderStatus.Quoted or OrderStatus.Expired) && !QuoteAnswers.IsDeclined(order))
        {
            return Steps.NotNow(order, "discounted");
        }

        if (order.Revision >= Revisions.Most)
        {
            return Revisions.TooMany;
        }

        var next = order with
        {
            Revision = order.Revision + 1,
            SubmittedAt = act.At,
            Findings = stored.IntakeFindings,
            Quote = null,
            Discounts = sorted,
        };
        var revision = stored with { Order = next, Run = 1, EarlierQuotes = stored.QuotesSoFar() };
        return revision.Step(StepNames.Discounted, OrderStatus.Received, act, ReasonOf(discounts));
    }

    private static string? ReasonOf(IReadOnlyList<LineDiscount> discounts)
    {
        var reasons = string.Join("; ", discounts.Select(discount => discount.Reason).Distinct());
        return reasons.Length is > 0 and <= OrderLimits.MaxReasonLength
            ? reasons
            : discounts.Select(each => each.Reason).FirstOrDefault();
    }
}
