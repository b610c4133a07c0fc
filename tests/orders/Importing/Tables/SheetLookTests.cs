using System.Text;
using ClosedXML.Excel;
using GearQuote.Contracts;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

/// <summary>A sheet is read as its author sees it.</summary>
public class SheetLookTests
{
    private static readonly object[] Line = ["C", "A", "EUR", Code, 2];
    private static readonly object[] Other = ["C", "A", "EUR", "P431SGSS0100ME", 3];

    [Theory]
    [InlineData("xlsx", "xlsx")]
    [InlineData("xls", "xls")]
    [InlineData("ods", "ods")]
    [InlineData("fods", "ods")]
    [InlineData("xml", "xml2003")]
    [InlineData("html", "html")]
    public void One_form_is_one_order_in_every_format(string ending, string format)
    {
        var reading = Files.Read(Form(ending));

        var order = reading.Only().Request;
        var first = order.Lines[0];
        Assert.Equal(
            (format, "Müller", "PO-0018", "EUR"),
            (reading.Format, order.Customer, order.Reference, order.Currency)
        );
        Assert.Equal(
            [("10", 2, "EL1", null), ("20", 3, "EL1", "with feet")],
            order.Lines.Select(line => (line.Id, line.Quantity, line.Options["mountingPosition"].Text, line.Note))
        );
        Assert.Equal(
            new SteadyLoad
            {
                SpeedRpm = 30,
                TorqueNm = 140.5,
                RadialForceN = 6000,
            },
            first.Application.Steady
        );
        Assert.Equal((new DateOnly(2027, 3, 1), 1062.45m), (first.DeliveryDate, first.ExpectedUnitPrice));
        Assert.Equal(
            [
                $"The row is hidden, so its line of \"50\" × \"{Code}\" was left out.",
                $"The row is struck out, so its line of \"60\" × \"{Code}\" was left out.",
            ],
            reading.Problems.Select(problem => problem.Message)
        );
    }

    [Theory]
    [InlineData(2, "0.00\" hp\"", 1.491399743165)]
    [InlineData(1500, "0\" W\"", 1.5)]
    [InlineData("1500", "0\" W\"", 1.5)]
    [InlineData(1500, "0.0,\" kW\"", 1.5)]
    [InlineData(1.234, "0.0", 1.234)]
    [InlineData(1.234, "#,##0.0_);(#,##0.0)", 1.234)]
    public void A_unit_in_a_cells_format_counts_and_its_rounding_does_not(object stored, string format, double powerKw)
    {
        var workbook = Files.Workbook(
            sheet => sheet.Cell(2, 7).Style.NumberFormat.Format = format,
            [.. Headings, "speed", "power"],
            [.. Line, 30, stored]
        );

        Assert.Equal(powerKw, Files.Read(workbook).OnlyLine().Application.Steady.PowerKw);
    }

    [Fact]
    public void A_quantity_that_is_struck_out_in_part_rejects_the_order()
    {
        var reading = Read(sheet =>
        {
            var text = sheet.Cell(3, 5).Clear().CreateRichText();
            text.AddText("5").SetStrikethrough();
            text.AddText("3").SetStrikethrough(false);
        });

        Assert.Contains(
            "row 3, column quantity: The cell is struck out",
            Assert.Single(reading.Findings(Severity.Error))
        );
    }

    [Fact]
    public void A_quantity_that_is_merged_over_two_products_is_held() =>
        Assert.Contains("merged", Assert.Single(Read(sheet => sheet.Range("E2:E3").Merge()).Findings(Severity.Review)));

    [Fact]
    public void A_line_that_is_two_rows_tall_counts_once()
    {
        var reading = Read(sheet =>
        {
            sheet.Range("D2:D3").Merge();
            sheet.Range("E2:E3").Merge();
        });

        Assert.Equal([(Code, 2)], reading.Lines);
        reading.AssertGoesThrough();
    }

