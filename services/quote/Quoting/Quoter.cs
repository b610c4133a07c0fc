using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Storage;
using GearQuote.Quote.Sellers;

namespace GearQuote.Quote.Quoting;

/// <summary>
/// Quotes orders. A revision has one quote for ever: whoever stores it first decides, and everyone publishes that one.
/// </summary>
internal sealed class Quoter(
    DocumentStore store,
    PriceBook book,
    SellerBook sellers,
    EditionReplica editions,
    QuoteNumbers numbers,
    MessageBus bus,
    PlatformSettings settings,
    TimeProvider time
) : IConsume<LoadsChecked>
{
    public async Task ConsumeAsync(LoadsChecked message, CancellationToken cancellation) =>
        await bus.PublishAsync(await OutcomeAsync(message.Order, cancellation), cancellation);

    private async Task<object> OutcomeAsync(OrderInProgress order, CancellationToken cancellation)
    {
        var id = IssuedQuotes.IdOf(order);
        if (await store.GetAsync(IssuedQuotes.Kind, id, cancellation) is { } issued)
        {
            return new OrderQuoted(order, issued.Value);
        }

        var edition = await editions.GetAsync(order.CatalogVersion, cancellation);
        var now = time.GetUtcNow();
        var table = await book.TableAsync(
            order.Currency,
            DateOnly.FromDateTime(now.UtcDateTime),
            settings.Demo ? edition : null,
            cancellation
        );
        var letterhead = await sellers.CurrentAsync(cancellation);
        return QuoteDecision.For(order, edition, table, now, letterhead) switch
        {
            QuoteDecision.Offer offer => new OrderQuoted(order, await IssueAsync(order, offer.Draft, cancellation)),
            QuoteDecision.Hold hold => new OrderHeld(order, hold.Findings),
            _ => new OrderRejected(order),
        };
    }

    private async Task<Quotation> IssueAsync(OrderInProgress order, Quotation draft, CancellationToken cancellation)
    {
        var id = IssuedQuotes.IdOf(order);
        var number = await numbers.NextAsync(
            draft.IssuedAt.UtcDateTime.Year,
            order.HighestQuoteSerial ?? 0,
            cancellation
        );
        var quote = draft with { Number = number };
        if (await store.InsertAsync(IssuedQuotes.Kind, id, quote, cancellation))
        {
            return quote;
        }

        var first = await store.GetAsync(IssuedQuotes.Kind, id, cancellation);
        return first!.Value;
    }
}
