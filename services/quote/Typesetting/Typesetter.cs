using System.Globalization;
using System.Text;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace GearQuote.Quote.Typesetting;

/// <summary>How text looks. A colour is <c>0xRRGGBB</c>.</summary>
internal sealed record TextStyle(double Points, bool Bold = false, int Colour = 0x1B2430)
{
    public double LineHeight => Points * 1.38;
}

/// <summary>Turns any text into lines that the font can draw and that fit a width.</summary>
internal sealed class Typesetter : IDisposable
{
    public const string Placeholder = "□";

    private const char NoBreak = '\u00A0';

    private readonly XGraphics ruler = XGraphics.CreateMeasureContext(
        new XSize(1000, 1000),
        XGraphicsUnit.Point,
        XPageDirection.Downwards
    );
    private readonly Dictionary<(double, bool), XFont> fonts = [];
    private readonly Dictionary<(string, TextStyle, double), List<string>> wrapped = [];

    /// <summary>Whether a character has been replaced by the <see cref="Placeholder"/>.</summary>
    public bool HasReplaced { get; private set; }

    public XFont Font(TextStyle style)
    {
        if (!fonts.TryGetValue((style.Points, style.Bold), out var font))
        {
            font = InterFont.Of(style.Points, style.Bold);
            fonts[(style.Points, style.Bold)] = font;
        }

        return font;
    }

    public double Width(string text, TextStyle style) => ruler.MeasureString(text, Font(style)).Width;

    /// <summary>Breaks at spaces, and inside a word only if the word alone is too wide.</summary>
    public List<string> Wrap(string text, TextStyle style, double width)
    {
        if (!wrapped.TryGetValue((text, style, width), out var lines))
        {
            lines = Break(Printable(text, Font(style)), style, width).ConvertAll(line => line.Replace(NoBreak, ' '));
            wrapped[(text, style, width)] = lines;
        }

        return lines;
    }

    public void Dispose() => ruler.Dispose();

    private List<string> Break(string text, TextStyle style, double width)
    {
        if (Width(text, style) <= width)
        {
            return [text];
        }

        List<string> lines = [""];
        foreach (var word in text.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines[^1].Length > 0 && Width($"{lines[^1]} {word}", style) <= width)
            {
                lines[^1] += $" {word}";
                continue;
            }

            lines.AddRange(Width(word, style) <= width ? [word] : Pieces(word, style, width));
        }

        return lines.Count > 1 ? lines[1..] : lines;
    }

    private List<string> Pieces(string word, TextStyle style, double width)
    {
        List<string> pieces = [""];
        foreach (var character in word)
        {
            if (pieces[^1].Length > 0 && Width(pieces[^1] + character, style) > width)
            {
                pieces.Add("");
            }

            pieces[^1] += character;
        }

        return pieces;
    }

    /// <summary>
    /// Accents are joined to their letters. What the font lacks is tried in its plain form, as for full-width letters.
    /// </summary>
    private string Printable(string text, XFont font)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text;
        }

        var wellFormed = string.Concat(text.EnumerateRunes().Select(Assigned));
        var printable = new StringBuilder();
        foreach (var rune in wellFormed.Normalize(NormalizationForm.FormC).EnumerateRunes())
        {
            var drawn = Drawable(rune, font);
            HasReplaced |= drawn is null;
            printable.Append(drawn ?? Placeholder);
        }

        return printable.ToString();
    }

    private static Rune Assigned(Rune rune) =>
        Rune.GetUnicodeCategory(rune) == UnicodeCategory.OtherNotAssigned ? Rune.ReplacementChar : rune;

    /// <summary>Null if the font has neither the character nor its plain form.</summary>
    private static string? Drawable(Rune rune, XFont font)
    {
        if (rune.Value != NoBreak && (Rune.IsWhiteSpace(rune) || Rune.IsControl(rune)))
        {
            return " ";
        }

        if (Rune.GetUnicodeCategory(rune) == UnicodeCategory.Format)
        {
            return "";
        }

        if (CanDraw(rune, font))
        {
            return rune.ToString();
        }

        var plain = rune.ToString().Normalize(NormalizationForm.FormKC);
        return plain.EnumerateRunes().All(part => CanDraw(part, font)) ? plain : null;
    }

    private static bool CanDraw(Rune rune, XFont font) =>
        rune.IsBmp && GlyphHelper.GlyphIndexFromCodePoint(rune.Value, font) != 0;
}
