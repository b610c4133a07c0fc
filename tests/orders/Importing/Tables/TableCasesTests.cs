using GearQuote.Contracts;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Imports;
using static GearQuote.Orders.Tests.Importing.Tables.Samples;

namespace GearQuote.Orders.Tests.Importing.Tables;

public class TableCasesTests
{
    [Theory]
    [InlineData("o-continuation.csv", "csv", "CR-1: 2 3", true)]
    [InlineData("o-form.xlsx", "xlsx", "FORM-1: 2", true)]
    [InlineData("o-format-ref.xlsx", "xlsx", "000017: 2, PO-0018: 2, 26-0019: 2", false)]
    [InlineData("o-html.xls", "html", "HT-1: 2", false)]
    [InlineData("o-merged-option.xlsx", "xlsx", "MO-1: 2 3", false)]
    [InlineData("o-notes-sheet.xlsx", "xlsx", "NS-1: 2", true)]
    [InlineData("o-sheet.ods", "ods", "OD-1: 2", false)]
    [InlineData("o-totals-type.csv", "csv", "TT-2: 2", true)]
    [InlineData("o-two-tables.csv", "csv", "TB-1: 2, TB-2: 3", false)]
    [InlineData("o-xml2003.xls", "xml2003", "X3-1: 2", false)]
    public void A_sound_file_is_read_without_a_problem(string name, string format, string orders, bool hasNote)
    {
        var reading = Files.Read(Case(name));

        var requests = reading.Orders.ConvertAll(order => order.Request);
        var read = requests.Select(order =>
            $"{order.Reference}: {string.Join(' ', order.Lines.Select(line => line.Quantity))}"
        );
        Assert.Empty(reading.Problems);
        Assert.Equal((format, orders, hasNote), (reading.Format, string.Join(", ", read), reading.Notes.Count > 0));
        Assert.All(requests, order => Assert.Equal(("C-1001", "EUR"), (order.Customer, order.Currency)));
        Assert.All(requests.SelectMany(order => order.Lines), line =>
            Assert.Equal((Code, "EL1"), (line.TypeCode, line.Options["mountingPosition"].Text))
        );
    }

    [Fact]
    public void A_merged_option_holds_for_both_lines() =>
        Assert.Equal(
            ["true", "true"],
            Files.Read(Case("o-merged-option.xlsx")).Only().Request.Lines.Select(line => line.Options["atex"].Text)
        );

    [Fact]
    public void A_sheet_of_terms_becomes_the_orders_note() =>
        Assert.Equal("Delivery DAP works\nPayment 30 days", Files.Read(Case("o-notes-sheet.xlsx")).Only().Request.Note);

    [Theory]
    [InlineData("o-hidden-row.xlsx", "hidden")]
    [InlineData("o-struck-row.xlsx", "struck out")]
    public void A_row_that_its_author_took_back_is_left_out_and_holds_the_order(string name, string cause)
    {
        var reading = Files.Read(Case(name));

        Assert.Equal([(Code, 2)], reading.Lines);
        Assert.StartsWith($"row 3: The row is {cause}", Assert.Single(reading.Findings(Severity.Review)));
    }

    [Fact]
    public void A_row_of_formulas_without_results_rejects_the_order_and_names_its_cell()
    {
        var reading = Files.Read(Case("o-formula-uncached-row.xlsx"));

        Assert.Equal(["FR-1"], reading.Rejected);
        Assert.Equal("row 3, column customer", reading.Problems[0].Location);
        Assert.Contains("formula without its result", reading.Problems[0].Message);
    }

    [Fact]
    public void A_sheet_of_lines_without_a_header_rejects_their_order() =>
        Assert.Equal(["P2-1"], Files.Read(Case("o-second-sheet-lost.xlsx")).Rejected);

    [Fact]
    public void An_export_from_SAP_is_read_with_its_item_as_the_lines_id()
    {
        var reading = Files.Read(Case("o-sap-headings.csv"), new ImportCall("test", "C-1001"));

        var expected = new LineRequest
        {
            Id = "10",
            TypeCode = Code,
            Quantity = 2,
            ExpectedUnitPrice = 1200,
            DeliveryDate = new DateOnly(2027, 2, 1),
        };
        Assert.Empty(reading.Problems);
        Assert.Equal(("4500001234", expected), (reading.Only().Request.Reference, reading.OnlyLine()));
    }

    [Theory]
    [InlineData("x-two-sheets.xlsx")]
    [InlineData("x-two-article-columns.csv")]
    public void A_cross_reference_list_has_both_articles(string name)
    {
        var (list, problems) = ArticleList.Read(Case(name), Files.Columns);

        Assert.Empty(problems);
        Assert.Equal([("A-1", Code), ("A-2", Code)], list.Articles.Select(entry => (entry.Article, entry.TypeCode)));
    }

    [Fact]
    public void A_cross_reference_list_in_a_code_page_gets_a_note_and_follows_the_setting()
    {
        var cyrillic = TextDecoder.FindCodePage("windows-1251");
        var bytes = Case("x-code-page.csv");

        var assumed = ArticleList.Read(bytes, Files.Columns).List;
        var configured = ArticleList.Read(bytes, Files.Columns, cyrillic).List;

        Assert.Contains("read as windows-1252", Assert.Single(assumed.Notes));
        Assert.Equal(cyrillic.GetString(bytes).Split('\n')[1].Split(',')[0], configured.Articles[0].Article);
        Assert.NotEqual(assumed.Articles[0].Article, configured.Articles[0].Article);
    }

    [Fact]
    public void A_cross_reference_list_reports_what_it_passes_over()
    {
        var workbook = Files.Workbook(
            sheet => sheet.Row(3).Hide(),
            ["article", "type", "Motor shaft [in]", "weight", "deleted"],
            ["A-1", Code, 1, 40, ""],
            ["A-2", Code, "", "", ""],
            ["A-3", Code, "", "", "x"]
        );

        var list = ArticleList.Read(workbook, Files.Columns).List;

        Assert.Equal((OptionValue)25.4, Assert.Single(list.Articles).Options["motorShaftDiameterMm"]);
        Assert.Equal(
            [
                "Not used, since the name is unknown: row 1, column weight.",
                "Left out, since it is hidden: row 3.",
                "Left out, since it is marked as withdrawn: row 4.",
            ],
            list.Notes
        );
    }
}
