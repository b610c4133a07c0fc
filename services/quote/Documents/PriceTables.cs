using System.Globalization;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>A quote's lines with their sums, and then the optional lines, which are outside them.</summary>
internal sealed class PriceTables(QuoteWording words, PageFlow flow)
{
    private const double Indent = 30;
    private const double PriceX = 315;
    private const double PriceWidth = 85;
    private const double HeightOfSums = 85;

    private readonly Language language = words.Language;

    /// <param name="chosen">The optional lines that the buyer has taken.</param>
    public void Print(IReadOnlyList<int> chosen)
    {
        var byKind = words.Lines().ToLookup(line => line.IsOptional && !chosen.Contains(line.Number));
        Table([.. byKind[false]], keptWithLast: HeightOfSums);
        Sums(chosen);
        if (byKind.Contains(true))
        {
            flow.SectionTitle(language.Say("Optional lines, not in the total"), keptWith: 90);
            Table([.. byKind[true]], keptWithLast: 0);
        }
    }

    /// <param name="keptWithLast">So that the sums never stand on a page without a line.</param>
    private void Table(List<LineWording> lines, double keptWithLast)
    {
        flow.Heading = Header;
        Header();
        foreach (var line in lines)
        {
            var rows = RowsOf(line).ToArray();
            flow.Keep(10 + rows.Sum(flow.HeightOf) + (line == lines[^1] ? keptWithLast : 0));
            flow.Space(5);
            Array.ForEach(rows, flow.Row);
            flow.Space(5);
            flow.Rule(Hairline);
        }

        flow.Heading = null;
    }

    private void Sums(IReadOnlyList<int> chosen)
    {
        flow.Rule(Accent, 0.8);
        flow.Space(4);
        var sums = words.Sums(chosen);
        foreach (var sum in sums)
        {
            var style = sum == sums[^1] ? Section : Body;
            flow.Space(2);
            flow.Row(
                new TextCell(sum.Label, style, Indent, 230),
                new TextCell(sum.Value, style, 265, 230, AlignRight: true)
            );
        }

        flow.Space(2);
        foreach (var paragraph in words.TaxNote())
        {
            flow.Row(new TextCell(paragraph, Small, Indent, PageFlow.Width - Indent));
        }
    }

    private void Header()
    {
        var currency = words.Quote.Currency;
        string[] headings =
        [
            language.Say("Line"),
            language.Say("Product"),
            language.Say("Quantity"),
            language.Say("Unit price, {0}", currency),
            language.Say("Total, {0}", currency),
        ];
        flow.Row(Columns(headings, Column, Column));
        flow.Space(3);
        flow.Rule(Accent, 0.8);
    }

    private static IEnumerable<TextCell[]> RowsOf(LineWording line)
    {
        var number = line.Number.ToString(CultureInfo.InvariantCulture);
        yield return Columns([number, line.Code, line.Quantity, line.UnitPrice, line.Total], Strong, Body);
        if (line.Summary is not null || line.PriceBase is not null)
        {
            yield return Beside(line.Summary ?? "", line.PriceBase ?? "", Small);
        }

        foreach (var text in line.Particulars())
        {
            yield return [new TextCell(text, Small, Indent, PriceX - Indent)];
        }

        foreach (var step in line.Steps())
        {
            yield return Beside(step.Label, step.Value, SmallMuted);
        }
    }

    private static TextCell[] Beside(string text, string underPrice, TextStyle style) =>
        [new(text, style, Indent, PriceX - Indent - 5), new(underPrice, style, PriceX, PriceWidth, AlignRight: true)];

    private static TextCell[] Columns(string[] texts, TextStyle productStyle, TextStyle style) =>
        [
            new(texts[0], style, 0, Indent),
            new(texts[1], productStyle, Indent, 226),
            new(texts[2], style, 260, 52, AlignRight: true),
            new(texts[3], style, PriceX, PriceWidth, AlignRight: true),
            new(texts[4], style, 403, 92, AlignRight: true),
        ];
}
