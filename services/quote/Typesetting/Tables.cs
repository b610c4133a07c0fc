using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Typesetting;

/// <summary>Rows that are parted by hairlines, as technical documents have them.</summary>
internal static class Tables
{
    private const double Padding = 1.2;

    public static void RuledRow(this PageFlow flow, params TextCell[] cells)
    {
        flow.Keep(flow.HeightOf(cells) + (2 * Padding));
        flow.Space(Padding);
        flow.Row(cells);
        flow.Space(Padding);
        flow.Rule(Hairline, 0.3);
    }

    /// <summary>Labels with their values, two to a row.</summary>
    public static void Pairs(this PageFlow flow, IEnumerable<(string Label, string Value)> pairs)
    {
        foreach (var row in pairs.Chunk(2))
        {
            flow.RuledRow([.. row.SelectMany((pair, side) => Cells(pair.Label, pair.Value, 252 * side))]);
        }

        static TextCell[] Cells(string label, string value, double x) =>
            [new(label, SmallMuted, x, 108), new(value, Small, x + 112, 131)];
    }

    /// <summary>A paragraph on an amber ground.</summary>
    public static void Caution(this PageFlow flow, string text)
    {
        var cell = new TextCell(text, Body with { Colour = Amber }, 8, PageFlow.Width - 16);
        var height = flow.HeightOf(cell) + 8;
        flow.Space(6);
        flow.Keep(height);
        flow.Box(PaleAmber, 0, 0, PageFlow.Width, height);
        flow.Space(4);
        flow.Row(cell);
        flow.Space(4);
    }
}
