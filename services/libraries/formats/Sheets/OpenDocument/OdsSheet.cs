namespace GearQuote.Formats.Sheets.OpenDocument;

/// <summary>Reads one sheet of an OpenDocument spreadsheet. Equal rows and cells stand once, with a count.</summary>
internal sealed class OdsSheet(XmlCursor xml, OdsStyles styles, SheetBuilder sheet)
{
    private readonly RichText text = new();
    private readonly RichText remark = new();
    private readonly TextPool pool = new();
    private readonly List<string?> columnStyles = [];
    private int rowNumber = 1;

    private bool IsHidden => xml.Attribute("visibility") is "collapse" or "filter";

    public void Read()
    {
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            switch (xml.Name)
            {
                case "table-column":
                    ReadColumns();
                    break;
                case "table-row":
                    ReadRow();
                    break;
                case "shapes":
                    sheet.Comment(0, ReadRemark());
                    break;
                case "condition" when styles.Strikes(xml.Attribute("apply-style-name")) == true:
                    sheet.Doubt = "A conditional format of the sheet strikes cells out, and it cannot be told which.";
                    break;
            }
        }
    }

    private int Times(string attribute) => Math.Max(xml.Count(attribute) ?? 1, 1);

    private void ReadColumns()
    {
        var count = Math.Min(Times("number-columns-repeated"), SheetLimits.MostColumns - columnStyles.Count);
        if (IsHidden)
        {
            sheet.HideColumns(columnStyles.Count, count);
        }

        columnStyles.AddRange(Enumerable.Repeat(xml.Attribute("default-cell-style-name"), count));
    }

    private void ReadRow()
    {
        var isHidden = IsHidden;
        var times = Times("number-rows-repeated");
        var rowStyle = xml.Attribute("default-cell-style-name");
        var column = 0;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            var end = column + Times("number-columns-repeated");
            if (xml.Name == "table-cell")
            {
                ReadCells(column, end, rowStyle);
            }

            column = Math.Min(end, SheetLimits.MostColumns);
        }

        sheet.EndRow(rowNumber, isHidden, times);
        rowNumber = Math.Min(rowNumber + times, 1 << 28);
    }

    private void ReadCells(int first, int end, string? rowStyle)
    {
        var style = xml.Attribute("style-name") ?? rowStyle;
        sheet.Merge(new MergedRange(rowNumber, first, Times("number-rows-spanned"), Times("number-columns-spanned")));
        var cell = ReadCell();
        if (cell.IsEmpty)
        {
            return;
        }

        for (var column = first; column < end; column++)
        {
            var isStruck = styles.Strikes(style ?? columnStyles.ElementAtOrDefault(column)) == true;
            sheet.Put(column, cell.StruckIf(isStruck));
        }
    }

    private SheetCell ReadCell()
    {
        var type = xml.Attribute("value-type");
        var hasFormula = xml.Attribute("formula") is not null;
        var stored = xml.Attribute(
            type switch
            {
                "date" => "date-value",
                "time" => "time-value",
                "boolean" => "boolean-value",
                "string" => "string-value",
                _ => "value",
            }
        );
        var hasParagraph = ReadShown();
        var shown = text.Take();
        if (hasFormula && stored is null && !hasParagraph)
        {
            return SheetCell.Uncomputed;
        }

        if (stored is null || type == "error")
        {
            return shown with { Text = pool.Of(shown.Text) };
        }

        var value = ValueOf(type, stored, shown);
        var showsNothing = hasParagraph && shown.IsEmpty && value.Text != "0";
        return value.Marked(shown.Marks).StruckIf(showsNothing);
    }

    private static SheetCell ValueOf(string? type, string stored, SheetCell shown)
    {
        var number = ShownValues.Parse(stored);
        return type switch
        {
            "date" or "time" => ShownValues.Date(stored),
            "boolean" => SheetCell.OfTruth(stored is "true" or "1"),
            "percentage" when number is not null => ShownValues.Percent(number.Value),
            "float" or "currency" when number is not null => ShownValues.Number(number.Value, shown.Text),
            _ => shown.IsEmpty ? SheetCell.OfText(stored) : shown,
        };
    }

    /// <summary>Returns whether the cell has a paragraph.</summary>
    private bool ReadShown()
    {
        var hasParagraph = false;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name is "p" or "h")
            {
                hasParagraph = true;
                ReadRuns(text, isStruck: false);
                text.BreakLine();
            }
            else
            {
                // A text box is anchored to a cell that it need not be about.
                var row = xml.Name == "annotation" ? rowNumber : 0;
                sheet.Comment(row, ReadRemark());
            }
        }

        return hasParagraph;
    }

    private string ReadRemark()
    {
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            if (xml.Name == "p")
            {
                ReadRuns(remark, isStruck: false);
                remark.BreakLine();
            }
        }

        return remark.Take().Text;
    }

    private void ReadRuns(RichText target, bool isStruck, bool isRaised = false)
    {
        var level = xml.Enter();
        while (xml.NextNode(level))
        {
            if (xml.IsText)
            {
                target.Add(xml.Text(), isStruck, isRaised);
            }
            else if (xml.Name is "s" or "tab" or "line-break")
            {
                target.Add(xml.Name == "line-break" ? "\n" : " ", isStruck);
            }
            else if (xml.IsElement)
            {
                var style = xml.Attribute("style-name");
                ReadRuns(target, styles.Strikes(style) ?? isStruck, isRaised || styles.Raises(style));
            }
        }
    }
}
