namespace GearQuote.Formats.Sheets.Excel;

/// <summary>
/// Reads the XML Spreadsheet of Excel 2003, which many programs export under the name of an XLS file.
/// </summary>
internal sealed class Xml2003Workbook
{
    private readonly XmlCursor xml;
    private readonly SheetLimits limits = new();
    private readonly RichText text = new();
    private readonly Dictionary<string, CellStyle> styles = [];
    private readonly Dictionary<int, string?> columnStyles = [];

    private Xml2003Workbook(XmlCursor xml) => this.xml = xml;

    public static List<Sheet> Read(TextReader characters)
    {
        using var xml = new XmlCursor(characters);
        return new Xml2003Workbook(xml).ReadSheets();
    }

    private static NumberStyle NumberStyleOf(string? format) =>
        format switch
        {
            "Percent" => NumberStyle.Percent,
            "General Date" or "Long Date" or "Medium Date" or "Short Date" => NumberStyle.Date,
            "Euro Currency" => new NumberStyle("0.00 \"€\""),
            null or "General Number" or "Currency" or "Fixed" or "Standard" or "Scientific" => NumberStyle.General,
            "Yes/No" or "True/False" or "On/Off" => NumberStyle.General,
            _ => new NumberStyle(format),
        };

    private List<Sheet> ReadSheets()
    {
        List<Sheet> sheets = [];
        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            if (xml.Name == "Style")
            {
                ReadStyle();
            }
            else if (xml.Name == "Worksheet")
            {
                sheets.Add(ReadSheet());
            }
        }

        return sheets;
    }

    private CellStyle StyleOf(string? id) => styles.GetValueOrDefault(id ?? "Default", CellStyle.Plain);

    private void ReadStyle()
    {
        var id = xml.Attribute("ID") ?? "";
        var style = StyleOf(xml.Attribute("Parent"));
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name == "Font")
            {
                style = style with { IsStruck = xml.IsSet("StrikeThrough") };
            }
            else if (xml.Name == "NumberFormat")
            {
                style = style with { Number = NumberStyleOf(xml.Attribute("Format")) };
            }
        }

        styles[id] = style;
    }

    private Sheet ReadSheet()
    {
        var sheet = new SheetBuilder(xml.Attribute("Name") ?? "", limits);
        columnStyles.Clear();
        var columns = 0;
        var rows = 0;
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            switch (xml.Name)
            {
                case "Column":
                    columns = ReadColumns(sheet, (xml.Count("Index") ?? columns + 1) - 1);
                    break;
                case "Row":
                    var number = xml.Count("Index") ?? rows + 1;
                    rows = Math.Min(number + (xml.Count("Span") ?? 0), SheetLimits.MostRows * 2);
                    ReadRow(sheet, number);
                    break;
                case "Header" or "Footer":
                    sheet.AddMargins(PrintCodes.TextsOf(xml.Attribute("Data") ?? ""));
                    break;
                case "Visible":
                    sheet.IsHidden = xml.Content().Trim() is "SheetHidden" or "SheetVeryHidden";
                    break;
            }
        }

        return sheet.Build();
    }

    /// <summary>Returns the column after them.</summary>
    private int ReadColumns(SheetBuilder sheet, int first)
    {
        var end = Math.Min(first + 1 + (xml.Count("Span") ?? 0), SheetLimits.MostColumns);
        if (xml.IsSet("Hidden") || xml.IsZero("Width"))
        {
            sheet.HideColumns(first, end - first);
        }

        var style = xml.Attribute("StyleID");
        for (var column = first; column < end; column++)
        {
            columnStyles[column] = style;
        }

        return end;
    }

    private void ReadRow(SheetBuilder sheet, int number)
    {
        var isHidden = xml.IsSet("Hidden") || xml.IsZero("Height");
        var rowStyle = xml.Attribute("StyleID");
        var next = 0;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            var column = (xml.Count("Index") ?? next + 1) - 1;
            var across = xml.Count("MergeAcross") ?? 0;
            next = Math.Min(column + 1 + across, SheetLimits.MostColumns);
            sheet.Merge(new MergedRange(number, column, 1 + (xml.Count("MergeDown") ?? 0), 1 + across));

            var style = StyleOf(xml.Attribute("StyleID") ?? rowStyle ?? columnStyles.GetValueOrDefault(column));
            sheet.Put(column, ReadCell(sheet, number, style).StruckIf(style.IsStruck));
        }

        sheet.EndRow(number, isHidden);
    }

    private SheetCell ReadCell(SheetBuilder sheet, int row, CellStyle style)
    {
        var absent = xml.Attribute("Formula") is null ? SheetCell.Empty : SheetCell.Uncomputed;
        SheetCell? value = null;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name == "Data")
            {
                value = ReadData(style);
            }
            else if (xml.Name == "Comment")
            {
                ReadRuns(isStruck: false);
                sheet.Comment(row, text.Take().Text);
            }
        }

        return value ?? absent;
    }

    /// <summary>Null if no value is stored.</summary>
    private SheetCell? ReadData(CellStyle style)
    {
        var type = xml.Attribute("Type");
        ReadRuns(isStruck: false);
        var written = text.Take();
        if (written.IsEmpty && type != "String")
        {
            return null;
        }

        return type switch
        {
            "Number" when ShownValues.Parse(written.Text) is { } number => style.Number.Show(number),
            "DateTime" => ShownValues.Date(written.Text),
            "Boolean" => SheetCell.OfTruth(written.Text is "1" or "true"),
            _ => style.Number.Show(written),
        };
    }

    private void ReadRuns(bool isStruck, bool isRaised = false)
    {
        var level = xml.Enter();
        while (xml.NextNode(level))
        {
            if (xml.IsElement)
            {
                ReadRuns(isStruck || xml.Name == "S", isRaised || xml.Name is "Sup" or "Sub");
            }
            else if (xml.IsText)
            {
                text.Add(xml.Text(), isStruck, isRaised);
            }
        }
    }
}
