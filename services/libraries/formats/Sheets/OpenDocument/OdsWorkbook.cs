using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets.OpenDocument;

/// <summary>Reads an OpenDocument spreadsheet, packed as ODS or as one XML file.</summary>
internal sealed class OdsWorkbook
{
    private const int MostMargins = 100;

    private readonly OdsStyles styles = new();
    private readonly SheetLimits limits = new();
    private readonly List<Sheet> sheets = [];

    /// <summary>The headers and footers of all page styles, which count for every sheet.</summary>
    private readonly HashSet<string> margins = [];

    public static List<Sheet> Read(byte[] bytes)
    {
        var workbook = new OdsWorkbook();
        using var package = new ZipPackage(bytes);
        if (package.Has("styles.xml"))
        {
            using var named = package.Open("styles.xml");
            workbook.ReadPart(named);
        }

        using var content = package.Open("content.xml");
        workbook.ReadPart(content);
        return workbook.sheets;
    }

    public static List<Sheet> ReadFlat(TextReader characters)
    {
        var workbook = new OdsWorkbook();
        using var xml = new XmlCursor(characters);
        workbook.ReadPart(xml);
        return workbook.sheets;
    }

    private void ReadPart(XmlCursor xml)
    {
        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            if (xml.Name == "style")
            {
                styles.Read(xml);
            }
            else if (xml.Name == "master-page")
            {
                ReadMargins(xml);
            }
            else if (xml.Name == "body")
            {
                ReadBody(xml);
            }
        }
    }

    private void ReadMargins(XmlCursor xml)
    {
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            if (xml.Name == "p" && margins.Count < MostMargins)
            {
                margins.Add(LongText.Cut(xml.Content()));
            }
        }
    }

    private void ReadBody(XmlCursor xml)
    {
        var body = xml.Enter();
        while (xml.NextChild(body))
        {
            if (xml.Name != "spreadsheet")
            {
                throw new UnreadableFileException(
                    "The file is an OpenDocument text, drawing or presentation. Only spreadsheets are read."
                );
            }

            var level = xml.Enter();
            while (xml.NextChild(level))
            {
                if (xml.Name == "table")
                {
                    ReadSheet(xml);
                }
            }
        }
    }

    private void ReadSheet(XmlCursor xml)
    {
        var name = xml.Attribute("name") ?? $"{sheets.Count + 1}";
        var sheet = new SheetBuilder(name, limits) { IsHidden = styles.Hides(xml.Attribute("style-name")) };
        sheet.AddMargins(margins);
        new OdsSheet(xml, styles, sheet).Read();
        sheets.Add(sheet.Build());
    }
}
