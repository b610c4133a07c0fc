using PdfSharp.Drawing;

namespace GearQuote.Quote.Typesetting;

/// <summary>How a line looks. A colour is <c>0xRRGGBB</c>.</summary>
/// <param name="Dashes">The lengths of dashes and gaps in turn, in line widths.</param>
internal sealed record Stroke(int Colour, double Thickness = 0.5, double[]? Dashes = null);

/// <summary>The share of a text's width that lies to the left of its place.</summary>
internal static class Anchor
{
    public const double Start = 0;
    public const double Middle = 0.5;
    public const double End = 1;
}

/// <summary>An area of a page to draw in. Places count in points from its top left corner, with y downwards.</summary>
internal sealed class Canvas(XGraphics page, Typesetter typesetter, double left, double top)
{
    public void Line(Stroke stroke, params (double X, double Y)[] points) =>
        page.DrawLines(PenOf(stroke), Array.ConvertAll(points, point => new XPoint(left + point.X, top + point.Y)));

    public void Circle(Stroke stroke, double x, double y, double diameter, int? fill = null)
    {
        var box = new XRect(left + x - (diameter / 2), top + y - (diameter / 2), diameter, diameter);
        page.DrawEllipse(PenOf(stroke), BrushOf(fill), box);
    }

    public void Rectangle(Stroke? stroke, double x, double y, double width, double height, int? fill = null) =>
        page.DrawRectangle(stroke is null ? null : PenOf(stroke), BrushOf(fill), left + x, top + y, width, height);

    /// <summary>One line of text, on the baseline <paramref name="y"/>.</summary>
    public void Text(string text, TextStyle style, double x, double y, double anchor = Anchor.Start)
    {
        var line = typesetter.Wrap(text, style, PageFlow.Width)[0];
        var start = x - (anchor * typesetter.Width(line, style));
        page.DrawString(line, typesetter.Font(style), BrushOf(style.Colour)!, left + start, top + y);
    }

    private static XColor ColourOf(int rgb) => XColor.FromArgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);

    private static XSolidBrush? BrushOf(int? rgb) => rgb is null ? null : new XSolidBrush(ColourOf(rgb.Value));

    private static XPen PenOf(Stroke stroke)
    {
        var pen = new XPen(ColourOf(stroke.Colour), stroke.Thickness) { LineJoin = XLineJoin.Round };
        if (stroke.Dashes is not null)
        {
            pen.DashPattern = stroke.Dashes;
        }

        return pen;
    }
}
