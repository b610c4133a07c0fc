using System.IO.Compression;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>
/// Finds the XML that an Order-X file carries inside its PDF. An attached file is always a stream of its own, marked
/// as such, and PDF/A allows no encryption. So none of the PDF's structure needs to be read.
/// </summary>
internal static class PdfAttachments
{
    private const int MostUnpackedBytes = 50 << 20;
    private const int MostAttachments = 50;
    private const int LongestDictionary = 2000;
    private const int RootLiesWithin = 4000;

    /// <summary>Null if there is none. A PDF that has been added to has its latest attachment last.</summary>
    public static byte[]? FindOrderX(byte[] pdf)
    {
        byte[]? found = null;
        var budget = MostUnpackedBytes;
        var at = 0;
        for (var count = 0; count < MostAttachments; count++)
        {
            var mark = pdf.AsSpan(at).IndexOf("/EmbeddedFile"u8);
            if (mark < 0)
            {
                break;
            }

            at += mark + 1;
            var content = StreamAround(pdf, at, budget);
            budget -= content.Length;
            var opening = content.AsSpan(0, Math.Min(content.Length, RootLiesWithin));
            if (opening.IndexOf("SCRDMCCBDACIOMessageStructure"u8) >= 0)
            {
                found = content;
            }
        }

        return found;
    }

    private static byte[] StreamAround(byte[] pdf, int mark, int budget)
    {
        var after = pdf.AsSpan(mark, Math.Min(LongestDictionary, pdf.Length - mark));
        var keyword = after.IndexOf("stream"u8);
        if (keyword < 0 || after[..keyword].IndexOf("endobj"u8) >= 0)
        {
            return [];
        }

        var rest = pdf.AsSpan(mark + keyword + "stream".Length).TrimStart("\r\n"u8);
        var length = rest.IndexOf("endstream"u8);
        if (length <= 0)
        {
            return [];
        }

        var isDeflated = (rest[0] & 0x0F) == 8;
        return isDeflated ? Inflate(pdf, pdf.Length - rest.Length, length, budget) : Plain(rest[..length], budget);
    }

    private static byte[] Plain(ReadOnlySpan<byte> content, int budget) =>
        content.Length > budget ? throw TooLarge() : content.ToArray();

    private static byte[] Inflate(byte[] pdf, int start, int length, int budget)
    {
        using var packed = new ZLibStream(new MemoryStream(pdf, start, length), CompressionMode.Decompress);
        using var content = new MemoryStream();
        var guard = new HeapGuard();
        var buffer = new byte[16 << 10];
        try
        {
            for (var read = packed.Read(buffer); read > 0; read = packed.Read(buffer))
            {
                guard.Check();
                content.Write(buffer, 0, read);
                if (content.Length > budget)
                {
                    throw TooLarge();
                }
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException)
        {
            throw new UnreadableFileException("The PDF has an attachment that is damaged.");
        }

        return content.ToArray();
    }

    private static UnreadableFileException TooLarge() =>
        new($"The PDF's attachments unpack to more than {MostUnpackedBytes >> 20} MB.");
}
