using System.Net;
using GearQuote.Contracts;
using GearQuote.Orders.Desk.Values;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Model;
using GearQuote.Orders.Retention;
using GearQuote.Orders.Tests.Support;
using GearQuote.Platform.Storage;
using GearQuote.Testing;
using static GearQuote.Orders.Tests.Support.PipelineDouble;

namespace GearQuote.Orders.Tests;

/// <summary>Every piece is quoted at 10.</summary>
public sealed class ValueTests : IAsyncLifetime
{
    private OrdersServer server;

    private HttpClient Http => server.Http;

    private DocumentStore Store => server.Part<DocumentStore>();

    public async ValueTask InitializeAsync() => server = await OrdersServer.StartAsync();

    public ValueTask DisposeAsync() => server.DisposeAsync();

    [Fact]
    public async Task Each_order_counts_once_as_it_stands_in_its_own_currency_and_goes_with_its_customer()
    {
        await ReviseAsync(await PlaceAsync(Quote, 99), Quote, 1);
        await ActAsync(await PlaceAsync(Quote, 6), "accept");
        await ActAsync(await PlaceAsync(Quote, 2), "cancel");
        await ReviseAsync(await PlaceAsync(Reject, 1), Quote, 3);
        await ActAsync(await PlaceAsync(Reject, 1), "cancel");
        await ReviseAsync(await PlaceAsync(Quote, 50), Reject, 1);
        await PlaceAsync(Hold, 1);
        await Http.SettleAsync(OrdersServer.Order(Quote, 7) with { Currency = "CHF", Customer = "Swiss" });

        var report = await ReportAsync();

        var euro = report.Currencies[0];
        Assert.Equal([new(4, 120), new(2, 40), new(1, 60), new(1, 20), new(1, 30)], Figures(euro));
        Assert.Equal(0.75m, euro.WinRate);
        Assert.Equal(new FailureCost(2, 2, MeanLineValue: 30, EstimatedValue: 60, EstimatedCost: 45), euro.Failed);
        Assert.Equal(("CHF", 70m), (report.Currencies[1].Currency, report.Currencies[1].Quoted.Value));
        Assert.Empty((await ReportAsync($"?to={server.Clock.GetUtcNow().AddDays(-1):yyyy-MM-dd}")).Currencies);

        server.Clock.Ahead = TimeSpan.FromSeconds(5);
        var records = await CustomerRecords.OfAsync(Store, "Swiss", server.Clock, default);
        await records.EraseAsync(await records.FindAsync(default), Removal(), default);
        Assert.Equal(Figures(euro), Figures(Assert.Single((await ReportAsync()).Currencies)));
    }

    [Fact]
    public async Task A_count_beside_new_steps_and_a_removal_takes_no_order_twice_and_mends_lost_sums()
    {
        var accepted = await PlaceAsync(Quote, 1);
        var revised = await PlaceAsync(Quote, 20);
        await Http.SettleAsync(OrdersServer.Order(Quote, 300) with { Customer = "Gone" });
        await ReportAsync();
        await Store.DeleteAllAsync("values", new IdRange());

        await server.Part<ValueBook>().StartOverAsync(default);
        await ActAsync(accepted, "accept");
        await ReviseAsync(revised, Quote, 40);
        await PlaceAsync(Quote, 5000);
        server.Clock.Ahead = TimeSpan.FromSeconds(5);
        var records = await CustomerRecords.OfAsync(Store, "Gone", server.Clock, default);
        var found = await records.FindAsync(default);
        await Task.WhenAll(records.EraseAsync(found, Removal(), default), server.Part<ValueBook>().CountAsync(default));

        var report = await ReportAsync();
        Assert.False(report.Counting);
        Assert.Equal([new(3, 50410), new(2, 50400), new(1, 10), new(0, 0), new(0, 0)], Figures(report.Currencies[0]));
    }

