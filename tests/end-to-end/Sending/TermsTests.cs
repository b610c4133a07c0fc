using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Sending;

/// <summary>What the records, the language and an operator do to an order.</summary>
[Collection(Distributor.Collection)]
public sealed class TermsTests(Distributor seller)
{
    private readonly HttpClient http = seller.Http;

    [Fact]
    public async Task A_delivery_address_without_a_country_says_which_tax_was_taken()
    {
        var whole = Distributor.Order();

        var stated = await http.SettleAsync(whole);
        var assumed = await http.SettleAsync(
            Distributor.Order() with
            {
                ShipTo = whole.ShipTo with { Country = null },
            }
        );

        Assert.DoesNotContain(stated.Findings, finding => finding.Rule == "tax-country-assumed");
        Assert.Contains(assumed.Findings, finding => finding.Rule == "tax-country-assumed");
    }

    [Fact]
    public async Task A_quote_keeps_the_seller_and_the_customer_as_they_were_and_the_next_gets_the_new_ones()
    {
        var request = Distributor.Order() with { Customer = "Changing AG", ShipTo = null };
        await http.CallAsync(
            "PUT",
            "/v1/customers/changing ag",
            """{ "name": "Before", "address": { "country": "DE" } }"""
        );
        var first = await http.SettleAsync(request);

        await http.CallAsync(
            "PUT",
            "/v1/customers/changing ag",
            """{ "name": "After", "address": { "country": "JP" } }"""
        );
        await http.CallAsync("PUT", "/v1/seller", """{ "name": "Renamed" }""");
        var second = await http.SettleAsync(request with { Reference = "second" });
        var page = await http.CallAsync(
            "GET",
            (string)(await http.CallAsync("POST", $"/v1/orders/{first.Id}/link")).Json["url"]
        );
        await http.CallAsync("PUT", "/v1/seller", Distributor.Example("seller.json"));

        Assert.Equal((new QuoteTax(19, 494m), 3094m), (first.Quote.Tax, first.Quote.Gross));
        Assert.Equal(
            ("Renamed", "After", null, null),
            (second.Quote.Seller.Name, second.Quote.Customer.Name, second.Quote.Tax, second.Quote.Gross)
        );
        Assert.Matches("(?s)Example Antriebe GmbH.*Before", page.Text);
    }

    [Theory]
    [InlineData("{}", "name")]
    [InlineData(
        """{ "name": "A", "taxes": [{ "countries": ["DE", "EU"], "percent": 19 }] }""",
        "taxes[0].countries[1]"
    )]
    [InlineData("""{ "name": "A", "taxes": [{ "countries": [], "percent": 19 }] }""", "taxes[0].countries")]
    [InlineData("""{ "name": "A", "taxes": [{ "percent": 119 }] }""", "taxes[0].percent")]
    [InlineData("""{ "name": "A", "taxes": [{ "countries": ["DE"] }] }""", "taxes[0].percent")]
    [InlineData("""{ "name": "A", "terms": { "xx": "?" } }""", "terms")]
    public async Task A_bad_seller_names_its_field(string body, string field) =>
        Assert.Equal([field], (await http.CallAsync("PUT", "/v1/seller", body)).Fields);

    [Fact]
    public async Task An_order_and_its_cart_are_told_alike_where_the_price_and_the_date_are_not_the_buyers()
    {
        var today = DateOnly.FromDateTime(DateTime.UtcNow);
        var asked = SampleLines.Passing with { ExpectedUnitPrice = 1100 };
        var met = SampleLines.Passing with { ExpectedUnitPrice = 1170, DeliveryDate = today.AddDays(22) };
        var request = Distributor.Order() with
        {
            Language = "en",
            DeliveryDate = today.AddDays(20),
            Lines = [asked, met],
        };

        var order = await http.SettleAsync(request);
        var cart = request.CopyParticularsTo(new CheckRequest { Customer = request.Customer, Lines = request.Lines });
        var check = (await http.CallAsync("POST", "/v1/checks", cart)).As<CheckResult>();

        Assert.Equal((OrderStatus.Quoted, 21), (order.Status, order.Quote.Lines[0].LeadDays));
        Assert.Equal(
            [("price-differs", Severity.Warning, 1), ("date-not-met", Severity.Warning, 1)],
            order.Findings.Select(finding => (finding.Rule, finding.Severity, finding.Line.Value))
        );
        Assert.Equal("Line 1 costs 1170.00 EUR a piece, not 1100.00 as expected.", order.Findings[0].Message);
        Assert.Equal(order.Findings, check.Quote.Findings);
        Assert.Equal((order.Quote.Tax, order.Quote.Gross), (check.Quote.Tax, check.Quote.Gross));
    }

