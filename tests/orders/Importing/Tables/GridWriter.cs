using System.IO.Compression;
using System.Security;
using System.Text;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>A sheet's row of texts, with the look that a format can give it.</summary>
internal sealed record GridRow(List<string> Cells, bool IsHidden = false, int Struck = -1);

/// <summary>Saves the same sheets in each format that is text, or packed text.</summary>
internal static class GridWriter
{
    public static byte[] Write(string format, List<List<GridRow>> sheets) =>
        format switch
        {
            "xlsx" => Pack(XlsxParts(sheets)),
            "ods" => Pack(new() { ["content.xml"] = Utf8(Ods(sheets)) }),
            "xml2003" => Utf8(Xml2003(sheets)),
            "html" => Utf8($"<html><body>{Each(sheets, HtmlTable)}</body></html>"),
            _ => Utf8(Each(sheets, rows => Each(rows, row => $"{string.Join(';', row.Cells)}\n") + "\n")),
        };

    public static byte[] Pack(Dictionary<string, byte[]> parts)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in parts)
            {
                var entry = archive.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(2026, 1, 1);
                using var part = entry.Open();
                part.Write(bytes);
            }
        }

        return packed.ToArray();
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static string Each<T>(IEnumerable<T> items, Func<T, string> write) => string.Concat(items.Select(write));

    private static string Cells(GridRow row, Func<string, bool, string> write) =>
        Each(row.Cells.Index(), cell => write(SecurityElement.Escape(cell.Item), cell.Index == row.Struck));

    private static string HtmlTable(List<GridRow> rows)
    {
        return $"<table>{Each(rows, row => $"<tr{(row.IsHidden ? " hidden" : "")}>{Cells(row, Cell)}</tr>")}</table>";

        static string Cell(string text, bool isStruck) => isStruck ? $"<td><s>{text}</s></td>" : $"<td>{text}</td>";
    }

    private static string Xml2003(List<List<GridRow>> sheets)
    {
        return "<Workbook><Styles><Style ID='1'><Font StrikeThrough='1'/></Style></Styles>"
            + Each(sheets.Index(), sheet => $"<Worksheet Name='S{sheet.Index}'>{Each(sheet.Item, Row)}</Worksheet>")
            + "</Workbook>";

        static string Row(GridRow row) => $"<Row Hidden='{(row.IsHidden ? 1 : 0)}'>{Cells(row, Cell)}</Row>";

        static string Cell(string text, bool isStruck) =>
            $"<Cell StyleID='{(isStruck ? 1 : 0)}'><Data Type='String'>{text}</Data></Cell>";
    }

    private static string Ods(List<List<GridRow>> sheets)
    {
        return "<document-content><style name='1'><text-properties text-line-through-style='solid'/></style>"
            + $"<body><spreadsheet>{Each(sheets, rows => $"<table>{Each(rows, Row)}</table>")}</spreadsheet></body>"
            + "</document-content>";

        static string Row(GridRow row) =>
            $"<table-row visibility='{(row.IsHidden ? "collapse" : "visible")}'>{Cells(row, Cell)}</table-row>";

        static string Cell(string text, bool isStruck) =>
            $"<table-cell style-name='{(isStruck ? 1 : 0)}'><p>{text}</p></table-cell>";
    }

    private static Dictionary<string, byte[]> XlsxParts(List<List<GridRow>> sheets)
    {
        var numbers = Enumerable.Range(0, sheets.Count).ToList();
        var parts = numbers.ToDictionary(
            number => $"xl/{number}.xml",
            number => Utf8($"<worksheet><sheetData>{Each(sheets[number], Row)}</sheetData></worksheet>")
        );
        parts["xl/workbook.xml"] = Utf8(
            $"<workbook>{Each(numbers, at => $"<sheet name='S{at}' id='{at}'/>")}</workbook>"
        );
        parts["xl/_rels/workbook.xml.rels"] = Utf8(
            $"<Relationships>{Each(numbers, at => $"<Relationship Id='{at}' Target='{at}.xml'/>")}</Relationships>"
        );
        parts["xl/styles.xml"] = Utf8(
            "<styleSheet><fonts><font/><font><strike/></font></fonts>"
                + "<cellXfs><xf/><xf fontId='1'/></cellXfs></styleSheet>"
        );
        return parts;

        static string Row(GridRow row) => $"<row hidden='{(row.IsHidden ? 1 : 0)}'>{Cells(row, Cell)}</row>";

        static string Cell(string text, bool isStruck) =>
            $"<c t='inlineStr' s='{(isStruck ? 1 : 0)}'><is><t>{text}</t></is></c>";
    }
}
