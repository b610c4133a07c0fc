using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports.Charts;

/// <summary>A grid with two axes across a page, to draw values on.</summary>
internal sealed class Plot
{
    private const double Left = 38;
    private const double Top = 15;
    private const double Below = 23;

    private static readonly Stroke Grid = new(Hairline, 0.3);
    private static readonly Stroke Zero = new(SmallMuted.Colour, 0.5);

    private readonly Canvas canvas;
    private readonly Axis across;
    private readonly Axis up;
    private readonly double width;
    private readonly double height;

    private Plot(Canvas canvas, Axis across, Axis up, double width, double height)
    {
        this.canvas = canvas;
        this.across = across;
        this.up = up;
        this.width = width - Left - 12;
        this.height = height - Top - Below;
    }

    public static Plot On(Canvas canvas, Axis across, Axis up, double width, double height, Language language)
    {
        var plot = new Plot(canvas, across, up, width, height);
        plot.DrawGrid(language);
        return plot;
    }

    public void Line(Stroke stroke, params IEnumerable<(double X, double Y)> values) =>
        canvas.Line(stroke, [.. values.Select(value => (X(value.X), Y(value.Y)))]);

    public void Dot(int colour, double x, double y, double diameter) =>
        canvas.Circle(new Stroke(colour), X(x), Y(y), diameter, colour);

    private double X(double value) => Left + (width * across.ShareOf(value));

    private double Y(double value) => Top + (height * (1 - up.ShareOf(value)));

    private void DrawGrid(Language language)
    {
        foreach (var tick in across.Ticks)
        {
            Line(Grid, (tick, up.Low), (tick, up.High));
            canvas.Text(Label(tick), SmallMuted, X(tick), Top + height + 9, Anchor.Middle);
        }

        foreach (var tick in up.Ticks)
        {
            Line(Grid, (across.Low, tick), (across.High, tick));
            canvas.Text(Label(tick), SmallMuted, Left - 4, Y(tick) + 2.5, Anchor.End);
        }

        Line(Zero, (across.Low, 0), (across.High, 0));
        canvas.Text(up.Title, Column, 0, 8);
        canvas.Text(across.Title, SmallMuted, Left + width, Top + height + 19, Anchor.End);

        // Adding 0 turns a negative zero into a plain one.
        string Label(double tick) => language.Figure(Math.Round(tick, 9) + 0);
    }
}
