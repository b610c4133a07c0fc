using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Quotes;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>The top of a quote's first page: the letterhead, the addresses and the dates.</summary>
internal sealed class QuoteHead(QuoteWording words, PageFlow flow)
{
    private const double LeftWidth = 235;
    private const double Right = 255;
    private const double LabelWidth = 88;
    private const double LogoWidth = 170;
    private const double LogoHeight = 52;

    public void Print(byte[]? logo)
    {
        Letterhead(logo);
        flow.Row(new TextCell(words.Title, Title));
        flow.Space(8);
        var language = words.Language;
        flow.Columns(() => Block(language.Say("Invoice address"), words.Recipient(), 0), Facts);
        flow.Columns(
            () => Block(language.Say("Delivery address"), words.DeliveryAddress(), 0),
            () => Block(language.Say("For the attention of"), words.Contact(), Right)
        );
        flow.Space(6);
        if (words.DemoWarning is { } warning)
        {
            var text = new TextCell(warning, Strong with { Colour = Amber }, 8, PageFlow.Width - 16);
            flow.Box(PaleAmber, 0, 0, PageFlow.Width, flow.HeightOf(text) + 12);
            flow.Space(6);
            flow.Row(text);
            flow.Space(18);
        }
    }

    private void Letterhead(byte[]? logo)
    {
        var lines = PartyWording.LinesOf(words.Seller, words.Language);
        if (logo is null && lines.Count == 0 && string.IsNullOrWhiteSpace(words.Seller.Name))
        {
            return;
        }

        var width = logo is null ? PageFlow.Width : PageFlow.Width - LogoWidth - 15;
        flow.Columns(Seller, Logo);
        flow.Space(8);
        flow.Rule(Hairline);
        flow.Space(16);

        void Seller()
        {
            flow.Row(new TextCell(words.Seller.Name ?? "", Title with { Points = 13 }, 0, width));
            flow.Row(new TextCell(string.Join("\u00A0· ", lines), SmallMuted, 0, width));
        }

        void Logo()
        {
            if (logo is not null)
            {
                flow.PictureAtRight(logo, LogoWidth, LogoHeight);
            }
        }
    }

    private void Block(string heading, List<string> lines, double x)
    {
        if (lines.Count == 0)
        {
            return;
        }

        flow.Row(new TextCell(heading, Column, x, LeftWidth));
        foreach (var line in lines)
        {
            flow.Row(new TextCell(line, Body, x, LeftWidth));
        }

        flow.Space(10);
    }

    private void Facts()
    {
        const double ValueX = Right + LabelWidth + 4;
        foreach (var fact in words.Facts())
        {
            flow.Row(
                new TextCell(fact.Label, Muted, Right, LabelWidth),
                new TextCell(fact.Value, Body, ValueX, PageFlow.Width - ValueX)
            );
        }

        flow.Space(10);
    }
}
