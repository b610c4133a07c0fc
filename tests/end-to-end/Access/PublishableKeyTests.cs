using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GearQuote.Api.Access;
using Microsoft.Extensions.DependencyInjection;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>What a key that stands in a shop's pages can and cannot do.</summary>
public sealed class PublishableKeyTests(RoleTests.Fixture fixture) : IClassFixture<RoleTests.Fixture>
{
    private const string Shop = "https://shop.example";
    private const string Allowed = "Access-Control-Allow-Origin";
    private const string Lines =
        """ "lines": [{ "typeCode": "K402AG0560ME20", "quantity": 1, "options": { "mountingPosition": "EL1" } }] """;

    private readonly KeyedServer server = fixture.Server;

    private ApiKeys Keys => server.App.Services.GetRequiredService<ApiKeys>();

    /// <summary>The routes are written out, so that a slip in the rules cannot pass.</summary>
    [Fact]
    public async Task Of_all_routes_it_and_its_preflights_reach_only_those_to_browse_configure_select_and_check()
    {
        string[] expected =
        [
            "GET /v1/catalog/datasheet",
            "GET /v1/catalog/datasheet.pdf",
            "GET /v1/catalog/products",
            "GET /v1/catalog/series",
            "GET /v1/catalog/series/{id}",
            "POST /v1/checks",
            "POST /v1/configure",
            "POST /v1/selections",
        ];
        var key = await KeyAsync(Shop);
        List<string> reached = [];
        List<string> announced = [];

        foreach (var rule in RouteRules.All.Where(rule => rule.Roles is not null))
        {
            var call = Regex.Replace(rule.Route, "{[^}]*}", "1");
            if (await server.StatusAsync(key, call, null, ("Origin", Shop)) != Forbidden)
            {
                reached.Add(rule.Route);
            }

            if (await PreflightAsync(call, Shop) is not null)
            {
                announced.Add(rule.Route);
            }
        }

        Assert.Equal(expected, reached.Order(StringComparer.Ordinal));
        Assert.Equal(expected, announced.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("Origin", Shop, true)]
    [InlineData("Referer", Shop + "/gears?page=2", true)]
    [InlineData("Origin", "https://other.example", false)]
    [InlineData("Origin", "http://shop.example", false)]
    [InlineData("Origin", "https://shop.example:8443", false)]
    [InlineData("Origin", "https://shop.example.other.example", false)]
    [InlineData("Origin", "null", false)]
    [InlineData("Accept", "*/*", false)]
    public async Task It_works_from_its_own_origins_only(string header, string value, bool works)
    {
        await KeyAsync("https://other.example");
        var key = await KeyAsync("HTTPS://Shop.example:443/");

        using var answer = await server.SendAsync(key, "GET /v1/catalog/series", null, (header, value));

        Assert.Equal(works ? OK : Forbidden, answer.StatusCode);
        Assert.Equal(works ? Shop : null, AllowedBy(answer));
    }

    [Fact]
    public async Task No_secret_key_and_no_revoked_one_opens_an_answer_to_another_site()
    {
        const string Gone = "https://gone.example";
        var (key, _) = await Keys.CreateAsync(Request(Gone));
        using var secret = await server.SendAsync(
            await server.KeyAsync("shop"),
            "GET /v1/catalog/series",
            null,
            ("Origin", Gone)
        );
        Assert.Null(AllowedBy(secret));
        Assert.Equal(Gone, await PreflightAsync("POST /v1/checks", Gone));

        await Keys.RevokeAsync(key.Id);

        Assert.Null(await PreflightAsync("POST /v1/checks", Gone));
    }

    [Fact]
    public async Task It_gets_list_prices_and_cannot_tell_whether_a_customer_exists()
    {
        await server.JsonAsync(
            await server.KeyAsync("administrator"),
            "PUT /v1/customers/C-1001",
            """{ "language": "fr" }"""
        );
        var key = await KeyAsync(Shop);

        var open = await CheckAsync(key, $"{{{Lines}}}");
        var known = await CheckAsync(key, $$"""{ "customer": "C-1001", {{Lines}} }""");
        var unknown = await CheckAsync(key, $$"""{ "customer": "C-none", {{Lines}} }""");

        Assert.Equal(1215m, (decimal)open["quote"]["total"]);
        Assert.Equal(403, (int)known["status"]);
        Assert.Equal(unknown["errors"].ToJsonString(), known["errors"].ToJsonString());
    }

    [Fact]
    public async Task The_page_can_read_that_its_body_is_too_large_and_that_its_rate_is_reached()
    {
        var key = await KeyAsync(Shop, rate: 1);
        var body = $"{{{Lines}{new string(' ', Caller.MostBytesIfPublishable)}}}";
        Assert.Equal(Forbidden, await server.StatusAsync(key, "GET /v1/catalog/series"));

        using var large = await server.SendAsync(key, "POST /v1/checks", body, ("Origin", Shop));
        using var again = await server.SendAsync(key, "GET /v1/catalog/series", null, ("Origin", Shop));

        Assert.Equal((RequestEntityTooLarge, Shop), (large.StatusCode, AllowedBy(large)));
        Assert.Equal((TooManyRequests, Shop), (again.StatusCode, AllowedBy(again)));
        Assert.Equal(["Retry-After"], again.Headers.GetValues("Access-Control-Expose-Headers"));
    }

    /// <summary>Release 0.1 reads a key's roles as a token's are read, and gives none for another name.</summary>
    [Fact]
    public async Task It_is_stored_under_no_role_that_an_earlier_release_or_a_token_knows()
    {
        var (key, _) = await Keys.CreateAsync(Request(Shop) with { Roles = ["Publishable", "administrator"] });

        Assert.Equal(["publishable"], key.Roles);
        Assert.Equal(Roles.None, Caller.RolesOf(key.Roles));
    }

    [Theory]
    [InlineData("publishable", null, null, "origin")]
    [InlineData("publishable", "*", null, "origin")]
    [InlineData("publishable", "https://*.shop.example", null, "origin")]
    [InlineData("publishable", "shop.example", null, "origin")]
    [InlineData("publishable", Shop + "/gears", null, "origin")]
    [InlineData("publishable", "https://user@shop.example", null, "origin")]
    [InlineData("publishable", Shop, "C-1", "customer")]
    [InlineData("publishable,shop", Shop, null, "role")]
    [InlineData("shop", Shop, null, "origin")]
    [InlineData("publishable", "http://[::1]:3000", null, null)]
    public void A_request_for_one_is_checked(string roles, string origin, string customer, string faultyField)
    {
        var request = new KeyRequest("a shop", roles.Split(','), customer) { Origins = origin is null ? [] : [origin] };

        Assert.Equal(faultyField, request.Check()?.Field);
    }

    [Fact]
    public void An_origin_is_kept_as_a_browser_sends_it() =>
        Assert.Equal("https://xn--zahnrder-4za.example", Origins.Read("https://Zahnräder.example/"));

    private static KeyRequest Request(string origin, int? rate = null) =>
        new("the shop's pages", ["publishable"], null, rate) { Origins = [origin] };

    private static string AllowedBy(HttpResponseMessage answer) =>
        answer.Headers.TryGetValues(Allowed, out var origins) ? origins.Single() : null;

    private async Task<string> KeyAsync(string origin, int? rate = null) =>
        (await Keys.CreateAsync(Request(origin, rate))).Secret;

    private async Task<JsonNode> CheckAsync(string key, string cart)
    {
        using var answer = await server.SendAsync(key, "POST /v1/checks", cart, ("Origin", Shop));
        return JsonNode.Parse(await answer.Content.ReadAsStringAsync());
    }

    private async Task<string> PreflightAsync(string call, string origin)
    {
        var parts = call.Split(' ');
        using var answer = await server.SendAsync(
            null,
            $"OPTIONS {parts[1]}",
            null,
            ("Origin", origin),
            ("Access-Control-Request-Method", parts[0])
        );
        return AllowedBy(answer);
    }
}
