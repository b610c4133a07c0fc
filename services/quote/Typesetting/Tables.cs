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

    /// <summary>A name, and up to five figures against the right edges of their columns.</summary>
    public static void FigureRow(this PageFlow flow, TextStyle style, string name, params string[] figures) =>
        flow.RuledRow([
            new TextCell(name, style, 0, 190),
            .. figures.Select((figure, place) => new TextCell(figure, style, 195 + (60 * place), 60, true)),
        ]);

    /// <summary>Labels with their values, two to a row.</summary>
    public static void Pairs(this PageFlow flow, IEnumerable<(string Label, string Value)> pairs)
    {
        foreach (var row in pairs.Chunk(2))
        {
            flow.RuledRow([.. row.SelectMany((pair, side) => Cells(pair.Label, pair.Value, 252 * side))]);
        }

        static TextCell[] Cells(string label, string value, double x) =>
            [new(label, SmallMuted, x, 124), new(value, Small, x + 128, 115)];
    }

    /// <summary>A paragraph on an amber ground, or for an error on a red one.</summary>
    public static void Caution(this PageFlow flow, string text, bool isError = false)
    {
        var cell = new TextCell(text, Body with { Colour = isError ? Red : Amber }, 8, PageFlow.Width - 16);
        var height = flow.HeightOf(cell) + 8;
        flow.Space(6);
        flow.Keep(height);
        flow.Box(isError ? PaleRed : PaleAmber, 0, 0, PageFlow.Width, height);
        flow.Space(4);
        flow.Row(cell);
        flow.Space(4);
    }
}
