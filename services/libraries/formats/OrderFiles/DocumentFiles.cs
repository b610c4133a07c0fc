using System.Text;
using GearQuote.Formats.Idocs;
using GearQuote.Formats.Interchanges;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Formats.XmlOrderFiles;

namespace GearQuote.Formats.OrderFiles;

/// <summary>Finds the documents that are not XML, and names the files that hold no order that can be read.</summary>
internal static class DocumentFiles
{
    private const string WhatIsRead = "Tables, JSON, UBL, IDoc, EDIFACT, X12, cXML, openTRANS and Order-X are read.";

    private static readonly (string Start, string Kind)[] Signatures =
    [
        ("%PDF", "a PDF without Order-X data"),
        ("\u0089PNG", "a picture"),
        ("\u00FF\u00D8\u00FF", "a picture"),
        ("GIF8", "a picture"),
        ("II*\0", "a picture"),
        ("MM\0*", "a picture"),
        ("\u001F\u008B", "a gzip archive"),
        ("7z\u00BC\u00AF", "a 7-Zip archive"),
        ("Rar!", "a RAR archive"),
        ("{\\rtf", "a text document (RTF)"),
        ("SQLite format 3", "a database"),
        ("-----BEGIN ", "an encrypted or signed message"),
        ("MIME-Version:", "an e-mail"),
        ("Received: ", "an e-mail"),
        ("Return-Path:", "an e-mail"),
        ("Delivered-To:", "an e-mail"),
        ("From: ", "an e-mail"),
        ("STX=", "a TRADACOMS transmission"),
        ("EDI_DC ", "an IDoc of SAP release 3"),
    ];

    /// <summary>Null for a file that may be text.</summary>
    /// <exception cref="UnreadableFileException">It is of a kind that is not read.</exception>
    public static ReadFile? ReadBinary(byte[] bytes)
    {
        var start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 2000));
        if (start.StartsWith("%PDF", StringComparison.Ordinal) && PdfAttachments.FindOrderX(bytes) is { } attached)
        {
            return XmlOrders.Read(TextDecoder.Detect(attached));
        }

        var kind = Array.Find(Signatures, known => start.StartsWith(known.Start, StringComparison.Ordinal)).Kind;

        // A table may have a title that starts as a mail does.
        var mayBeTitle =
            start.StartsWith("From: ", StringComparison.Ordinal)
            && !start.Contains("\nSubject:", StringComparison.Ordinal);
        return kind is null || mayBeTitle
            ? null
            : throw new UnreadableFileException($"The file is {kind}. {WhatIsRead}");
    }

    /// <summary>Null for a text that is no such document.</summary>
    public static ReadFile? ReadText(EncodedText text, ReadOnlySpan<char> start, string? defaultCustomer)
    {
        if (Separators.OfEdifact(start) is { } ofEdifact)
        {
            return EdifactOrders.Read(text, ofEdifact);
        }

        if (Separators.OfX12(start) is { } ofX12)
        {
            return X12Orders.Read(text, ofX12, defaultCustomer);
        }

        if (start.StartsWith("ISA*"))
        {
            throw new UnreadableFileException("The file is X12, and its first segment (ISA) is cut short.");
        }

        if (FlatIdocs.Claims(start))
        {
            return FlatIdocs.Read(text);
        }

        return start.Contains('\0')
            ? throw new UnreadableFileException($"The file is not text and not a workbook. {WhatIsRead}")
            : null;
    }
}
