using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Catalog;

[Collection(nameof(PrintingServer))]
public sealed class DataSheetRouteTests(EmbeddedServer server)
{
    [Fact]
    public async Task A_sheet_has_the_published_names_and_takes_a_code_as_an_order_does()
    {
        var answer = await GetAsync("datasheet?code=stober%20p431-spss-0100-me");

        var shaft = answer.Json["dimensions"].AsArray().Single(dimension => (string)dimension["symbol"] == "d");
        Assert.Equal("P431SPSS0100ME", (string)answer.Json["typeCode"]);
        Assert.Equal(
            (22, "k6", "Output shaft diameter", "STÖBER 443054, 2.3.2"),
            ((int)shaft["value"], (string)shaft["tolerance"], (string)shaft["label"], (string)shaft["source"])
        );
        Assert.Contains(answer.As<DataSheet>().Properties, figure => figure.Name == "efficiency");
    }

    [Fact]
    public async Task Options_a_language_and_an_edition_are_taken()
    {
        var version = ShippedEdition.Value.Version;

        var answer = await GetAsync(
            $"datasheet?code=K102AG0040ME10&options=hollowShaftBoreMm=25,mountingPosition=EL1"
                + $"&language=de&version={version}"
        );

        var bore = answer.As<DataSheet>().Dimensions.Single(dimension => dimension.Symbol == "dh");
        Assert.Equal(("25", "Bohrung der Hohlwelle"), (bore.Value.Text, bore.Label));
    }

    [Fact]
    public async Task A_code_without_ratings_has_a_sheet_that_says_so()
    {
        var sheet = (await GetAsync("datasheet?code=K402AG0560MB")).As<DataSheet>();

        Assert.DoesNotContain(sheet.Ratings, figure => figure.Name == "M2N");
        Assert.True(sheet.Notes[0].NeedsReview);
        Assert.Contains(sheet.Dimensions, dimension => dimension.Symbol == "dh");
    }

    [Theory]
    [InlineData("", HttpStatusCode.BadRequest, "code")]
    [InlineData("code=K402AG0560ME20&options=cover", HttpStatusCode.BadRequest, "options")]
    [InlineData("code=K402AG0560ME20&language=xx", HttpStatusCode.BadRequest, "language")]
    [InlineData("code=K402AG0560ME20&version=0123456789abcdef", HttpStatusCode.NotFound, "version")]
    [InlineData("code=K402AG0561ME20", HttpStatusCode.NotFound, "code")]
    [InlineData("code=P231SGDS0040ME", HttpStatusCode.NotFound, "code")]
    [InlineData("code=K402AG0560ME20&options=hollowShaftBoreMm=25", HttpStatusCode.NotFound, "options")]
    [InlineData("code=K402AG0560ME20&options=mountingPosition=EL9", HttpStatusCode.NotFound, "options")]
    [InlineData("code=K402AG0560ME20&options=colour=red", HttpStatusCode.NotFound, "options")]
    public async Task What_names_no_product_is_refused_with_the_reason(
        string query,
        HttpStatusCode status,
        string field
    )
    {
        var answer = await GetAsync($"datasheet.pdf?{query}");

        Assert.Equal((status, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Fact]
    public async Task A_mistyped_code_gets_the_nearest_ones_and_no_word_of_what_an_order_needs()
    {
        var answer = await GetAsync("datasheet?code=K402AG0561ME20");

        Assert.Contains("The nearest codes: K402AG0560ME20", answer.Text);
        Assert.DoesNotContain("mounting position", answer.Text);
    }

    [Fact]
    public async Task A_sheet_is_printed_under_a_plain_file_name()
    {
        using var response = await server.Http.GetAsync(
            "/v1/catalog/datasheet.pdf?language=fr&code=KNK060-A-19/24",
            TestContext.Current.CancellationToken
        );

        Assert.Equal("application/pdf", response.Content.Headers.ContentType.MediaType);
        Assert.Equal("KNK060-A-19-24.pdf", response.Content.Headers.ContentDisposition.FileName.Trim('"'));
    }

    [Fact]
    public async Task A_quote_takes_one_sheet_for_each_of_its_products_on_request()
    {
        var order = await OrderAsync("SHEETS", ["KNK060-A-19/24", "P431SGSS0100ME", "knk060-a-19/24"]);

        var plain = Printed.Text(await BytesAsync($"/v1/orders/{order.Id}/quote.pdf"));
        var pages = Printed.Pages(await BytesAsync($"/v1/orders/{order.Id}/quote.pdf?datasheets=true&language=de"));

        Assert.DoesNotContain("Data sheet", plain);
        Assert.Single(pages, page =>
            page.StartsWith("Datenblatt zu den Positionen 1, 3 KNK060-A-19/24", StringComparison.Ordinal)
        );
        Assert.Single(pages, page =>
            page.StartsWith("Datenblatt zu Position 2 P431SGSS0100ME", StringComparison.Ordinal)
        );
        Assert.Contains($"Seite {pages.Count} von {pages.Count}", pages[^1]);
    }

    [Fact]
    public async Task A_mailed_quote_takes_the_sheets_too()
    {
        var order = await OrderAsync("MAILED", ["P431SGSS0100ME"]);

        var draft = await server.Http.CallAsync("POST", $"/v1/orders/{order.Id}/send", new { datasheets = true });

        using var bytes = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(draft.Text));
        using var mail = await MimeKit.MimeMessage.LoadAsync(bytes, TestContext.Current.CancellationToken);
        using var pdf = new MemoryStream();
        await ((MimeKit.MimePart)mail.Attachments.Single()).Content.DecodeToAsync(
            pdf,
            TestContext.Current.CancellationToken
        );
        Assert.Contains("The data sheets are at the end", mail.TextBody);
        Assert.Contains("Data sheet for line 1", Printed.Text(pdf.ToArray()));
    }

    [Fact]
    public async Task Too_many_sheets_for_one_quote_are_refused()
    {
        var order = await OrderAsync("MANY", Enumerable.Range(900, 101).Select(mm => $"VW60 – LA{mm}-A – 19/24"));

        var printed = await server.Http.CallAsync("GET", $"/v1/orders/{order.Id}/quote.pdf?datasheets=true");
        var sent = await server.Http.CallAsync("POST", $"/v1/orders/{order.Id}/send", new { datasheets = true });

        Assert.All([printed, sent], answer =>
            Assert.Equal((HttpStatusCode.RequestEntityTooLarge, "datasheets"), (answer.Status, answer.Fields[0]))
        );
    }

    private Task<Order> OrderAsync(string reference, IEnumerable<string> codes) =>
        server.Http.SettleAsync(
            new OrderRequest
            {
                Customer = "C-1001",
                Reference = reference,
                Currency = "EUR",
                Lines = [.. codes.Select(code => new LineRequest { TypeCode = code, Quantity = 1 })],
            }
        );

    private Task<byte[]> BytesAsync(string path) =>
        server.Http.GetByteArrayAsync(path, TestContext.Current.CancellationToken);

    private Task<Answer> GetAsync(string path) => server.Http.CallAsync("GET", $"/v1/catalog/{path}");
}
