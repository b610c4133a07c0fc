using PdfSharp.Drawing;

namespace GearQuote.Quote.Typesetting;

internal static class Pictures
{
    /// <summary>PDFsharp takes the stream's own buffer, so that must be open to it.</summary>
    public static XImage Read(byte[] image) =>
        XImage.FromStream(new MemoryStream(image, 0, image.Length, writable: false, publiclyVisible: true));
}
