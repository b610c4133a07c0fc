using System.Net;
using System.Text;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Platform.Configuration;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Pipeline;

[Collection(FiveProcesses.Collection)]
public sealed class FiveProcessTests(FiveProcesses five) : IClassFixture<FiveProcesses>
{
    private Deployment Services => five.Deployment;

    private HttpClient Http => five.Deployment.Http;

    [Fact]
    public async Task Orders_and_carts_are_judged_and_priced_over_RabbitMQ()
    {
        var orders = await Task.WhenAll(
            new[] { Order(Passing), Order(Mistyped, Overloaded), Order(TooHot) }.Select(Http.SettleAsync)
        );
        var cart = (
            await Http.CallAsync("POST", "/v1/checks", new CheckRequest { Currency = "EUR", Lines = [Passing] })
        ).As<CheckResult>();

        Assert.Equal(
            [OrderStatus.Quoted, OrderStatus.Rejected, OrderStatus.Review],
            orders.Select(order => order.Status)
        );
        Assert.Equal(
            (Verdict.Fail, Verdict.Fail),
            (orders[1].Lines[0].Validation.Verdict, orders[1].Lines[1].Sizing.Verdict)
        );
        Assert.Equal((Verdict.Pass, orders[0].Quote.Total), (cart.Verdict, cart.Quote.Total));
    }

    [Fact]
    public async Task A_report_and_a_data_sheet_are_printed_over_RabbitMQ()
    {
        var cancellation = TestContext.Current.CancellationToken;
        var order = await Http.SettleAsync(Order(Passing));
        var code = order.Lines[0].CanonicalCode;
        var query = $"code={Uri.EscapeDataString(code)}";

        var report = await Http.GetByteArrayAsync($"/v1/orders/{order.Id}/report.pdf", cancellation);
        var sheet = (await Http.CallAsync("GET", $"/v1/catalog/datasheet?{query}")).As<DataSheet>();
        var printed = await Http.GetByteArrayAsync($"/v1/catalog/datasheet.pdf?{query}", cancellation);

        Assert.Equal(code, sheet.TypeCode);
        Assert.Contains(code, Printed.Text(report), StringComparison.Ordinal);
        Assert.Contains(code, Printed.Text(printed), StringComparison.Ordinal);
    }

    [Fact]
    public async Task Orders_placed_before_any_other_service_had_run_are_all_quoted()
    {
        var http = Http;
        Assert.All(five.EarlyOrders, order =>
            Assert.Equal((OrderStatus.Received, null), (order.Status, order.CatalogVersion))
        );

        var settled = await Task.WhenAll(five.EarlyOrders.Select(order => http.SettledAsync(order.Id)));

        Assert.All(settled, order =>
            Assert.Equal((OrderStatus.Quoted, order.Quote.CatalogVersion), (order.Status, order.CatalogVersion))
        );
    }

    [Fact]
    public async Task One_trace_follows_an_order_through_every_service_on_its_way()
    {
        var trace = Convert.FromHexString((await Http.SettleAsync(Order(Passing))).TraceId);

        // An OTLP export names its process's service as text, and each span's trace as 16 raw bytes.
        foreach (var service in ServiceName.All.Except([ServiceName.Catalog]))
        {
            var name = Encoding.UTF8.GetBytes($"gearquote-{service}");
            await Eventually.TrueAsync(
                () =>
                    five.Collector.Requests.Any(export =>
                        export.Path == "/v1/traces"
                        && export.Body.AsSpan().IndexOf(name) >= 0
                        && export.Body.AsSpan().IndexOf(trace) >= 0
                    ),
                $"a span of {service} in the order's trace"
            );
        }
    }

    [Fact]
    public async Task A_system_without_dotnet_submits_plain_JSON_and_reads_plain_results()
    {
        await using var erp = await BrokerClient.ConnectAsync(Services.Broker);
        var (results, refusals) = (
            await erp.SubscribeAsync("gearquote.order-settled"),
            await erp.SubscribeAsync("gearquote.submission-refused")
        );
        var order = JsonSerializer.Serialize(
            Order(Passing) with
            {
                Customer = "ERP",
                Reference = "0017",
            },
            ContractJson.Options
        );
        int Results() => results.Count(result => (string)result["data"]["customer"] == "ERP");

        await erp.PublishAsync("gearquote.submit-order", order);
        await Eventually.TrueAsync(() => Results() == 1);
        await erp.PublishAsync("gearquote.submit-order", order, "application/json");
        await erp.PublishAsync(
            "gearquote.submit-order",
            order.Replace("\"quantity\":2", "\"quantity\":3", StringComparison.Ordinal),
            "text/plain",
            "other"
        );
        await erp.PublishAsync(
            "gearquote.submit-order",
            order.Replace("\"quantity\":2", "\"quantity\":\"2,3\"", StringComparison.Ordinal),
            null,
            "comma"
        );
        await erp.PublishAsync("gearquote.submit-order", "{ not JSON", "application/json", "malformed");
        await Eventually.TrueAsync(() => Results() == 2 && refusals.Count == 3);

        var stored = Assert.Single(await Http.ListAsync("customer=ERP&channel=rabbitmq"));
        Assert.All(results.Where(result => (string)result["data"]["customer"] == "ERP"), result =>
            Assert.Equal(
                ($"{stored.Id}-2", "order.quoted", stored.Quote.Total),
                ((string)result["id"], (string)result["type"], (decimal)result["data"]["quote"]["total"])
            )
        );
        Assert.Equal(
            ["comma 0017 invalid lines[0].quantity", "malformed  invalid body", "other 0017 conflict reference"],
            refusals
                .Select(refusal =>
                    $"{refusal["correlationId"]} {refusal["reference"]} {refusal["reason"]} "
                    + $"{refusal["problems"][0]["field"]}"
                )
                .Order()
        );
    }

