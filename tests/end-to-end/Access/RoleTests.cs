using System.Diagnostics;
using System.Net;
using System.Text.RegularExpressions;
using GearQuote.Api.Access;
using GearQuote.Testing;
using Microsoft.AspNetCore.Routing;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>One server with keys and the example price list.</summary>
public sealed class RoleTests(RoleTests.Fixture fixture) : IClassFixture<RoleTests.Fixture>
{
    private const string Lines =
        """ "lines": [{ "typeCode": "K402AG0560ME20", "quantity": 1, "options": { "mountingPosition": "EL1" } }] """;

    private readonly KeyedServer server = fixture.Server;

    [Fact]
    public async Task Every_route_has_a_rule_which_holds_for_every_role_and_for_none()
    {
        var routes = ((IEndpointRouteBuilder)server.App)
            .DataSources.SelectMany(source => source.Endpoints)
            .OfType<RouteEndpoint>()
            .SelectMany(route =>
                (route.Metadata.GetMetadata<HttpMethodMetadata>()?.HttpMethods ?? ["GET"]).Select(method =>
                    RouteRules.NameOf(method, route)
                )
            )
            .ToHashSet();
        Assert.Empty(
            routes
                .Except(RouteRules.All.Select(rule => rule.Route))
                .Select(route => $"{route} needs a line in RouteRules.")
        );
        Assert.Empty(
            RouteRules
                .All.Select(rule => rule.Route)
                .Except(routes)
                .Select(route => $"{route} has a rule, but is no route.")
        );

        foreach (
            var (role, customer) in KeyRequest
                .RoleNames.Select(role => (role, (string)null))
                .Concat([("shop", "C-1"), ("erp", "C-1"), (null, null)])
        )
        {
            var key = role is null ? null : await server.KeyAsync(role, customer);
            var held = role is null ? Roles.None : Enum.Parse<Roles>(role, ignoreCase: true);
            (string, string)[] headers = held == Roles.Publishable ? [("Origin", KeyedServer.ShopOrigin)] : [];
            foreach (var rule in RouteRules.All)
            {
                HttpStatusCode? expected =
                    rule.Roles is null ? null
                    : role is null ? Unauthorized
                    : (rule.Roles & held) == 0 || (customer is not null && rule.Bound == Bound.Refused) ? Forbidden
                    : null;

                var status = await server.StatusAsync(
                    key,
                    Regex.Replace(rule.Route.Replace("{documentName}", "v1"), "{[^}]*}", "1"),
                    null,
                    headers
                );

                Assert.Equal(
                    (rule.Route, role, customer, expected),
                    (
                        rule.Route,
                        role,
                        customer,
                        status is Unauthorized or Forbidden or InternalServerError ? status : (HttpStatusCode?)null
                    )
                );
            }
        }
    }

    [Theory]
    [InlineData("shop", "POST /v1/orders/1/review")]
    [InlineData("erp", "POST /v1/orders/1/review")]
    [InlineData("shop", "GET /v1/price-lists/main")]
    [InlineData("operator", "PUT /v1/price-lists/main")]
    [InlineData("operator", "POST /v1/webhooks")]
    [InlineData("operator", "GET /v1/keys")]
    [InlineData("operator", "POST /v1/keys")]
    [InlineData("operator", "DELETE /v1/keys/1")]
    [InlineData("erp", "GET /v1/values")]
    [InlineData("operator", "POST /v1/values/recount")]
    [InlineData("administrator", "POST /health/live")]
    public async Task A_role_may_not(string role, string call) =>
        Assert.Equal(Forbidden, await server.StatusAsync(await server.KeyAsync(role), call));

    [Fact]
    public void Nothing_in_the_api_is_open_and_an_orders_routes_keep_to_its_customer() =>
        Assert.All(RouteRules.All, rule =>
        {
            Assert.False(rule.Route.Contains(" /v1/") && rule.Roles is null, rule.Route);
            Assert.False(
                rule.Route.Contains(" /v1/orders/{id}") && rule.Bound is not (Bound.OwnOrder or Bound.Refused),
                rule.Route
            );
        });

