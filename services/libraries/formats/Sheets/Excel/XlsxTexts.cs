using System.Globalization;
using System.Text.RegularExpressions;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>Reads the texts of an XLSX workbook: in cells, in its shared list, in comments and in text boxes.</summary>
internal sealed partial class XlsxTexts
{
    private readonly RichText text = new();

    /// <summary>Excel writes a character that XML cannot hold as <c>_x000D_</c>.</summary>
    public static ReadOnlySpan<char> Unescaped(ReadOnlySpan<char> written) =>
        written.Contains("_x", StringComparison.Ordinal) ? Escape().Replace(written.ToString(), Character) : written;

    /// <summary>The text at the cursor, which is plain or made of runs. Phonetic hints are not part of it.</summary>
    public SheetCell Read(XmlCursor xml)
    {
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name == "t")
            {
                text.Add(Unescaped(xml.Content()), isStruck: false);
            }
            else if (xml.Name == "r")
            {
                ReadRun(xml);
            }
        }

        return text.Take();
    }

    public void ReadComments(XmlCursor xml, SheetBuilder sheet)
    {
        var row = 0;
        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            if (xml.Name == "comment")
            {
                row = CellAddress.Parse(xml.Attribute("ref"))?.Row ?? 0;
            }
            else if (xml.Name == "text")
            {
                sheet.Comment(row, Read(xml).Text);
            }
        }
    }

    public void ReadTextBoxes(XmlCursor xml, SheetBuilder sheet)
    {
        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            if (xml.Name == "txBody")
            {
                sheet.Comment(0, ReadParagraphs(xml));
            }
        }
    }

    private static string Character(Match escape) =>
        ((char)int.Parse(escape.ValueSpan[2..6], NumberStyles.HexNumber, CultureInfo.InvariantCulture)).ToString();

    [GeneratedRegex("_x[0-9A-Fa-f]{4}_")]
    private static partial Regex Escape();

    private string ReadParagraphs(XmlCursor xml)
    {
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            if (xml.Name is "p" or "br")
            {
                text.BreakLine();
            }
            else if (xml.Name == "t")
            {
                text.Add(xml.Content(), isStruck: false);
            }
        }

        return text.Take().Text;
    }

    private void ReadRun(XmlCursor xml)
    {
        var isStruck = false;
        var isRaised = false;
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            if (xml.Name == "strike")
            {
                isStruck = xml.Attribute("val") is not ("0" or "false");
            }
            else if (xml.Name == "vertAlign")
            {
                isRaised = xml.Attribute("val") != "baseline";
            }
            else if (xml.Name == "t")
            {
                text.Add(Unescaped(xml.Content()), isStruck, isRaised);
            }
        }
    }
}
