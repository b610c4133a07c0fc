using System.Globalization;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>Reads one sheet of an XLSX workbook.</summary>
internal sealed class XlsxSheet(XlsxWorkbook workbook, XmlCursor xml, SheetBuilder sheet)
{
    private readonly TextPool pool = new();
    private int rowNumber;

    public void Read()
    {
        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            switch (xml.Name)
            {
                case "row":
                    ReadRow();
                    break;
                case "col" when xml.IsSet("hidden") || xml.IsZero("width"):
                    var first = xml.Count("min") ?? 1;
                    sheet.HideColumns(first - 1, (xml.Count("max") ?? first) - first + 1);
                    break;
                case "oddHeader" or "oddFooter" or "evenHeader" or "evenFooter" or "firstHeader" or "firstFooter":
                    sheet.AddMargins(PrintCodes.TextsOf(xml.Content().ToString()));
                    break;
                case "mergeCell":
                    sheet.Merge(CellAddress.ParseRange(xml.Attribute("ref")) ?? default);
                    break;
                case "cfRule" when workbook.Styles.RuleStrikes(xml.Count("dxfId")):
                    sheet.Doubt = "A conditional format of the sheet strikes cells out, and it cannot be told which.";
                    break;
            }
        }
    }

    private void ReadRow()
    {
        rowNumber = xml.Count("r") ?? rowNumber + 1;
        var isHidden = xml.IsSet("hidden") || (xml.IsZero("ht") && xml.IsSet("customHeight"));
        var column = -1;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name == "c")
            {
                column = CellAddress.Parse(xml.PlainAttribute("r"))?.Column ?? column + 1;
                sheet.Put(column, ReadCell());
            }
        }

        sheet.EndRow(rowNumber, isHidden);
    }

    private SheetCell ReadCell()
    {
        var type = xml.PlainAttribute("t");
        var style = workbook.Styles[XmlCursor.CountOf(xml.PlainAttribute("s"))];
        var hasFormula = false;
        SheetCell? value = null;
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            switch (xml.Name)
            {
                case "f":
                    hasFormula = true;
                    break;
                case "is":
                    var inline = workbook.Texts.Read(xml);
                    value = inline with { Text = pool.Of(inline.Text) };
                    break;
                case "v":
                    value = ValueOf(xml.Content(), type, style, hasFormula) ?? value;
                    break;
            }
        }

        var absent = hasFormula ? SheetCell.Uncomputed : SheetCell.Empty;
        return style.Number.Show(value ?? absent).StruckIf(style.IsStruck);
    }

    /// <summary>Null if none is stored.</summary>
    private SheetCell? ValueOf(ReadOnlySpan<char> stored, string? type, CellStyle style, bool hasFormula)
    {
        if (type is "str" or "inlineStr")
        {
            return SheetCell.OfText(LongText.Cut(XlsxTexts.Unescaped(stored)));
        }

        var isPlaceholder = hasFormula && workbook.AsksToCompute && stored is "0";
        if (stored.IsWhiteSpace() || isPlaceholder)
        {
            return null;
        }

        return type switch
        {
            "s" => SharedText(stored),
            "b" => SheetCell.OfTruth(stored.Trim() is "1" or "true"),
            "d" => ShownValues.Date(LongText.Cut(stored)),
            _ => NumberOf(stored, style),
        };
    }

    /// <summary>A failed formula has its error's name in place of the number.</summary>
    private SheetCell NumberOf(ReadOnlySpan<char> stored, CellStyle style)
    {
        var isSmallWhole =
            stored is [>= '1' and <= '9', ..] and { Length: < 10 } && !stored.ContainsAnyExceptInRange('0', '9');
        if (isSmallWhole && style.Number.IsPlain)
        {
            return new SheetCell(pool.Of(stored), CellKind.Number);
        }

        return ShownValues.Parse(stored) is { } number
            ? style.Number.Show(number, workbook.CountsFrom1904)
            : SheetCell.OfText(LongText.Cut(stored));
    }

    private SheetCell SharedText(ReadOnlySpan<char> stored)
    {
        var isIndex = int.TryParse(stored.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var index);
        return isIndex && index < workbook.SharedTexts.Count
            ? workbook.SharedTexts[index]
            : throw new InvalidDataException("A cell names a text that the workbook lacks.");
    }
}
