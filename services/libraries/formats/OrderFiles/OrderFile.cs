using System.Text;
using System.Text.RegularExpressions;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.OrderTables;
using GearQuote.Formats.Tables;
using GearQuote.Formats.XmlOrderFiles;

namespace GearQuote.Formats.OrderFiles;

/// <summary>
/// Finds a file's format from its content, and reads it. It ends in orders or in problems, and never throws.
/// </summary>
internal static partial class OrderFile
{
    /// <param name="defaultCustomer">The customer of rows that state none.</param>
    public static ReadFile Read(
        byte[] bytes,
        OrderColumns columns,
        string? defaultCustomer = null,
        Encoding? codePage = null
    )
    {
        try
        {
            var file = Workbooks.FormatOf(bytes) is not null
                ? TableOrders.Read(TableFile.Read(bytes, columns.Knows, codePage), columns, defaultCustomer)
                : DocumentFiles.ReadBinary(bytes) ?? ReadText(bytes, columns, defaultCustomer, codePage);
            file.ExpectAnswer();
            return file;
        }
        catch (UnreadableFileException refusal)
        {
            return new ReadFile(Workbooks.FormatOf(bytes) ?? "unknown").With("file", refusal.Message);
        }
    }

    private static ReadFile ReadText(byte[] bytes, OrderColumns columns, string? defaultCustomer, Encoding? codePage)
    {
        var opening = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 200));
        var text = TextDecoder.Detect(bytes, DeclaredCodePage(opening), codePage);
        var file = ReadText(text, columns, defaultCustomer);
        if (text.Note is not null)
        {
            file.Notes.Add(text.Note);
        }

        return file;
    }

    private static ReadFile ReadText(EncodedText text, OrderColumns columns, string? defaultCustomer)
    {
        var start = text.Opening().AsSpan();
        if (start.IsEmpty)
        {
            throw new UnreadableFileException("The file is empty.");
        }

        if (start[0] == '<')
        {
            return XmlOrders.Read(text);
        }

        if (JsonOrders.Claims(start))
        {
            return JsonOrders.Read(text.AsUtf8(), defaultCustomer);
        }

        if (DocumentFiles.ReadText(text, start, defaultCustomer) is { } document)
        {
            return document;
        }

        return TableOrders.Read(TableFile.Read(text.Decode(), columns.Knows), columns, defaultCustomer);
    }

    /// <summary>
    /// From an XML declaration, or from EDIFACT's syntax level. Senders of Latin-1 mostly mean its Windows superset.
    /// </summary>
    private static Encoding? DeclaredCodePage(string start) =>
        Declaration().Match(start).Groups["name"].Value switch
        {
            "" => null,
            "UNOC" or "ISO-8859-1" or "iso-8859-1" => TextDecoder.FindCodePage(TextDecoder.WesternCodePage),
            "UNOD" => TextDecoder.FindCodePage("iso-8859-2"),
            "UNOE" => TextDecoder.FindCodePage("iso-8859-5"),
            "UNOF" => TextDecoder.FindCodePage("iso-8859-7"),
            var name => TextDecoder.FindCodePage(name),
        };

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["'](?<name>[\w.-]+)|UNB.(?<name>UNO[A-Z])""")]
    private static partial Regex Declaration();
}
