using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Quote.Sellers;
using GearQuote.Quote.Typesetting;

namespace GearQuote.Quote.Documents;

/// <summary>Gathers what a quote is printed with, and waits for its turn at the <see cref="Press"/>.</summary>
internal sealed class QuotePrinter(SellerBook sellers, EditionReplica editions) : IAnswer<PrintQuote, PrintedQuote>
{
    public async Task<PrintedQuote> AnswerAsync(PrintQuote question, CancellationToken cancellation)
    {
        var letterhead = await sellers.OfAsync(question.Quote, cancellation);
        var logo = await sellers.LogoAsync(letterhead.Logo, cancellation);
        var edition = question.Datasheets == true ? await EditionOfAsync(question.Quote, cancellation) : null;
        return new PrintedQuote(await Press.InTurnAsync(Print, cancellation));

        byte[] Print() => QuotePdf.Print(question, letterhead.Seller, logo, edition, cancellation);
    }

    private Task<Edition> EditionOfAsync(Quotation quote, CancellationToken cancellation) =>
        quote.CatalogVersion is null
            ? editions.CurrentAsync(cancellation)
            : editions.GetAsync(quote.CatalogVersion, cancellation);
}