    [Fact]
    public async Task A_repeat_of_an_erased_order_on_the_broker_is_refused_as_one()
    {
        await using var erp = await BrokerClient.ConnectAsync(Services.Broker);
        var refusals = await erp.SubscribeAsync("gearquote.submission-refused");
        var order = Order(Passing) with { Customer = "Gone" };
        await Http.SettleAsync(order);
        using var erase = ChildProcess.GearQuote(
            ["customers", "erase", "Gone", "--yes", "--data", Services.DataFolder],
            Services.DataFolder
        );
        Assert.True(await erase.ExitStatusAsync() == 0, erase.Output);

        await erp.PublishAsync("gearquote.submit-order", JsonSerializer.Serialize(order, ContractJson.Options));

        await Eventually.TrueAsync(() => !refusals.IsEmpty);
        Assert.Equal("conflict", (string)refusals.Single()["reason"]);
        Assert.Contains(
            "was removed on",
            (string)refusals.Single()["problems"][0]["message"],
            StringComparison.Ordinal
        );
        Assert.Empty(await Http.ListAsync("customer=Gone"));
    }

    [Fact]
    public async Task An_unreadable_message_is_set_aside_and_stops_nothing()
    {
        await using var broker = await BrokerClient.ConnectAsync(Services.Broker);
        const string price = """
            {"messageType":["urn:message:gearquote:order-quoted"],"message":{"order":{"orderId":"x","revision":1,"customer":"C","reference":"1","currency":"EUR",
            "catalogVersion":"v","submittedAt":"2026-01-01T00:00:00Z","lines":[]},"quote":{"number":"Q","currency":"EUR","validUntil":"2026-01-01","total":"13,75","lines":[]}}}
            """;

        await broker.PublishAsync("gearquote.order-submitted", "\0 not JSON");
        await broker.PublishAsync("gearquote.order-quoted", price);

        await Eventually.TrueAsync(async () =>
            await broker.CountAsync("gearquote.validator.order-submitted_error") == 1
        );
        await Eventually.TrueAsync(async () => await broker.CountAsync("gearquote.orders.order-quoted_error") == 1);
        Assert.Equal(OrderStatus.Quoted, (await Http.SettleAsync(Order(Passing))).Status);
    }

    [Fact]
    public async Task Orders_and_checks_go_on_while_catalog_is_down_even_after_a_restart()
    {
        Services[ServiceName.Catalog].Kill();
        Services[ServiceName.Validator].Start();

        Assert.Equal(OrderStatus.Quoted, (await Http.SettleAsync(Order(Passing))).Status);
        Assert.Equal(
            HttpStatusCode.OK,
            (await Http.CallAsync("POST", "/v1/checks", new CheckRequest { Lines = [Passing] })).Status
        );

        Services[ServiceName.Catalog].Start();
        await Services.ReadyAsync();
    }

    [Fact]
    public async Task An_order_accepted_while_the_broker_is_down_is_quoted_once_after_orders_is_killed_and_both_restart()
    {
        var http = Http;
        await Task.WhenAll(five.EarlyOrders.Select(order => http.SettledAsync(order.Id)));
        await Services.Broker.KillAsync();
        await Task.WhenAll(
            Services.Servers.Select(server =>
                Eventually.TrueAsync(async () => !await server.IsReadyAsync(), $"{server.Name} to own up")
            )
        );
        var orders = Services[ServiceName.Orders];
        orders.Start("--GearQuote:Orders:ResendAfterSeconds=1");
        await orders.LiveAsync();

        var accepted = await Http.CallAsync("POST", "/v1/orders", Order(Passing));
        orders.Start("--GearQuote:Orders:ResendAfterSeconds=1");
        await Services.Broker.StartAsync();
        await Services.ReadyAsync();

        Assert.Equal(HttpStatusCode.Accepted, accepted.Status);
        Assert.Equal(
            ["submitted", "quoted"],
            (await Http.SettledAsync(accepted.Order.Id)).History.Select(step => step.Step)
        );
        orders.Start();
        await orders.ReadyAsync();
    }
}