    [Fact]
    public async Task A_bound_key_sees_only_its_customers_orders()
    {
        var (own, other) = (await server.KeyAsync("erp", "C-own"), await server.KeyAsync("erp", "C-other"));
        var mine = await server.JsonAsync(own, "POST /v1/orders?wait=120", Order("C-own"));
        var theirs = await server.JsonAsync(other, "POST /v1/orders?wait=120", Order("C-other"));

        Assert.Equal("the erp", (string)mine["history"][0]["by"]);
        Assert.Equal(
            [(string)mine["id"]],
            (await server.JsonAsync(own, "GET /v1/orders"))["items"].AsArray().Select(order => (string)order["id"])
        );
        Assert.Equal(Forbidden, await server.StatusAsync(own, "GET /v1/orders?customer=C-other"));
        Assert.Equal(Forbidden, await server.StatusAsync(own, "POST /v1/orders", Order("C-other")));
        Assert.Equal(OK, await server.StatusAsync(own, $"GET /v1/orders/{mine["id"]}/quote.pdf"));
        foreach (var rule in RouteRules.All.Where(rule => rule.Bound == Bound.OwnOrder))
        {
            Assert.Equal(
                (rule.Route, NotFound),
                (
                    rule.Route,
                    await server.StatusAsync(
                        own,
                        rule.Route.Replace("{id}", (string)theirs["id"]).Replace("{revision}", "1")
                    )
                )
            );
        }
    }

    [Fact]
    public async Task A_bound_key_sees_only_its_customers_prices()
    {
        var (favoured, other) = (await server.KeyAsync("erp", "C-1001"), await server.KeyAsync("erp", "C-2"));

        Assert.Equal(
            1093.50m,
            (decimal)(await server.JsonAsync(favoured, "POST /v1/checks", $"{{{Lines}}}"))["quote"]["total"]
        );
        Assert.Equal(
            1215m,
            (decimal)(await server.JsonAsync(other, "POST /v1/checks", $"{{{Lines}}}"))["quote"]["total"]
        );
        Assert.Equal(
            Forbidden,
            await server.StatusAsync(other, "POST /v1/checks", $$"""{ "customer": "C-1001", {{Lines}} }""")
        );
        Assert.Single((await server.JsonAsync(favoured, "GET /v1/price-lists/main"))["customerDiscounts"].AsArray());
        Assert.Empty((await server.JsonAsync(other, "GET /v1/price-lists/main"))["customerDiscounts"].AsArray());
    }

    [Fact]
    public async Task A_bound_key_sees_no_net_price_of_another_and_an_alias_opens_no_order_of_another()
    {
        const string Prices = """
            { "currency": "SEK", "validFrom": "2020-01-01", "prices": [{ "product": "K402", "price": 9 },
              { "product": "K402", "price": 8, "customer": "C-8" }, { "product": "K402", "price": 7, "customer": "C-7" }] }
            """;
        var administrator = await server.KeyAsync("administrator");
        await server.JsonAsync(administrator, "PUT /v1/price-lists/net", Prices);
        await server.JsonAsync(administrator, "PUT /v1/customers/C-8", """{ "aliases": ["Eight"] }""");
        var order = await server.JsonAsync(administrator, "POST /v1/orders?wait=120", Order("Eight", "SEK"));
        var key = await server.KeyAsync("erp", "C-8");

        var list = await server.JsonAsync(key, "GET /v1/price-lists/net");

        Assert.Equal([9, 8], list["prices"].AsArray().Select(entry => (int)entry["price"]));
        Assert.Equal(8, (decimal)order["quote"]["total"]);
        Assert.Equal(NotFound, await server.StatusAsync(key, $"GET /v1/orders/{order["id"]}"));
        Assert.Equal(Forbidden, await server.StatusAsync(key, "POST /v1/orders", Order("Eight")));
    }