    [Fact]
    public async Task A_discount_goes_with_an_approval_or_makes_a_revision_that_keeps_the_approval()
    {
        var held = await http.SettleAsync(
            Distributor.Order() with
            {
                Lines = [SampleLines.TooHot with { Note = "Bleu" }],
            }
        );
        var review = new ReviewRequest
        {
            Decision = ReviewDecision.Approve,
            Reason = "Cooled",
            Discounts = Off(10),
        };
        var path = $"/v1/orders/{held.Id}/discounts?wait=120";

        var early = await http.CallAsync("POST", path, new { discounts = Off(5) });
        var approved = (await http.CallAsync("POST", $"/v1/orders/{held.Id}/review?wait=120", review)).Order;
        var bad = await http.CallAsync(
            "POST",
            path,
            """{ "discounts": [{ "line": 2, "percent": 0, "reason": " " }] }"""
        );
        var revised = (await http.CallAsync("POST", path, new { discounts = Off(20) })).Order;
        var repeated = (await http.CallAsync("POST", path, new { discounts = Off(20) })).Order;

        Assert.Equal("line-note", Assert.Single(held.Findings).Rule);
        Assert.Equal(["status"], early.Fields);
        Assert.Equal(["discounts[0].line", "discounts[0].percent", "discounts[0].reason"], bad.Fields);
        Assert.Equal((2106m, 1872m, 2), (approved.Quote.Total, revised.Quote.Total, revised.Revision));
        Assert.Equal((revised.Quote.Number, "Trade fair"), (repeated.Quote.Number, revised.Discounts[0].Reason));
    }

    [Theory]
    [InlineData(
        "/v1/checks",
        """ "lines": [{ "typeCode": "K402AG0560ME20", "quantity": 1 }] """,
        "Die Einbaulage muss angegeben werden"
    )]
    [InlineData("/v1/configure", """ "series": "K" """, "Hohlwelle mit Passfedernut")]
    [InlineData(
        "/v1/selections",
        """ "application": { "steady": { "speedRpm": 50, "torqueNm": 900000 } } """,
        "den Grenzwert von"
    )]
    public async Task A_question_is_answered_in_its_language_with_the_same_rules(
        string route,
        string fields,
        string german
    )
    {
        var english = await http.CallAsync("POST", route, $$"""{ {{fields}} }""");
        var answer = await http.CallAsync("POST", route, $$"""{ "language": "de", {{fields}} }""");
        var unknown = await http.CallAsync("POST", route, $$"""{ "language": "xx", {{fields}} }""");

        Assert.Contains(german, answer.Text);
        Assert.DoesNotContain(german, english.Text);
        Assert.Equal(Machine(english.Json), Machine(answer.Json));
        Assert.Equal(["language"], unknown.Fields);
    }

    [Fact]
    public async Task A_French_order_can_be_read_in_English()
    {
        var order = await http.SettleAsync(Distributor.Order());

        var english = (await http.CallAsync("GET", $"/v1/orders/{order.Id}?language=en")).Order;

        Assert.Equal(
            ("Réducteur à couple conique", "Helical bevel gear unit"),
            (order.Lines[0].Product.Name, english.Lines[0].Product.Name)
        );
        Assert.Contains("Couple équivalent", order.Lines[0].Sizing.Checks.Select(check => check.Name));
    }

    private static LineDiscount[] Off(decimal percent) =>
        [
            new()
            {
                Line = 1,
                Percent = percent,
                Reason = "Trade fair",
            },
        ];

    /// <summary>The parts of an answer that a program acts on.</summary>
    private static IEnumerable<string> Machine(JsonNode node) =>
        node switch
        {
            JsonObject fields => fields.Select(field => field.Value).SelectMany(Machine),
            JsonArray items => items.SelectMany(Machine),
            JsonValue value
                when System.Text.RegularExpressions.Regex.IsMatch(
                    value.GetPath(),
                    @"(rule|value|typeCode|verdict|allowed.*)$"
                ) => [value.ToString()],
            _ => [],
        };
}
