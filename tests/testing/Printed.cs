using System.Text.RegularExpressions;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace GearQuote.Testing;

/// <summary>Reads a PDF back.</summary>
internal static class Printed
{
    /// <summary>The text of each page in the order of drawing, with single spaces.</summary>
    public static List<string> Pages(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        return
        [
            .. document.GetPages().Select(page => Regex.Replace(ContentOrderTextExtractor.GetText(page), @"\s+", " ")),
        ];
    }

    public static string Text(byte[] pdf) => string.Join(' ', Pages(pdf));

    /// <summary>The letters that lie outside the margins.</summary>
    public static string Overflow(byte[] pdf)
    {
        using var document = PdfDocument.Open(pdf);
        var letters = document.GetPages().SelectMany(page => page.Letters);
        var outside = letters.Where(letter => letter.StartBaseLine.X < 49 || letter.EndBaseLine.X > 546);
        return string.Concat(outside.Select(letter => letter.Value));
    }
}
