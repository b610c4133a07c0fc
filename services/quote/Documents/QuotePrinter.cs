using GearQuote.Contracts;
using GearQuote.Platform.Messaging;
using GearQuote.Quote.Sellers;

namespace GearQuote.Quote.Documents;

/// <summary>
/// Prints one quote at a time: PDFsharp shares its fonts between documents, and printing must leave cores for quoting.
/// </summary>
internal sealed class QuotePrinter(SellerBook sellers) : IAnswer<PrintQuote, PrintedQuote>
{
    private static readonly SemaphoreSlim Turn = new(1);

    public async Task<PrintedQuote> AnswerAsync(PrintQuote question, CancellationToken cancellation)
    {
        var letterhead = await sellers.OfAsync(question.Quote, cancellation);
        var logo = await sellers.LogoAsync(letterhead.Logo, cancellation);
        await Turn.WaitAsync(cancellation);
        try
        {
            return new PrintedQuote(QuotePdf.Print(question, letterhead.Seller, logo, cancellation));
        }
        finally
        {
            Turn.Release();
        }
    }
}
