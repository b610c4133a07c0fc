using GearQuote.Contracts;
using GearQuote.Orders.Model;

namespace GearQuote.Orders.Quotes;

/// <summary>A revision's quote as it is shown to the buyer today.</summary>
internal static class QuoteCopies
{
    /// <param name="revision">It must have a quote.</param>
    /// <param name="current">The order as it now stands, which may be the same.</param>
    public static PrintQuote Of(Order revision, Order current, DateTimeOffset now)
    {
        // Applications can be large, and only their checks are shown.
        var lines = revision.Lines.Select(line => line with { Application = null });
        var copy = new PrintQuote(revision.Customer, revision.Reference, revision.Revision, [.. lines], revision.Quote!)
        {
            Ending = EndingOf(revision, current, now),
            Acceptance = revision.Acceptance,
            Findings = revision.Findings,
        };
        return revision.CopyParticularsTo(copy);
    }

    /// <summary>Null while the quote can be accepted.</summary>
    public static QuoteEnding? EndingOf(Order revision, Order current, DateTimeOffset now)
    {
        if (revision.Revision < current.Revision)
        {
            return On("superseded", current.History.First(step => step.Revision > revision.Revision));
        }

        if (revision.Status == OrderStatus.Expired || OrderDocuments.ExpiryOf(revision) < now)
        {
            return new QuoteEnding("expired", revision.Quote!.ValidUntil);
        }

        var last = revision.History[^1];
        return revision.Status switch
        {
            OrderStatus.Quoted => null,
            OrderStatus.Accepted => On("accepted", last),
            _ => On(last.Step == StepNames.Declined ? "declined" : "cancelled", last),
        };
    }

    private static QuoteEnding On(string kind, OrderStep step) => new(kind, DateOnly.FromDateTime(step.At.UtcDateTime));
}
