using System.Net;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests;

public sealed class CustomerTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    private readonly HttpClient http = server.Http;

    [Fact]
    public async Task A_customer_is_found_by_any_name_in_any_case_and_its_orders_keep_their_own_identity()
    {
        await PutAsync(
            "Großmann AG",
            """{ "language": "DE", "paymentTerms": "30 Tage", "aliases": ["4012345000009"] }"""
        );

        string[] names = ["Großmann AG", "GROSSMANN  AG", "4012345000009"];
        var orders = await Task.WhenAll(
            names.Select(name =>
                http.SettleAsync(OrdersServer.Order("QUOTE") with { Customer = name, Reference = "1" })
            )
        );

        Assert.Equal(3, orders.DistinctBy(order => order.Id).Count());
        Assert.Equal(names, orders.Select(order => order.Customer));
        Assert.All(orders, order => Assert.Equal(("de", "30 Tage"), (order.Language, SentWith(order).PaymentTerms)));
        Assert.Null(SentWith(await http.SettleAsync(OrdersServer.Order("QUOTE") with { Customer = "Grossmann" })));
    }

    [Fact]
    public async Task A_name_has_one_customer_and_is_free_again_once_that_gives_it_up()
    {
        await PutAsync("A/1", """{ "aliases": ["shared"] }""");

        var asAlias = await PutAsync("A-2", """{ "aliases": ["own", "SHARED"] }""");
        var asId = await PutAsync("Shared", "{}");
        await PutAsync("a/1", "{}");
        await PutAsync("A-2", """{ "aliases": ["SHARED"] }""");

        Assert.Equal((HttpStatusCode.Conflict, "aliases[1]"), (asAlias.Status, Assert.Single(asAlias.Fields)));
        Assert.Equal((HttpStatusCode.Conflict, "id"), (asId.Status, Assert.Single(asId.Fields)));
        Assert.Equal(("A-2", "a/1"), ((await GetAsync("shared")).Id, (await GetAsync("A/1")).Id));
        Assert.Equal(HttpStatusCode.NotFound, (await http.CallAsync("DELETE", "/v1/customers/shared")).Status);
        Assert.Equal(HttpStatusCode.NoContent, (await http.CallAsync("DELETE", "/v1/customers/a-2")).Status);
        Assert.Equal(HttpStatusCode.NotFound, (await http.CallAsync("GET", "/v1/customers/shared")).Status);
    }

    [Theory]
    [InlineData("""{ "id": "another" }""", "id")]
    [InlineData("""{ "vatId": "n/a" }""", "vatId")]
    [InlineData("""{ "language": "xx" }""", "language")]
    [InlineData("""{ "aliases": [" "] }""", "aliases[0]")]
    [InlineData("""{ "address": { "country": "Germany" } }""", "address.country")]
    [InlineData("""{ "contact": { "email": "nobody" } }""", "contact.email")]
    public async Task A_bad_record_names_its_field(string body, string field) =>
        Assert.Equal([field], (await PutAsync("bad", body)).Fields);

    [Fact]
    public async Task A_German_table_adds_customers_and_leaves_what_it_has_no_column_for()
    {
        const string Table = """
            Kundenliste
            Kundennummer;Firma;Straße;PLZ;Ort;Land;USt-IdNr.;Sprache;GLN;Weitere Namen;Umsatz
            T-1;Müller GmbH;Am Wehr 1;01067;Dresden;Deutschland;DE123456789;Deutsch;4011111000005;Mueller|MÜLLER;12
            T-2;Dupont SA;;;Lyon;fr;;fr_FR;;;
            """;
        await PutAsync("t-1", """{ "name": "Old", "paymentTerms": "14 Tage" }""");

        var dry = await http.CallAsync("POST", "/v1/customers?dryRun=true", Table);
        var before = await GetAsync("T-1");
        var loaded = await http.CallAsync("POST", "/v1/customers", Table);

        var first = await GetAsync("mueller");
        Assert.Equal((false, "Old"), ((bool)dry.Json["stored"], before.Name));
        Assert.Equal((1, 1), ((int)loaded.Json["added"], (int)loaded.Json["replaced"]));
        Assert.Contains("Umsatz", loaded.Json["warnings"].ToJsonString());
        Assert.Equal(
            new PostalAddress
            {
                Street = "Am Wehr 1",
                Postcode = "01067",
                City = "Dresden",
                Country = "DE",
            },
            first.Address
        );
        Assert.Equal(("Müller GmbH", "de", "14 Tage"), (first.Name, first.Language, first.PaymentTerms));
        Assert.Equal(["4011111000005", "Mueller", "MÜLLER"], first.Aliases);
        Assert.Equal("fr", (await GetAsync("T-2")).Language);
    }

    [Theory]
    [InlineData("id,country\nU-1,DE\nU-2,Atlantis", "row 3, address.country")]
    [InlineData("id,name\nU-1,A\nu-1,B", "row 3, id")]
    [InlineData("id,aliases\nU-1,x9\nU-2,X9", "row 3, aliases[0]")]
    [InlineData("id,name\nU-1,A\n,B", "row 3, id")]
    [InlineData("id,name,vatId\nU-1,A,\nU-2,B", "row 3")]
    [InlineData("id;gln\nU-1;4,01111E+12", "row 2")]
    [InlineData("name,city\nU-1,Lyon", "body")]
    public async Task A_table_with_a_problem_says_where_and_changes_nothing(string table, string place)
    {
        Assert.Equal([place], (await http.CallAsync("POST", "/v1/customers", table)).Fields);
        Assert.Equal(HttpStatusCode.NotFound, (await http.CallAsync("GET", "/v1/customers/U-1")).Status);
    }

    [Fact]
    public async Task An_ERPs_split_columns_and_short_names_are_understood()
    {
        const string Table = """
            Debitor;Name 1;Name 2;Straße;Hausnummer;PLZ;Länderkennzeichen;Sprache;Zahlungsziel
            V-1;Müller;GmbH & Co. KG;Am Wehr;1a;1067;D;D;30 Tage
            """;

        var loaded = await http.CallAsync("POST", "/v1/customers", Table);

        var customer = await GetAsync("V-1");
        Assert.Equal(
            ("Müller GmbH & Co. KG", "de", "30 Tage"),
            (customer.Name, customer.Language, customer.PaymentTerms)
        );
        Assert.Equal(("Am Wehr 1a", "DE"), (customer.Address.Street, customer.Address.Country));
        Assert.Contains("leading zero", loaded.Json["warnings"].ToJsonString());
    }

    [Fact]
    public async Task The_list_has_each_customer_once_in_pages()
    {
        await http.CallAsync("POST", "/v1/customers", "id,alias\nzz3,z-a\nZZ1,z-b\nzz2,z-c");

        List<string> ids = [];
        for (var after = ""; after is not null; )
        {
            var page = (await http.CallAsync("GET", $"/v1/customers?limit=2&after={after}")).As<JsonNode>();
            ids.AddRange(page["items"].AsArray().Select(customer => (string)customer["id"]));
            after = (string)page["next"];
        }

        Assert.Equal(["ZZ1", "zz2", "zz3"], ids.Where(id => id[0] is 'z' or 'Z'));
    }

    private CustomerDetails SentWith(Order order) =>
        server.Pipeline.Seen.First(sent => sent.OrderId == order.Id).CustomerDetails;

    private Task<Answer> PutAsync(string id, string body) =>
        http.CallAsync("PUT", $"/v1/customers/{Uri.EscapeDataString(id)}", body);

    private async Task<CustomerDetails> GetAsync(string name) =>
        (await http.CallAsync("GET", $"/v1/customers/{Uri.EscapeDataString(name)}")).As<CustomerDetails>();
}
