using System.Text;
using ClosedXML.Excel;
using GearQuote.Formats.Tables;

namespace GearQuote.Orders.Tests.Importing;

public class ReportTests
{
    private static readonly object[] Row =
    [
        "=1+1",
        "0017",
        "-2+3",
        "a,\"b\"\nc",
        "bell\u0007 \U0001F600",
        1234.50m,
        null,
        7,
    ];

    [Fact]
    public async Task In_csv_no_text_becomes_a_formula()
    {
        using var written = new MemoryStream();

        await Spreadsheets.WriteCsvAsync(written, new[] { Row }.ToAsyncEnumerable());

        Assert.Equal(
            "\uFEFF'=1+1,0017,'-2+3,\"a,\"\"b\"\"\nc\",bell\u0007 \U0001F600,1234.50,,7\r\n",
            Encoding.UTF8.GetString(written.ToArray())
        );
    }

    [Fact]
    public async Task In_xlsx_text_stays_text_and_numbers_stay_numbers()
    {
        using var written = new MemoryStream();

        await Spreadsheets.WriteXlsxAsync(written, new[] { Row }.ToAsyncEnumerable());

        using var workbook = new XLWorkbook(written);
        var cells = workbook.Worksheet(1).Row(1).Cells(1, 8).ToList();
        Assert.DoesNotContain(cells, cell => cell.HasFormula);
        Assert.Equal<XLCellValue>(
            ["=1+1", "0017", "-2+3", "a,\"b\"\nc", "bell\uFFFD \U0001F600", 1234.5, Blank.Value, 7],
            cells.Select(cell => cell.Value)
        );
    }
}
