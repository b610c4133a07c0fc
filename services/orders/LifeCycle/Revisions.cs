using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.LifeCycle;

/// <summary>When an order's content may be replaced.</summary>
internal static class Revisions
{
    public const int Most = 100;

    public static Refusal TooMany { get; } =
        new(RefusalKind.Conflict, "revision", $"An order has at most {Most} revisions. Place a new order.");

    public static Decision Revise(StoredOrder stored, Submission submission, int? seen, string? catalogVersion, Act act)
    {
        var order = stored.Order;
        var hasSameCustomer = NameText.AreSame(submission.Request.Customer, order.Customer);
        if (!hasSameCustomer || !NameText.AreSame(submission.Request.Reference, order.Reference))
        {
            var field = hasSameCustomer ? "reference" : "customer";
            return new Refusal(RefusalKind.Invalid, field, "A revision keeps the order's customer and reference.");
        }

        if (IsRepeat(stored, submission, seen))
        {
            return stored;
        }

        if (Guard(order, seen) is { } stale)
        {
            return stale;
        }

        if (order.Status is OrderStatus.Accepted or OrderStatus.Cancelled && !QuoteAnswers.IsDeclined(order))
        {
            return Steps.NotNow(order, "revised");
        }

        var lastRevised = order.History.LastOrDefault(step => step.Step is StepNames.Revised or StepNames.Discounted);
        if (seen is null && lastRevised is not null && lastRevised.By != act.By)
        {
            return new Refusal(
                RefusalKind.Unguarded,
                "If-Match",
                $"Someone else wrote revision {order.Revision}. Read it, and send its ETag in If-Match."
            );
        }

        if (order.Revision >= Most)
        {
            return TooMany;
        }

        return submission.ToRevision(stored, catalogVersion, act);
    }

    public static Refusal? Guard(Order order, int? seen) =>
        seen is null || seen == order.Revision
            ? null
            : new(
                RefusalKind.Stale,
                "If-Match",
                $"The order is at revision {order.Revision}, not {seen}. Read it again."
            );

    /// <summary>
    /// A repeated request finds its own content there. Naming the current revision asks for a fresh judgement of it.
    /// </summary>
    private static bool IsRepeat(StoredOrder stored, Submission submission, int? seen)
    {
        var asksForFreshJudgement = seen == stored.Order.Revision;
        var hasEnded = stored.Order.Status is OrderStatus.Expired or OrderStatus.Cancelled;
        return !asksForFreshJudgement && !hasEnded && submission.Fingerprint() == stored.Content;
    }
}