    [Fact]
    public async Task Optional_lines_count_once_taken_and_a_lost_quote_counts_again_when_it_is_discounted()
    {
        var id = (await PlaceAsync(Quote, 4)).Id;
        var book = server.Part<OrderBook>();
        var act = book.ActOf("test");
        var quoted = await book.GetAsync(id, default);
        var declined = QuoteAnswers.Decline(quoted, "Too dear", act).Stored;
        var expired = quoted.Step("expired", OrderStatus.Expired, act).Step("cancelled", OrderStatus.Cancelled, act);
        var withOption = quoted.Step("accepted", OrderStatus.Accepted, act).Order with
        {
            Lines = [quoted.Order.Lines[0], quoted.Order.Lines[0] with { Optional = true }],
            Acceptance = new() { OptionalLines = [2], Total = 75 },
        };
        Assert.Equal(new ValueSum(1, 1, 40), OrderValue.Of(expired.Order).Of("EUR", Fate.Expired));
        Assert.Equal(new ValueSum(1, 2, 75), OrderValue.Of(withOption).Of("EUR", Fate.Accepted));
        Assert.Equal(new ValueSum(1, 1, 40), OrderValue.Of(withOption, quoted.Order.History).Of("EUR", Fate.Open));

        await book.ChangeAsync(id, stored => stored with { Order = declined.Order }, default);
        Assert.Equal(new OrdersWorth(1, 40), (await ReportAsync()).Currencies[0].Declined);
        const string Discount = """{ "discounts": [{ "line": 1, "percent": 5, "reason": "Second try" }] }""";
        await Http.CallAsync("POST", $"/v1/orders/{id}/discounts?wait=120", Discount);

        var euro = (await ReportAsync()).Currencies[0];
        Assert.Equal((1, 1, 0), (euro.Quoted.Orders, euro.Open.Orders, euro.Lost.Orders));
    }

    [Fact]
    public async Task The_question_reads_no_order_and_a_recount_reads_them_all()
    {
        await PlaceAsync(Quote, 3);
        await Store.DeleteAllAsync(OrderDocuments.Orders.Name, new IdRange());
        await PlaceAsync(Quote, 4);
        Assert.Equal(new OrdersWorth(2, 70), (await ReportAsync()).Currencies[0].Quoted);

        await Http.CallAsync("POST", "/v1/values/recount");

        await Eventually.TrueAsync(async () => !(await ReportAsync()).Counting);
        Assert.Equal(new OrdersWorth(1, 40), (await ReportAsync()).Currencies[0].Quoted);
    }

    [Theory]
    [InlineData("?from=yesterday", "from")]
    [InlineData("?from=2026-02-01&to=2026-02-01", "from")]
    [InlineData("?to=0001-01-01", "from")]
    [InlineData("?currency=EUR", "currency")]
    public async Task A_range_that_is_none_is_refused(string query, string field)
    {
        var answer = await Http.CallAsync("GET", $"/v1/values{query}");
        Assert.Equal((HttpStatusCode.BadRequest, field), (answer.Status, answer.Fields.Single()));
    }

    private static OrdersWorth[] Figures(CurrencyValues values) =>
        [values.Quoted, values.Open, values.Accepted, values.Lost, values.Mended];

    private async Task<ValueReport> ReportAsync(string query = "") =>
        (await Http.CallAsync("GET", $"/v1/values{query}")).As<ValueReport>();

    private Task<Order> PlaceAsync(string code, int quantity) => Http.SettleAsync(OrdersServer.Order(code, quantity));

    private async Task<Order> ActAsync(Order order, string step) =>
        (await Http.CallAsync("POST", $"/v1/orders/{order.Id}/{step}")).Order;

    private async Task<Order> ReviseAsync(Order order, string code, int quantity)
    {
        var request = OrdersServer.Order(code, quantity) with { Reference = order.Reference };
        return (await Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=120", request)).Order;
    }

    private OrderRemoval Removal() => new(Store, (_, _) => Task.CompletedTask, server.Clock);
}
