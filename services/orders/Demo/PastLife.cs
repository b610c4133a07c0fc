using GearQuote.Contracts;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Outcomes;
using GearQuote.Orders.Submissions;

namespace GearQuote.Orders.Demo;

/// <summary>
/// Takes a made-up order through the real steps at their past times. Its verdicts and prices are those of a real check.
/// </summary>
internal static class PastLife
{
    private const int ValidDays = 14;

    public static StoredOrder Of(PastOrder past, CustomerDetails? customer, CheckResult check, DateTimeOffset now)
    {
        var submission = new Submission(past.Request, SampleOrders.Channel, SampleOrders.Channel)
        {
            UsualLanguage = customer?.Language,
        };
        var received = submission.ToRevision(earlier: null, check.CatalogVersion, By(SampleOrders.Channel, past.At));
        var status = check switch
        {
            { Verdict: Verdict.Fail } => OrderStatus.Rejected,
            { Verdict: Verdict.Pass, Quote.Total: not null } => OrderStatus.Quoted,
            _ => OrderStatus.Review,
        };
        var judged = received.ToMessage().Order with { Lines = check.Lines };
        var quote = status == OrderStatus.Quoted ? QuoteOf(past, customer, check) : null;
        var settledAt = past.At.AddMilliseconds(20 + (40 * past.Luck));
        var settled = Settlement.Settle(received, judged, status, [], quote, By(Act.System, settledAt));

        // No other system is told of what never happened.
        var ended = Ending(settled, past, now);
        return ended.Announced(ended.Outbox);
    }

    private static Act By(string name, DateTimeOffset at) => new(name, at, at);

    /// <summary>Its number is none that the quote service gives.</summary>
    private static Quotation QuoteOf(PastOrder past, CustomerDetails? customer, CheckResult check) =>
        new()
        {
            Number = FormattableString.Invariant($"DEMO-Q{past.Number:D4}"),
            Currency = past.Request.Currency,
            IssuedAt = past.At,
            ValidUntil = DateOnly.FromDateTime(past.At.UtcDateTime).AddDays(ValidDays),
            Total = check.Quote.Total!.Value,
            Lines = [.. check.Quote.Lines.OfType<PricedLine>()],
            CatalogVersion = check.CatalogVersion,
            Demo = true,
            Notes = check.Quote.Notes,
            Customer = customer,
        };

    private static StoredOrder Ending(StoredOrder settled, PastOrder past, DateTimeOffset now)
    {
        var answer = By(SampleOrders.Channel, past.At.AddHours(3 + (160 * past.Luck)));
        if (answer.At > now)
        {
            return settled;
        }

        var decision = (settled.Order.Status, past.Luck) switch
        {
            (OrderStatus.Quoted, < 0.62) => Steps.Accept(settled, reason: null, answer),
            (OrderStatus.Quoted, < 0.72) => QuoteAnswers.Decline(settled, "We have a cheaper offer.", answer),
            (OrderStatus.Quoted, _) => Expired(settled, now),
            (OrderStatus.Review, _) => Steps.Review(
                settled,
                new ReviewRequest { Decision = ReviewDecision.Refuse, Reason = "The maker does not confirm this use." },
                answer
            ),
            _ => settled,
        };
        return decision.Stored!;
    }

    private static Decision Expired(StoredOrder quoted, DateTimeOffset now)
    {
        var end = OrderDocuments.ExpiryOf(quoted.Order)!.Value.AddSeconds(1);
        return end < now ? Steps.Expire(quoted, By(Act.System, end)) : quoted;
    }
}
