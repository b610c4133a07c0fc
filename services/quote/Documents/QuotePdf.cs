using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Demo;
using GearQuote.Quote.Typesetting;
using PdfSharp.Pdf;
using static System.FormattableString;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>
/// Prints a quote: the parties, the prices, the points to note, and then each line's technical details.
/// </summary>
internal sealed class QuotePdf(PrintQuote order, SellerSettings seller, PageFlow flow)
{
    private const double Indent = 26;

    private readonly Quotation quote = order.Quote;
    private readonly int decimals = Money.DecimalsOf(order.Quote.Currency);

    public static byte[] Print(PrintQuote order, SellerSettings seller, CancellationToken cancellation = default)
    {
        using var document = new PdfDocument { Language = "en" };
        document.Info.Title = $"Quote {order.Quote.Number}";
        document.Info.Author = seller.Name ?? "";
        document.Info.Creator = "GearQuote";
        document.Options.CompressContentStreams = true;
        using (var flow = new PageFlow(document, cancellation))
        {
            new QuotePdf(order, seller, flow).Print();
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }

    private void Print()
    {
        Parties();
        Prices();
        Paragraphs("Points to note and to confirm", [.. quote.Notes.Where(note => note != DemoPrices.Note)]);
        Paragraphs(
            "Terms",
            [
                $"This quote can be accepted until {Day(quote.ValidUntil)} (UTC).",
                .. SellerSettings.LinesOf(seller.Terms),
            ]
        );
        LineDetails.Print(flow, order.Lines);
        SmallPrint();
        flow.Footers(Footer);
    }

    private void SmallPrint()
    {
        var priceList = quote.PriceList is null
            ? ""
            : $" Price list {quote.PriceList}, version {quote.PriceListVersion}.";
        flow.Space(12);
        flow.Row(new TextCell($"Catalogue edition {quote.CatalogVersion}.{priceList}", SmallMuted));
        if (flow.HasReplacedCharacters)
        {
            const string Legend = $"{Typesetter.Placeholder} stands for a character that this document cannot show.";
            flow.Row(new TextCell(Legend, SmallMuted));
        }
    }

    private TextCell[] Footer(int page, int pages)
    {
        var left = quote.Demo
            ? new TextCell("Made-up prices. This is not an offer.", Column with { Colour = Amber }, 0, 300)
            : new TextCell(seller.Name ?? "", SmallMuted, 0, 300);
        var place = Invariant($"Quote {quote.Number} · Page {page} of {pages}");
        return [left, new TextCell(place, SmallMuted, 305, 190, AlignRight: true)];
    }

    private void Parties()
    {
        flow.Row(
            new TextCell(seller.Name ?? "", Title with { Points = 13 }, 0, 255),
            new TextCell($"Quote {quote.Number}", Title, 265, 230)
        );
        flow.Space(8);
        string?[] contacts =
        [
            seller.Phone,
            seller.Email,
            seller.Website,
            string.IsNullOrWhiteSpace(seller.TaxId) ? null : $"Tax ID {seller.TaxId}",
        ];
        string[] left =
        [
            .. SellerSettings.LinesOf(seller.Address),
            .. contacts.Where(line => !string.IsNullOrWhiteSpace(line))!,
        ];
        (string Label, string Value)[] right =
        [
            ("Date", Day(DateOnly.FromDateTime(quote.IssuedAt.UtcDateTime))),
            ("Valid until", Day(quote.ValidUntil)),
            ("Customer", order.Customer),
            (
                "Your reference",
                order.Revision > 1 ? Invariant($"{order.Reference} (revision {order.Revision})") : order.Reference
            ),
        ];
        for (var row = 0; row < Math.Max(left.Length, right.Length); row++)
        {
            var (label, value) = right.ElementAtOrDefault(row);
            flow.Row(
                new TextCell(left.ElementAtOrDefault(row) ?? "", Muted, 0, 255),
                new TextCell(label ?? "", Muted, 265, 75),
                new TextCell(value ?? "", Body, 340, 155)
            );
        }

        flow.Space(16);
        if (quote.Demo)
        {
            flow.Box(PaleAmber, 0, 0, PageFlow.Width, Strong.LineHeight + 12);
            flow.Space(6);
            flow.Row(new TextCell(DemoPrices.Note, Strong with { Colour = Amber }, 8, PageFlow.Width - 16));
            flow.Space(20);
        }
    }

    private void Prices()
    {
        flow.Heading = PriceHeader;
        PriceHeader();
        foreach (var (index, (line, price)) in order.Lines.Zip(quote.Lines).Index())
        {
            var rows = PriceRows(index + 1, line, price).ToArray();

            // The total never stands on a page without a line.
            flow.Keep(10 + rows.Sum(flow.HeightOf) + (index == quote.Lines.Count - 1 ? 30 : 0));
            flow.Space(5);
            Array.ForEach(rows, flow.Row);
            flow.Space(5);
            flow.Rule(Hairline);
        }

        flow.Heading = null;
        flow.Rule(Accent, 0.8);
        flow.Space(6);
        flow.Row(
            new TextCell($"Net total, {quote.Currency}", Section, Indent, 200),
            new TextCell(Amount(quote.Total), Section, 245, 250, AlignRight: true)
        );
    }

    private void PriceHeader()
    {
        var unitPrice = $"Unit price, {quote.Currency}";
        flow.Row(Columns("Line", "Product", "Quantity", unitPrice, $"Total, {quote.Currency}", Column, Column));
        flow.Space(3);
        flow.Rule(Accent, 0.8);
    }

    private IEnumerable<TextCell[]> PriceRows(int number, OrderLine line, PricedLine price)
    {
        yield return Columns(
            Invariant($"{number}"),
            line.CanonicalCode ?? line.TypeCode,
            price.Quantity.ToString("N0", CultureInfo.InvariantCulture),
            Amount(price.UnitPrice),
            Amount(price.Total),
            Strong,
            Body
        );
        if (line.Product is not null)
        {
            yield return [new TextCell(LineDetails.Summary(line.Product), Small, Indent, 300)];
        }

        // Who gave a price is the seller's own business.
        if (price.Adjustments is [] or [{ Kind: "given-price" }])
        {
            yield break;
        }

        yield return StepRow("List price", price.ListPrice);
        foreach (var step in price.Adjustments)
        {
            var percent = step.Percent is null ? "" : Invariant($", {step.Percent:0.######} %");
            yield return StepRow(step.Description + percent, step.Amount);
        }
    }

    private TextCell[] StepRow(string text, decimal amount) =>
        [new(text, SmallMuted, Indent, 280), new(Amount(amount), SmallMuted, 315, 85, AlignRight: true)];

    private static TextCell[] Columns(
        string line,
        string product,
        string quantity,
        string unitPrice,
        string total,
        TextStyle productStyle,
        TextStyle style
    ) =>
        [
            new(line, style, 0, Indent),
            new(product, productStyle, Indent, 230),
            new(quantity, style, 260, 52, AlignRight: true),
            new(unitPrice, style, 315, 85, AlignRight: true),
            new(total, style, 403, 92, AlignRight: true),
        ];

    private void Paragraphs(string heading, string[] paragraphs)
    {
        if (paragraphs.Length > 0)
        {
            flow.SectionTitle(heading);
        }

        foreach (var paragraph in paragraphs)
        {
            flow.Row(new TextCell(paragraph, Body));
            flow.Space(2);
        }
    }

    private string Amount(decimal amount) => Money.Format(amount, decimals);

    private static string Day(DateOnly day) => day.ToString("d MMMM yyyy", CultureInfo.InvariantCulture);
}
