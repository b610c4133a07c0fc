using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Pricing;
using GearQuote.Prices.Taxes;
using GearQuote.Quote.Sellers;

namespace GearQuote.Quote.Quoting;

/// <summary>Prices the lines of a cart as an order would be priced today. Nothing is stored.</summary>
internal sealed class CartPricer(
    PriceBook book,
    SellerBook sellers,
    EditionReplica editions,
    PlatformSettings settings,
    TimeProvider time
) : IAnswer<PriceLines, CartPrices>
{
    public static CartPrices Price(PriceLines cart, Edition edition, PriceTable? table, SellerDetails? seller = null)
    {
        var pricer = new LinePricer(
            edition,
            table,
            CustomerNames.Of(cart.Customer, cart.CustomerDetails),
            cart.Currency
        );
        List<PricedLine?> prices = [];
        List<OrderFinding> findings = [];
        foreach (var (index, line) in cart.Lines.Index())
        {
            var passes = LineVerdicts.Of(line) == Verdict.Pass;
            var price = passes ? pricer.FromList(line) : null;
            prices.Add(price);
            if (passes && price is null)
            {
                findings.Add(pricer.Missing(line, index + 1));
            }
        }

        var isComplete = prices.Count > 0 && !prices.Contains(null);
        var inTotal = prices.OfType<PricedLine>().Where(price => price.Optional != true);
        var rate = TaxRules.RateFor(cart, cart.CustomerDetails, seller);
        var totals = isComplete ? Totals.Of(inTotal, rate, table!.Currency) : null;
        var notes = QuoteNotes.Of(cart.Lines, table, approval: null);
        return new CartPrices(table?.Currency ?? cart.Currency, prices, totals?.Net, findings, notes)
        {
            Tax = totals?.Tax,
            Gross = totals?.Gross,
        };
    }

    public async Task<CartPrices> AnswerAsync(PriceLines question, CancellationToken cancellation)
    {
        var version = question.CatalogVersion ?? await editions.RequireVersionAsync(cancellation);
        var edition = await editions.GetAsync(version, cancellation);
        var today = DateOnly.FromDateTime(time.GetUtcNow().UtcDateTime);
        var table = await book.TableAsync(question.Currency, today, settings.Demo ? edition : null, cancellation);
        var letterhead = await sellers.CurrentAsync(cancellation);
        return Price(question, edition, table, letterhead.Seller);
    }
}
