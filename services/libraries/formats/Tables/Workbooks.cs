using System.Text;
using System.Text.RegularExpressions;
using System.Xml;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Sheets.Excel;
using GearQuote.Formats.Sheets.Html;
using GearQuote.Formats.Sheets.OpenDocument;

namespace GearQuote.Formats.Tables;

/// <summary>Tells the formats that a spreadsheet is saved in apart by their content, and reads their sheets.</summary>
internal static partial class Workbooks
{
    private const int OpeningBytes = 8000;

    /// <summary><c>xlsx</c>, <c>xls</c>, <c>ods</c>, <c>xml2003</c> or <c>html</c>; null for any other file.</summary>
    public static string? FormatOf(ReadOnlySpan<byte> bytes)
    {
        if (IsPacked(bytes))
        {
            var isOpenDocument = bytes.IndexOf("content.xml"u8) >= 0 && bytes.IndexOf("xl/workbook"u8) < 0;
            return isOpenDocument ? "ods" : "xlsx";
        }

        if (bytes is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            return "xls";
        }

        return FirstElement().Match(Opening(bytes)).Groups["name"].Value.ToLowerInvariant() switch
        {
            "workbook" => "xml2003",
            "document" when Opening(bytes).Contains("opendocument", StringComparison.Ordinal) => "ods",
            "html" or "head" or "meta" or "link" or "title" or "style" or "body" or "table" or "div" => "html",
            "p" or "h1" or "h2" or "h3" or "b" or "br" or "font" or "center" or "span" => "html",
            _ => null,
        };
    }

    /// <param name="codePage">For text that is not Unicode and names no code page.</param>
    /// <returns>The sheets, and a note if the encoding had to be assumed.</returns>
    public static (List<Sheet> Sheets, string? Note) Read(byte[] bytes, string format, Encoding? codePage)
    {
        try
        {
            if (format == "xls")
            {
                var fallback = codePage ?? TextDecoder.FindCodePage(TextDecoder.WesternCodePage)!;
                return (XlsWorkbook.Read(bytes, fallback), null);
            }

            if (IsPacked(bytes))
            {
                return (format == "ods" ? OdsWorkbook.Read(bytes) : XlsxWorkbook.Read(bytes), null);
            }

            var text = TextDecoder.Detect(bytes, DeclaredCodePage(bytes), codePage);
            return (ReadText(text, format), text.Note);
        }
        catch (OutOfMemoryException)
        {
            throw HeapGuard.Refusal();
        }
        catch (XmlException fault) when (!IsPacked(bytes))
        {
            throw new UnreadableFileException(
                $"The spreadsheet's XML is cut short or not well formed in line {fault.LineNumber}."
            );
        }
        catch (Exception fault) when (fault is XmlException or InvalidDataException or IOException)
        {
            throw new UnreadableFileException(
                "The file is damaged, protected by a password, or not an XLSX, XLS or ODS workbook."
            );
        }
    }

    private static List<Sheet> ReadText(EncodedText text, string format) =>
        format switch
        {
            "html" => HtmlSheet.Read(text.Decode()),
            "ods" => OdsWorkbook.ReadFlat(text.OpenTrimmed()),
            _ => Xml2003Workbook.Read(text.OpenTrimmed()),
        };

    private static bool IsPacked(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The file's first ASCII characters, in whichever encoding it is.</summary>
    private static string Opening(ReadOnlySpan<byte> bytes)
    {
        var start = bytes[..Math.Min(bytes.Length, OpeningBytes)].ToArray();
        return Encoding.ASCII.GetString(Array.FindAll(start, each => each is > 0 and < 0x80));
    }

    /// <summary>Senders of Latin-1 mostly mean its Windows superset.</summary>
    private static Encoding? DeclaredCodePage(byte[] bytes)
    {
        var name = Declaration().Match(Opening(bytes)).Groups["name"].Value;
        var isLatin1 = name.Equals("iso-8859-1", StringComparison.OrdinalIgnoreCase);
        return name.Length == 0 ? null : TextDecoder.FindCodePage(isLatin1 ? TextDecoder.WesternCodePage : name);
    }

    [GeneratedRegex(@"\A(?>\s+|<!--[\s\S]*?-->|<[?!][^>]*>)*<(?:\w+:)?(?<name>\w+)[\s/>]")]
    private static partial Regex FirstElement();

    [GeneratedRegex("""(?:encoding|charset)\s*=\s*["']?(?<name>[\w.-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
