using GearQuote.Contracts;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Messaging;

/// <summary>An upgrade that has come halfway: today's orders, and the other four services of release 0.1.</summary>
public sealed class MixedReleaseTests
{
    private static readonly string Released = Checkout.PathOf("artifacts/releases/0.1/program/gearquote.dll");

    [Fact]
    public async Task Its_messages_are_consumed_and_nothing_is_quoted_that_it_has_not_understood()
    {
        Assert.SkipUnless(Broker.IsAvailable, Broker.Missing);
        Assert.SkipUnless(File.Exists(Released), "Run .ci/check-releases to build release 0.1.");
        await using var deployment = await Deployment.OnRabbitMqAsync(1, "--GearQuote:Orders:ResendAfterSeconds=3600");
        await using var broker = await BrokerClient.ConnectAsync(deployment.Broker);
        var orders = deployment["orders"];
        var http = orders.Http;

        Order early;
        using (StartReleased(deployment, http.BaseAddress.ToString(), "orders", "catalog"))
        {
            await ReadyAsync(orders);
            early = await http.PlaceAsync(Order(Passing));
            await Eventually.TrueAsync(async () => await broker.CountAsync("gearquote.validator.order-submitted") > 0);
        }

        using var others = StartReleased(deployment, "http://127.0.0.1:0", "catalog", "validator", "sizing", "quote");
        await Eventually.TrueAsync(async () => await broker.CountAsync("gearquote.orders.order-quoted") > 0);
        orders.Start();
        await orders.ReadyAsync();
        (
            await http.CallAsync("PUT", "/v1/customers/C-7", new CustomerDetails { Name = "Seven" })
        ).As<CustomerDetails>();

        Assert.Equal(OrderStatus.Quoted, (await http.SettledAsync(early.Id)).Status);
        Assert.Equal(OrderStatus.Quoted, (await http.SettleAsync(Order(Passing))).Status);
        foreach (var order in WithNewerFields())
        {
            var settled = await http.SettleAsync(order);
            Assert.Equal((OrderStatus.Faulted, "service-outdated"), (settled.Status, settled.Findings[^1].Rule));
        }
    }

    private static IEnumerable<OrderRequest> WithNewerFields()
    {
        var load = Passing.Application;
        var trace = Enumerable
            .Range(0, 5000)
            .Select(step => new TraceSample
            {
                TimeSeconds = step / 100.0,
                SpeedRpm = 20 + (step % 7),
                TorqueNm = 50 + (step % 13),
            });
        yield return Order(Passing with { Application = load with { Motor = new() { RatedTorqueNm = 0.01 } } });
        yield return Order(Passing with { Application = load with { MachineShaftDiameterMm = 500 } });
        yield return Order(Passing with { Application = new() { Trace = [.. trace] } });
        yield return Order(Passing, Passing with { Optional = true });
        yield return Order(Passing) with
        {
            ShipTo = new() { City = "Lyon", Country = "FR" },
        };
        yield return Order(Passing) with
        {
            Customer = "C-7",
        };
    }

    private static ChildProcess StartReleased(Deployment deployment, string url, params string[] services)
    {
        string[] flags = ["--urls", url, "--data", deployment.DataFolder, "--rabbitmq", deployment.Broker.Address];
        string[] demo = services.Contains("quote") ? ["--demo"] : [];
        var stores = TestStores.EnvironmentFor(deployment.DataFolder);
        return new ChildProcess(
            "dotnet",
            [Released, "serve", .. services, .. flags, .. demo],
            deployment.DataFolder,
            stores
        );
    }

    private static Task ReadyAsync(ServerProcess address) =>
        Eventually.TrueAsync(async () =>
        {
            try
            {
                using var answer = await address.Http.GetAsync("/health/ready");
                return answer.IsSuccessStatusCode;
            }
            catch (HttpRequestException)
            {
                return false;
            }
        });
}
