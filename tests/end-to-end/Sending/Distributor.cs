using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Sending;

/// <summary>A server with a seller, a logo, a customer, prices and a mail server, from the examples in docs.</summary>
public sealed class Distributor : IAsyncLifetime
{
    public const string Collection = "Distributor";

    private EmbeddedServer server;

    internal MailServer Mail { get; } = new();

    internal HttpClient Http => server.Http;

    /// <summary>Two gear units for Dupont SA, and an optional one.</summary>
    internal static OrderRequest Order() =>
        SampleLines.Order(
            SampleLines.Passing with
            {
                Id = "10",
                Article = "471100",
            },
            new LineRequest
            {
                Id = "20",
                TypeCode = "P431SGSS0100ME",
                Quantity = 1,
                Optional = true,
            }
        ) with
        {
            Customer = "dupont sa",
            ShipTo = new()
            {
                Name = "Dupont SA, usine 2",
                Street = "1 rue de l'Usine",
                Postcode = "69001",
                City = "Lyon",
                Country = "FR",
            },
        };

    internal static string Example(string name) => File.ReadAllText(Checkout.PathOf($"docs/examples/{name}"));

    internal static async Task FurnishAsync(HttpClient http)
    {
        const string Prices = """
            { "currency": "EUR", "validFrom": "2020-01-01", "customerDiscounts": [{ "customer": "Dupont SA", "percent": 10 }],
              "prices": [{ "product": "K402", "price": 1300, "leadDays": 21 }, { "product": "P431", "price": 640.50 }] }
            """;
        (await http.CallAsync("PUT", "/v1/price-lists/main", Prices)).As<JsonNode>();
        (await http.CallAsync("PUT", "/v1/seller", Example("seller.json"))).As<JsonNode>();
        (await http.CallAsync("POST", "/v1/customers", Example("customers.csv"))).As<JsonNode>();
        (await http.PutAsync("/v1/seller/logo", new ByteArrayContent(Pngs.Striped(300, 80)))).EnsureSuccessStatusCode();
    }

    public async ValueTask InitializeAsync()
    {
        Mail.Start();
        server = await EmbeddedServer.StartAsync([("GearQuote:Demo", "false"), .. Mail.Settings]);
        await FurnishAsync(Http);
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        await Mail.DisposeAsync();
    }
}

[CollectionDefinition(Distributor.Collection)]
public sealed class WithDistributor : ICollectionFixture<Distributor>;
