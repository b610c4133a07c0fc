using System.Net;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;
using static GearQuote.Orders.Tests.Support.PipelineDouble;

namespace GearQuote.Orders.Tests;

/// <summary>All that a buyer says beside products and loads.</summary>
public sealed class WholeOrderTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    private const string Said = """
        { "language": "de", "note": "Gate 3\nmornings only", "deliveryDate": "2027-03-01",
          "contact": { "name": "Purchasing", "email": "purchasing@buyer.example", "phone": "+33 1" },
          "shipTo": { "name": "Buyer SA", "street": "1 rue de l'Usine", "postcode": "69001", "city": "Lyon", "country": "FR" },
          "billTo": { "name": "Buyer Holding", "city": "Austin", "region": "TX", "country": "US", "id": "4012345000009" },
          "lines": [{ "id": "10", "article": "471100", "typeCode": "QUOTE", "quantity": 2,
            "deliveryDate": "2027-03-15", "expectedUnitPrice": 1200.00, "optional": false }] }
        """;

    private readonly HttpClient http = server.Http;

    [Fact]
    public async Task It_comes_back_in_the_order_and_reaches_the_pipeline_and_the_webhooks()
    {
        await using var receiver = await HttpInbox.StartAsync();
        var request = Request();
        await http.CallAsync(
            "POST",
            "/v1/webhooks",
            new { url = receiver.Url, customer = (string)request["customer"] }
        );

        var answer = await http.CallAsync("POST", "/v1/orders?wait=120", request);

        await Eventually.TrueAsync(() => receiver.Requests.Count > 0);
        var sent = server.Pipeline.Seen.Single(order => order.OrderId == answer.Order.Id);
        AssertHolds(request, answer.Json);
        AssertHolds(request, System.Text.Json.JsonSerializer.SerializeToNode(sent, ContractJson.Options));
        AssertHolds(request, JsonNode.Parse(receiver.Requests[0].Body)["data"]);
    }

    [Theory]
    [InlineData("language", "\"it\"", "language")]
    [InlineData("note", "\"a\\u0000b\"", "note")]
    [InlineData("deliveryDate", "\"01.03.2027\"", "deliveryDate")]
    [InlineData("contact", """{ "email": "a@buyer.example\r\nBcc: b@buyer.example" }""", "contact.email")]
    [InlineData("contact", """{ "email": "a@buyer.example, b@buyer.example" }""", "contact.email")]
    [InlineData("contact", """{ "name": "A\nB" }""", "contact.name")]
    [InlineData("shipTo", """{ "country": "France" }""", "shipTo.country")]
    [InlineData("billTo", """{ "country": "UK" }""", "billTo.country")]
    [InlineData("billTo", """{ "zip": "1" }""", "billTo.zip")]
    [InlineData(
        "lines",
        """[{ "typeCode": "A", "quantity": 1, "expectedUnitPrice": -1 }]""",
        "lines[0].expectedUnitPrice"
    )]
    [InlineData(
        "lines",
        """[{ "typeCode": "A", "quantity": 1, "id": "1" }, { "typeCode": "A", "quantity": 1, "id": "1 " }]""",
        "lines[1].id"
    )]
    public async Task Bad_input_names_its_field(string name, string value, string field)
    {
        var request = Request();
        request[name] = JsonNode.Parse(value);

        var answer = await http.CallAsync("POST", "/v1/orders", request);

        Assert.Equal((HttpStatusCode.BadRequest, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Fact]
    public async Task Another_address_is_other_content_and_another_way_of_saying_the_same_is_a_repeat()
    {
        var request = Request();
        var first = await http.CallAsync("POST", "/v1/orders?wait=120", request);

        request["language"] = "DE-de";
        request["lines"][0].AsObject().Remove("optional");
        var repeat = await http.CallAsync("POST", "/v1/orders", request);
        request["shipTo"]["city"] = "Lille";
        var other = await http.CallAsync("POST", "/v1/orders", request);

        Assert.Equal((first.Order.Quote.Number, HttpStatusCode.Conflict), (repeat.Order.Quote.Number, other.Status));
    }

    /// <summary>The double quotes whatever it is sent, as a service of release 0.1 would.</summary>
    [Fact]
    public async Task A_lines_note_holds_the_order_until_an_engineer_has_read_it()
    {
        var held = await http.SettleAsync(SampleLines.Order(Noted("With a brake, please"), Noted(" ")));
        var review = new ReviewRequest { Decision = ReviewDecision.Approve, Reason = "It has one." };
        var approved = (await http.CallAsync("POST", $"/v1/orders/{held.Id}/review?wait=120", review)).Order;

        var finding = Assert.Single(held.Findings);
        Assert.Equal((OrderStatus.Review, null), (held.Status, held.Quote));
        Assert.Equal(("line-note", Severity.Review, 1), (finding.Rule, finding.Severity, finding.Line));
        Assert.Equal((OrderStatus.Quoted, "With a brake, please"), (approved.Status, approved.Lines[0].Note));
    }

    [Fact]
    public async Task A_setting_makes_a_lines_note_a_warning()
    {
        await using var lenient = await OrdersServer.StartAsync(("Orders:ReviewLineNotes", "false"));

        var order = await lenient.Http.SettleAsync(SampleLines.Order(Noted("Blue")));

        Assert.Equal((OrderStatus.Quoted, Severity.Warning), (order.Status, Assert.Single(order.Findings).Severity));
    }

    private static LineRequest Noted(string note) =>
        new()
        {
            TypeCode = Quote,
            Quantity = 1,
            Note = note,
        };

    private static JsonObject Request()
    {
        var request = JsonNode.Parse(Said).AsObject();
        request["customer"] = Guid.NewGuid().ToString();
        request["reference"] = "PO-7731";
        request["currency"] = "EUR";
        return request;
    }

    private static void AssertHolds(JsonObject request, JsonNode order) =>
        Assert.All(request, field => Assert.True(Holds(field.Value, order[field.Key]), field.Key));

    private static bool Holds(JsonNode said, JsonNode kept) =>
        said is JsonArray lines
            ? lines[0].AsObject().All(field => JsonNode.DeepEquals(field.Value, kept[0][field.Key]))
            : JsonNode.DeepEquals(said, kept);
}