    [Fact]
    public async Task A_key_past_its_rate_gets_429_with_retry_after_and_others_go_on()
    {
        var key = await server.KeyAsync("shop", rate: 1);
        Assert.Equal(OK, await server.StatusAsync(null, "GET /v1/orders", null, ("X-API-Key", key)));

        using var refused = await server.SendAsync(key, "GET /v1/orders");

        Assert.Equal(TooManyRequests, refused.StatusCode);
        Assert.InRange(refused.Headers.RetryAfter.Delta.Value.TotalSeconds, 3, 60);
        Assert.Equal(OK, await server.StatusAsync(await server.KeyAsync("shop"), "GET /v1/orders"));
    }

    [Fact]
    public async Task A_quote_accepted_after_the_price_list_changed_keeps_its_prices_and_a_bad_list_changes_nothing()
    {
        var key = await server.KeyAsync("administrator");
        await server.JsonAsync(key, "PUT /v1/price-lists/swiss?currency=CHF", "product;price\nK402;13,75");
        Assert.Equal(
            BadRequest,
            await server.StatusAsync(key, "PUT /v1/price-lists/swiss?currency=CHF", "product;price\nK402;99\nP431;x")
        );
        var quoted = await server.JsonAsync(key, "POST /v1/orders?wait=120", Order("C-early", "CHF"));

        await server.JsonAsync(key, "PUT /v1/price-lists/swiss?currency=CHF", "product;price\nK402;20");
        var accepted = await server.JsonAsync(key, $"POST /v1/orders/{quoted["id"]}/accept");
        var later = await server.JsonAsync(key, "POST /v1/orders?wait=120", Order("C-late", "CHF"));

        Assert.Equal(
            ("accepted", 13.75m, 20m),
            ((string)accepted["status"], (decimal)accepted["quote"]["total"], (decimal)later["quote"]["total"])
        );
        Assert.Equal(quoted["quote"].ToJsonString(), accepted["quote"].ToJsonString());
    }

    [Fact]
    public async Task The_checkout_of_the_shop_guide_mends_a_code_and_accepts_its_quote()
    {
        var node = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "node.exe" : "node"))
            .FirstOrDefault(File.Exists);
        Assert.SkipWhen(node is null, "Node.js is not installed.");
        using var folder = new TempFolder();
        using var checkout = Process.Start(
            new ProcessStartInfo(node, [Checkout.PathOf("docs/examples/checkout.mjs"), "CART-1"])
            {
                WorkingDirectory = folder.Path,
                RedirectStandardOutput = true,
                Environment = { ["GEARQUOTE_URL"] = server.Url, ["GEARQUOTE_API_KEY"] = await server.KeyAsync("shop") },
            }
        );

        var output = await checkout.StandardOutput.ReadToEndAsync().WaitAsync(Eventually.Patience);

        Assert.Matches(
            @"taking K402AG0560ME20\s+Cart: pass, 2187\.00 EUR\s+Quote Q-[\d-]+: 2187\.00 EUR\s+Order \w+ is accepted",
            output
        );
        Assert.StartsWith("%PDF", File.ReadLines(Directory.GetFiles(folder.Path, "Q-*.pdf").Single()).First());
    }

    private static string Order(string customer, string currency = "EUR") =>
        $$"""{ "customer": "{{customer}}", "reference": "PO-1", "currency": "{{currency}}", {{Lines}} }""";

    public sealed class Fixture : IAsyncLifetime
    {
        private readonly TempFolder data = new();

        internal KeyedServer Server { get; private set; }

        public async ValueTask InitializeAsync()
        {
            Server = await KeyedServer.StartAsync(data);
            await Server.JsonAsync(
                await Server.KeyAsync("administrator"),
                "PUT /v1/price-lists/main",
                await File.ReadAllTextAsync(Checkout.PathOf("docs/examples/prices.csv"))
            );
        }

        public async ValueTask DisposeAsync()
        {
            await Server.DisposeAsync();
            data.Dispose();
        }
    }
}
