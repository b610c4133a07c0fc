using System.Buffers.Binary;
using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using PdfSharp.Drawing;
using PdfSharp.Pdf;

namespace GearQuote.Quote.Sellers;

/// <summary>A logo that cannot be printed would stop every quote, so it is tried before it is stored.</summary>
internal static class LogoCheck
{
    public const int MostBytes = 1 << 20;

    /// <summary>A PNG is unpacked and packed again for each print.</summary>
    private const long MostPngPixels = 4_000_000;

    private const string Png = "image/png";

    public static string? MediaTypeOf(ReadOnlySpan<byte> image) =>
        image switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Png,
            [0xFF, 0xD8, 0xFF, ..] => "image/jpeg",
            _ => null,
        };

    public static FieldProblem? Of(byte[] image)
    {
        if (image.Length > MostBytes)
        {
            return Problem($"It must have at most {MostBytes} bytes.");
        }

        var type = MediaTypeOf(image);
        if (type is null)
        {
            return Problem("It must be a PNG or a JPEG file.");
        }

        if (type == Png && PixelsOfPng(image) > MostPngPixels)
        {
            return Problem($"A PNG may have at most {MostPngPixels} pixels. A logo is printed 6 cm wide at most.");
        }

        if (type == Png && HasSeeThroughColour(image))
        {
            return Problem("Its transparent colour would be printed. Save it with an alpha channel, or on white.");
        }

        return (type == Png || IsWholeJpeg(image)) && CanBePrinted(image)
            ? null
            : Problem("The image is damaged, or of a kind that cannot be printed. Save it again as a plain PNG.");
    }

    private static FieldProblem Problem(string message) => new("body", message);

    private static double PixelsOfPng(ReadOnlySpan<byte> png)
    {
        const int WidthAt = 16;
        const int HeightAt = 20;
        if (png.Length < HeightAt + sizeof(uint))
        {
            return 0;
        }

        double width = BinaryPrimitives.ReadUInt32BigEndian(png[WidthAt..]);
        return width * BinaryPrimitives.ReadUInt32BigEndian(png[HeightAt..]);
    }

    /// <summary>The library embeds a JPEG without reading it to its end.</summary>
    private static bool IsWholeJpeg(ReadOnlySpan<byte> jpeg)
    {
        ReadOnlySpan<byte> startOfScan = [0xFF, 0xDA];
        ReadOnlySpan<byte> endOfImage = [0xFF, 0xD9];
        return jpeg.LastIndexOf(endOfImage) > jpeg.LastIndexOf(startOfScan);
    }

    /// <summary>The library knows the chunk tRNS only in a PNG with a palette.</summary>
    private static bool HasSeeThroughColour(ReadOnlySpan<byte> png)
    {
        const int ColourTypeAt = 25;
        const byte Palette = 3;
        var beforePixels = png[..Math.Max(png.IndexOf("IDAT"u8), 0)];
        return beforePixels.Length > ColourTypeAt
            && png[ColourTypeAt] != Palette
            && beforePixels.IndexOf("tRNS"u8) >= 0;
    }

    private static bool CanBePrinted(byte[] image)
    {
        try
        {
            using var document = new PdfDocument();
            using var picture = Pictures.Read(image);
            using (var page = XGraphics.FromPdfPage(document.AddPage()))
            {
                page.DrawImage(picture, 0, 0, 10, 10);
            }

            document.Save(new MemoryStream());
            return picture.PixelWidth > 0 && picture.PixelHeight > 0;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library's decoders throw errors of many types on a damaged file.
            return false;
        }
    }
}
