using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Quote.Sheets;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;
using PdfSharp.Pdf;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>
/// Prints a quote: the parties, the prices, the points to note, the terms, and then each line's technical details.
/// </summary>
internal sealed class QuotePdf(PrintQuote order, QuoteWording words, PageFlow flow)
{
    private readonly Language language = words.Language;

    /// <param name="sheetsOf">The edition whose data sheets follow the quote, if any are wanted.</param>
    public static byte[] Print(
        PrintQuote order,
        SellerDetails seller,
        byte[]? logo = null,
        Edition? sheetsOf = null,
        CancellationToken cancellation = default
    )
    {
        var words = new QuoteWording(order, seller);
        using var document = new PdfDocument { Language = words.Language.Code };
        document.Info.Title = words.Title;
        document.Info.Author = seller.Name ?? "";
        document.Info.Creator = "GearQuote";
        document.Info.Keywords = Provenance(order.Quote);
        document.Options.CompressContentStreams = true;
        using (var flow = new PageFlow(document, cancellation))
        {
            new QuotePdf(order, words, flow).Print(logo, sheetsOf);
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    /// <summary>It is for the seller, and so stands in the file's properties and on no page.</summary>
    private static string Provenance(Quotation quote) =>
        $"edition={quote.CatalogVersion}; priceListVersion={quote.PriceListVersion}";

    private void Print(byte[]? logo, Edition? sheetsOf)
    {
        new QuoteHead(words, flow).Print(logo);
        new PriceTables(words, flow).Print(order.Acceptance?.OptionalLines ?? []);
        Paragraphs(language.Say("Your note"), words.BuyersNote());
        Paragraphs(language.Say("Points to note and to confirm"), words.Notes());
        Paragraphs(language.Say("Terms"), words.Terms());
        new LineDetails(language, flow).Print(order.Lines);
        if (flow.HasReplacedCharacters)
        {
            var legend = language.Say(
                "{0} stands for a character that this document cannot show.",
                Typesetter.Placeholder
            );
            flow.Space(12);
            flow.Row(new TextCell(legend, SmallMuted));
        }

        if (sheetsOf is not null)
        {
            AttachedSheets.Print(sheetsOf, order.Lines, language, flow);
        }

        if (words.Ending is { } ending)
        {
            var isAccepted = order.Ending!.Kind == "accepted";
            flow.Banners(ending, Strong with { Colour = isAccepted ? Green : Red }, isAccepted ? PaleGreen : PaleRed);
        }

        flow.Footers(Footer);
    }

    private TextCell[] Footer(int page, int pages)
    {
        var left = words.Quote.Demo
            ? new TextCell(
                language.Say("Made-up prices. This is not an offer."),
                Column with
                {
                    Colour = Amber,
                },
                0,
                280
            )
            : new TextCell(words.Seller.Name ?? "", SmallMuted, 0, 280);
        var place = $"{words.Title} · {language.Say("Page {0} of {1}", page, pages)}";
        return [left, new TextCell(place, SmallMuted, 285, 210, AlignRight: true)];
    }

    private void Paragraphs(string heading, List<string> paragraphs)
    {
        if (paragraphs.Count > 0)
        {
            flow.SectionTitle(heading);
        }

        foreach (var paragraph in paragraphs)
        {
            flow.Row(new TextCell(paragraph, Body));
            flow.Space(2);
        }
    }
}
