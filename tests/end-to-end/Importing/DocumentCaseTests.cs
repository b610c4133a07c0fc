using System.Net;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Importing;

/// <summary>The documents that release 0.1 misread, and the way of an answer.</summary>
public sealed class DocumentCaseTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    private const string Code = "K402AG0560ME20";

    private HttpClient Http => server.Http;

    [Fact]
    public async Task Sixty_kilonewtons_are_not_sixty_newtons()
    {
        var order = (await ImportAsync("o-opentrans-funit.xml")).Order;
        var inKilograms = await Http.ImportAsync(
            Case("o-opentrans-funit.xml").With(">kN<", ">kg<").With("FU-2", "FU-3")
        );

        Assert.Equal((OrderStatus.Rejected, 60_000), (order.Status, order.Lines[0].Application.Steady.RadialForceN));
        Assert.Equal("unreadable-line", inKilograms.Order.Findings[0].Rule);
    }

    [Fact]
    public async Task A_schedule_is_one_line_with_all_its_pieces_and_dates()
    {
        var order = (await ImportAsync("o-edifact-schedule.edi")).Order;

        Assert.Equal((OrderStatus.Quoted, 10), (order.Status, order.Lines.Single().Quantity));
        order
            .Findings.Single(finding => finding.Rule == "delivery-schedule")
            .Message.Has("4 (2027-01-15), 6 (2027-02-15)");
    }

    [Theory]
    [InlineData("o-edifact-line-deleted.edi", "marked as deleted")]
    [InlineData("o-edifact-bgm230.edi", "changes the order \"ED-2\"")]
    [InlineData("o-idoc-header-deleted.xml", "cancels the order \"4500000001\"")]
    [InlineData("o-cxml-return.xml", "is a return")]
    public async Task Deletions_changes_and_returns_are_never_bought(string name, string cause)
    {
        var imported = await ImportAsync(name);

        imported.Errors.Has(cause);
        Assert.All(imported.Orders, order => Assert.Equal(OrderStatus.Rejected, order.Status));
    }

    [Fact]
    public async Task A_lines_note_is_kept_and_held()
    {
        var order = (await ImportAsync("o-ubl-note.xml")).Order;

        Assert.Equal(
            (OrderStatus.Review, "Must be ATEX zone 1, with food-grade oil"),
            (order.Status, order.Lines[0].Note)
        );
    }

    [Fact]
    public async Task Another_price_than_the_buyers_is_answered_as_changed()
    {
        var order = (await ImportAsync("o-ubl-price-date.xml")).Order;

        Assert.Equal(
            (50m, new DateOnly(2026, 12, 21), "Sampletown"),
            (order.Lines[0].ExpectedUnitPrice.Value, order.Lines[0].DeliveryDate.Value, order.ShipTo.City)
        );
        foreach (var answer in new[] { await Http.AnswerAsync(order), await Http.AnswerAsync(order, ".xml") })
        {
            answer.Has("OrderResponseCode>CA<");
            answer.Has("LineStatusCode>3<");
        }
    }

    [Fact]
    public async Task Lines_are_answered_by_the_buyers_ids()
    {
        var order = (await ImportAsync("o-ubl-line-ids.xml")).Order;

        foreach (var answer in new[] { await Http.AnswerAsync(order), await Http.AnswerAsync(order, ".xml") })
        {
            Assert.Equal(["2", "1", "30"], Regex.Matches(answer, "<cbc:LineID>(.*)<").Select(id => id.Groups[1].Value));
        }

        (await Http.AnswerAsync(order, "?format=x12")).Has("PO1*30*1*EA*");
        Assert.Equal(
            HttpStatusCode.BadRequest,
            (await Http.CallAsync("GET", $"/v1/orders/{order.Id}/response?format=pdf")).Status
        );
    }

    [Fact]
    public async Task The_lines_currency_goes_before_that_of_the_import() =>
        Assert.Equal("CHF", (await ImportAsync("o-ubl-line-currency.xml", "&currency=EUR")).Order.Currency);

    [Theory]
    [InlineData("o-cxml-marketplace.xml", "CT-4", "")]
    [InlineData("o-idoc-padded-material.xml", "4500000002", "")]
    [InlineData("o-x12-850.edi", "X12-1", "")]
    [InlineData("o-order-x.xml", "OX-1", "&customer=C-1001&currency=EUR")]
    public async Task A_document_is_read_for_its_buyer_and_product(string name, string reference, string query)
    {
        var imported = await ImportAsync(name, query);

        var order = imported.Order;
        Assert.Equal(
            ("C-1001", reference, "EUR", Code, 2, ""),
            (
                order.Customer,
                order.Reference,
                order.Currency,
                order.Lines.Single().TypeCode,
                order.Lines[0].Quantity,
                imported.Errors
            )
        );
    }

    [Fact]
    public async Task A_gtin_is_looked_up_as_an_article()
    {
        (await ImportAsync("o-edifact-gtin.edi")).Errors.Has("no article \"4000000000013\"");
        await Http.ListArticlesAsync("C-1001", $"article,typeCode,mountingPosition\n04000000000013,{Code},EL1\n");

        var order = (await Http.ImportAsync(Case("o-edifact-gtin.edi"))).Order;

        Assert.Equal(
            (OrderStatus.Quoted, Code, "4000000000013"),
            (order.Status, order.Lines[0].TypeCode, order.Lines[0].Gtin)
        );
    }

    [Fact]
    public async Task The_watched_folder_answers_each_order_in_its_own_format()
    {
        using var folder = new TempFolder();
        await using var watching = await EmbeddedServer.StartAsync(
            ("GearQuote:Imports:Folder", folder.Path),
            ("GearQuote:Imports:QuietSeconds", "0.1")
        );
        await watching.Http.ListArticlesAsync();
        var expected = new Dictionary<string, string>
        {
            ["ubl.xml"] = "order_response:3",
            ["edifact.edi"] = "ORDRSP",
            ["x12.edi"] = "ST*855",
            ["cxml.xml"] = "ConfirmationRequest",
        };

        foreach (var name in expected.Keys)
        {
            File.WriteAllText(Path.Combine(folder.Path, name), Erp.Document(name, name));
        }

        await Eventually.TrueAsync(() => Directory.GetFiles(folder.Path).Length == 0);
        foreach (var (name, passage) in expected)
        {
            var pattern = $"{Path.GetFileNameWithoutExtension(name)}.*.response{Path.GetExtension(name)}";
            File.ReadAllText(Assert.Single(Directory.GetFiles(Path.Combine(folder.Path, "done"), pattern)))
                .Has(passage);
        }
    }

    private static string Case(string name) =>
        File.ReadAllText(Checkout.PathOf($"tests/orders/Importing/cases/{name}"));

    private async Task<Imported> ImportAsync(string name, string query = "")
    {
        await Http.ListArticlesAsync("C-1001", Case("xref.csv"));
        return await Http.ImportAsync(Case(name), query);
    }
}
