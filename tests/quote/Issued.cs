using GearQuote.Contracts;
using GearQuote.Prices.Pricing;
using GearQuote.Quote.Quoting;
using GearQuote.Quote.Sellers;
using UglyToad.PdfPig;
using static GearQuote.Quote.Tests.Samples;

namespace GearQuote.Quote.Tests;

/// <summary>Quotes an order, and reads its PDF back with a library that did not write it.</summary>
internal static class Issued
{
    public static PrintQuote CopyOf(OrderInProgress order, PriceTable table, SellerDetails seller)
    {
        var decision = QuoteDecision.For(order, Edition, table, Now, new Letterhead(seller));
        var quote = Assert.IsType<QuoteDecision.Offer>(decision).Draft with { Number = "Q-2026-000042" };
        return order.CopyParticularsTo(
            new PrintQuote(order.Customer, order.Reference, order.Revision, order.Lines, quote)
        );
    }

    /// <summary>Each page's words, line by line from the top.</summary>
    public static string[] Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return [.. document.GetPages().Select(TextOf)];
    }

    private static string TextOf(UglyToad.PdfPig.Content.Page page)
    {
        var words = page.GetWords()
            .OrderByDescending(word => Math.Round(word.Letters[0].StartBaseLine.Y))
            .ThenBy(word => word.Letters[0].StartBaseLine.X);
        return string.Join(' ', words.Select(word => word.Text));
    }
}
