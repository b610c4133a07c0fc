using PdfSharp;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace GearQuote.Quote.Typesetting;

/// <summary>Text in a column of a row. <paramref name="X"/> counts from the left margin, in points.</summary>
internal sealed record TextCell(
    string Text,
    TextStyle Style,
    double X = 0,
    double Width = PageFlow.Width,
    bool AlignRight = false
);

/// <summary>Lays rows of text down A4 pages. A row stays whole unless it is higher than a page.</summary>
internal sealed class PageFlow : IDisposable
{
    public const double Width = 495;

    private const double Left = 50;
    private const double Top = 50;
    private const double Bottom = 780;

    private readonly PdfDocument document;
    private readonly Typesetter typesetter = new();
    private readonly CancellationToken cancellation;
    private XGraphics page;
    private double y = Top;

    public PageFlow(PdfDocument document, CancellationToken cancellation)
    {
        this.document = document;
        this.cancellation = cancellation;
        page = AddPage();
    }

    /// <summary>Drawn at the top of each further page, such as a table's header.</summary>
    public Action? Heading { get; set; }

    public bool HasReplacedCharacters => typesetter.HasReplaced;

    public void Space(double points) => y += points;

    /// <summary>Starts a new page unless this much still fits, or would fit on no page.</summary>
    public void Keep(double points)
    {
        if (y + points > Bottom && points < Bottom - Top - 40)
        {
            cancellation.ThrowIfCancellationRequested();
            page.Dispose();
            page = AddPage();
            y = Top;
            Heading?.Invoke();
        }
    }

    public double HeightOf(params TextCell[] cells) =>
        cells.Max(cell => Lines(cell).Count) * cells.Max(cell => cell.Style.LineHeight);

    /// <summary>The cells share their baselines.</summary>
    public void Row(params TextCell[] cells)
    {
        var lines = Array.ConvertAll(cells, Lines);
        var count = lines.Max(cell => cell.Count);
        var height = cells.Max(cell => cell.Style.LineHeight);
        Keep(count * height);
        for (var line = 0; line < count; line++)
        {
            Keep(height);
            foreach (var (index, cell) in cells.Index().Where(cell => line < lines[cell.Index].Count))
            {
                Draw(lines[index][line], cell, y + (0.75 * height));
            }

            y += height;
        }
    }

    /// <summary>
    /// Draws two parts side by side. If the first runs on to a new page, the second follows it there.
    /// </summary>
    public void Columns(Action left, Action right)
    {
        var start = y;
        var pages = document.PageCount;
        left();
        var endOfLeft = y;
        y = document.PageCount == pages ? start : y;
        pages = document.PageCount;
        right();
        y = document.PageCount == pages ? Math.Max(y, endOfLeft) : y;
    }

    /// <summary>Draws a PNG or a JPEG against the right margin, as large as fits in its own proportions.</summary>
    public void PictureAtRight(byte[] image, double mostWidth, double mostHeight)
    {
        using var picture = Pictures.Read(image);
        var scale = Math.Min(mostWidth / picture.PixelWidth, mostHeight / picture.PixelHeight);
        var width = scale * picture.PixelWidth;
        var height = scale * picture.PixelHeight;
        page.DrawImage(picture, Left + Width - width, y, width, height);
        y += height;
    }

    /// <summary>Puts one line above every page. Only the footers may follow.</summary>
    public void Banners(string text, TextStyle style, int background)
    {
        const double Height = 20;
        const double Start = Top - Height - 8;
        for (var index = 0; index < document.PageCount; index++)
        {
            page.Dispose();
            page = XGraphics.FromPdfPage(document.Pages[index]);
            page.DrawRectangle(new XSolidBrush(ColourOf(background)), Left, Start, Width, Height);
            var cell = new TextCell(text, style, 8, Width - 16);
            Draw(Lines(cell)[0], cell, Start + 13.5);
        }
    }

    public void Rule(int colour, double thickness = 0.5) =>
        page.DrawLine(new XPen(ColourOf(colour), thickness), Left, y, Left + Width, y);

    /// <summary>Takes room for a drawing. The canvas is good until the next row.</summary>
    public Canvas Reserve(double height)
    {
        Keep(height);
        var canvas = new Canvas(page, typesetter, Left, y);
        y += height;
        return canvas;
    }

    /// <summary>Goes on at the top of a page.</summary>
    public void NewPage()
    {
        if (y > Top)
        {
            y = Bottom;
            Keep(1);
        }
    }

    /// <summary>Fills a box, measured from where the next row starts.</summary>
    public void Box(int colour, double x, double down, double width, double height) =>
        page.DrawRectangle(new XSolidBrush(ColourOf(colour)), Left + x, y + down, width, height);

    /// <summary>
    /// Ends the document with one line at the foot of every page, given its number and the number of pages.
    /// </summary>
    public void Footers(Func<int, int, TextCell[]> footer)
    {
        for (var index = 0; index < document.PageCount; index++)
        {
            page.Dispose();
            page = XGraphics.FromPdfPage(document.Pages[index]);
            foreach (var cell in footer(index + 1, document.PageCount))
            {
                Draw(Lines(cell)[0], cell, Bottom + 28);
            }
        }

        page.Dispose();
    }

    public void Dispose()
    {
        page.Dispose();
        typesetter.Dispose();
    }

    private static XColor ColourOf(int rgb) => XColor.FromArgb(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);

    private List<string> Lines(TextCell cell) => typesetter.Wrap(cell.Text, cell.Style, cell.Width);

    private void Draw(string line, TextCell cell, double baseline)
    {
        if (line.Length > 0)
        {
            var x = Left + cell.X + (cell.AlignRight ? cell.Width - typesetter.Width(line, cell.Style) : 0);
            page.DrawString(
                line,
                typesetter.Font(cell.Style),
                new XSolidBrush(ColourOf(cell.Style.Colour)),
                x,
                baseline
            );
        }
    }

    private XGraphics AddPage()
    {
        var added = document.AddPage();
        added.Size = PageSize.A4;
        return XGraphics.FromPdfPage(added);
    }
}