    [Fact]
    public void Of_two_columns_for_the_quantity_the_one_that_is_shown_counts()
    {
        var workbook = Files.Workbook(sheet => sheet.Column(5).Hide(), [.. Headings, "Qty"], [.. Line, 7]);

        var reading = Files.Read(workbook);

        Assert.Equal([(Code, 7)], reading.Lines);
        Assert.Single(reading.Findings(Severity.Review));
    }

    [Fact]
    public void A_hidden_sheet_adds_no_line()
    {
        var reading = Read(sheet => sheet.CopyTo("Old").Hide());

        Assert.Equal(2, reading.Lines.Count);
        Assert.Equal(2, reading.Findings(Severity.Review).Count);
    }

    [Fact]
    public void A_sheet_whose_name_takes_it_back_holds_its_orders() =>
        Assert.Contains("Cancelled", Assert.Single(Read(sheet => sheet.Name = "Cancelled").Findings(Severity.Review)));

    [Fact]
    public void A_rule_that_strikes_cells_out_holds_the_order()
    {
        var reading = Read(sheet =>
            sheet.Range("A2:E3").AddConditionalFormat().WhenIsTrue("$E2>2").Font.SetStrikethrough()
        );

        Assert.Contains("conditional format", Assert.Single(reading.Findings(Severity.Review)));
    }

    [Fact]
    public void A_formula_without_its_result_counts_only_in_a_column_that_is_used()
    {
        var inTotal = Read(sheet =>
        {
            sheet.Cell(1, 6).Value = "Line total";
            sheet.Cell(2, 6).FormulaA1 = "E2*100";
        });
        var inQuantity = Read(sheet => sheet.Cell(3, 5).Clear().FormulaA1 = "E2*2");

        inTotal.AssertGoesThrough();
        Assert.StartsWith("row 3, column quantity: The cell holds a formula", inQuantity.Findings(Severity.Error)[0]);
    }

    [Fact]
    public void A_cover_sheet_gives_its_fields_to_the_lines_on_the_next()
    {
        var workbook = Files.Workbook(
            sheet =>
                sheet
                    .Workbook.AddWorksheet("Lines")
                    .Cell(1, 1)
                    .InsertData(new object[][] { ["Type", "Qty"], [Code, 2] }),
            ["Customer:", "C-7"],
            ["Order no.", "PO-7"],
            ["Currency", "CHF"]
        );

        var reading = Files.Read(workbook);

        reading.AssertGoesThrough();
        var order = reading.Only().Request;
        Assert.Equal(("C-7", "PO-7", "CHF"), (order.Customer, order.Reference, order.Currency));
    }

    [Theory]
    [InlineData("Our general terms apply", "", true)]
    [InlineData("Payment must be made in 30 days", "", true)]
    [InlineData("All units must be ATEX", "", false)]
    [InlineData("This order is cancelled", "", false)]
    [InlineData("P431SGSS0100ME", "4", false)]
    [InlineData("471100", "4", false)]
    [InlineData("Remarks", "as last time", false)]
    public void Another_sheet_stops_the_order_if_it_may_change_it(string first, string second, bool goesThrough)
    {
        var reading = Read(sheet =>
            sheet.Workbook.AddWorksheet("More").Cell(1, 1).InsertData(new object[][] { [first, second] })
        );

        Assert.Equal(goesThrough, reading.GoesThrough());
    }

    [Theory]
    [InlineData("<html><body><p>Please log in</p></body></html>", "without a table")]
    [InlineData("<table><tr><td>type<td>qty<tr><td>K402<td>1", "cut short")]
    [InlineData("<Workbook><Worksheet><Table><Row>", "cut short")]
    public void Markup_that_is_no_whole_table_is_named(string text, string cause) =>
        Assert.Contains(cause, Files.Read(Encoding.UTF8.GetBytes(text)).OnlyError().Message);

    private static Reading Read(Action<IXLWorksheet> change) =>
        Files.Read(Files.Workbook(change, Headings, Line, Other));
}
