using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Orders.Demo;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Pipeline;

public sealed class EmbeddedServerTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    private HttpClient Http => server.Http;

    [Fact]
    public async Task The_demo_has_orders_with_a_spread_of_outcomes()
    {
        List<Order> samples = [];
        await Eventually.TrueAsync(async () =>
            (samples = await Http.ListAsync("channel=demo")).Count(order => order.Status != OrderStatus.Received)
            == DemoFiles.Samples().Count
        );

        Assert.Equal(
            [OrderStatus.Quoted, OrderStatus.Rejected, OrderStatus.Review],
            samples.Select(order => order.Status).Distinct().Order()
        );
        Assert.All(samples.Where(order => order.Quote is not null), order => Assert.True(order.Quote.Demo));
    }

    [Fact]
    public async Task A_cart_gets_verdicts_and_prices_line_by_line_and_stores_nothing()
    {
        var cart = (
            await Http.CallAsync(
                "POST",
                "/v1/checks",
                new CheckRequest { Customer = "window-shopper", Lines = [Passing, Mistyped, Overloaded] }
            )
        ).As<CheckResult>();

        Assert.Equal(
            [(Verdict.Pass, Verdict.Pass), (Verdict.Fail, Verdict.Skipped), (Verdict.Pass, Verdict.Fail)],
            cart.Lines.Select(line => (line.Validation.Verdict, line.Sizing.Verdict))
        );
        Assert.Equal([true, false, false], cart.Quote.Lines.Select(price => price?.UnitPrice > 0));
        Assert.Equal((Verdict.Fail, null), (cart.Verdict, cart.Quote.Total));
        Assert.Empty(await Http.ListAsync("customer=window-shopper"));
    }

    [Fact]
    public async Task An_engineer_can_approve_an_open_point_and_give_a_price_but_not_lift_a_failed_check()
    {
        var held = await Http.SettleAsync(Order(TooHot) with { Currency = "CHF" });
        var rejected = await Http.SettleAsync(Order(TooHot, Overloaded));
        const string approval =
            """{"decision":"approve","reason":"The maker has confirmed 55 °C.","prices":[{"line":1,"unitPrice":1250.50}]}""";

        var approved = (await Http.CallAsync("POST", $"/v1/orders/{held.Id}/review?wait=120", approval)).Order;

        Assert.Equal((OrderStatus.Quoted, 2501.00m), (approved.Status, approved.Quote.Total));
        Assert.Equal(
            HttpStatusCode.Conflict,
            (await Http.CallAsync("POST", $"/v1/orders/{rejected.Id}/review", approval)).Status
        );
    }

    [Fact]
    public async Task The_longest_order_with_the_wordiest_results_settles()
    {
        var strays = Enumerable.Range(0, 50).ToDictionary(n => $"option{n}", OptionValue (n) => (double)n);

        var order = await Http.SettleAsync(Order([.. Enumerable.Repeat(Overloaded with { Options = strays }, 1000)]));

        Assert.Equal(
            (OrderStatus.Rejected, 1000),
            (order.Status, order.Lines.Count(line => line.Validation.Findings[^1].Rule == "results-shortened"))
        );
    }

    [Fact]
    public async Task The_API_describes_itself_on_a_page_that_stays_on_this_host()
    {
        var document = (await Http.CallAsync("GET", "/openapi/v1.json")).Json;
        var page = await Http.CallAsync("GET", "/docs/");

        Assert.Equal(
            "#/components/schemas/OrderRequest",
            (string)
                document["paths"]["/v1/orders"]["post"]["requestBody"]["content"]["application/json"]["schema"]["$ref"]
        );
        Assert.Contains(
            "quoted",
            document["components"]["schemas"]["OrderStatus"]["enum"].AsArray().Select(status => (string)status)
        );
        Assert.Contains("openapi/v1.json", page.Text, StringComparison.Ordinal);
        Assert.DoesNotContain("//", page.Text, StringComparison.Ordinal);
        Assert.StartsWith(
            "default-src 'self'",
            page.Headers.GetValues("Content-Security-Policy").Single(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Metrics_count_orders_by_status()
    {
        await Http.SettleAsync(Order(Passing));

        await Eventually.TrueAsync(async () =>
            (await Http.GetStringAsync("/metrics"))
                .Split('\n')
                .Any(line =>
                    line.StartsWith("gearquote_orders_total{", StringComparison.Ordinal)
                    && line.Contains("status=\"quoted\"", StringComparison.Ordinal)
                )
        );
    }
}
