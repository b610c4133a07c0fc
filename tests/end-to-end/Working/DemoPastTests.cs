using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Orders.Demo;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Working;

public sealed class DemoPastTests
{
    [Fact]
    public async Task The_demo_has_weeks_of_orders_from_every_maker_with_every_ending()
    {
        await using var server = await EmbeddedServer.StartAsync(("GearQuote:Orders:DemoDays", "28"));
        var expected = new PastOrders().Before(DateTimeOffset.UtcNow, 28).Count() + DemoFiles.Samples().Count;

        await Eventually.TrueAsync(async () => (await server.Http.ListAsync("limit=1000")).Count == expected);

        var orders = await server.Http.ListAsync("limit=1000");
        var statuses = orders.Select(order => order.Status).ToHashSet();
        Assert.Superset(
            new HashSet<OrderStatus>
            {
                OrderStatus.Accepted,
                OrderStatus.Quoted,
                OrderStatus.Rejected,
                OrderStatus.Review,
                OrderStatus.Cancelled,
            },
            statuses
        );
        Assert.InRange(orders.Count(order => order.Quote is not null), expected / 2, expected);
        Assert.All(orders.Where(order => order.Quote is not null), order => Assert.True(order.Quote.Demo));
        Assert.InRange(DateTimeOffset.UtcNow - orders[^1].CreatedAt, TimeSpan.FromDays(21), TimeSpan.FromDays(29));

        var usual = new CheckRequest { Currency = "EUR", Lines = DemoFiles.UsualLines() };
        var lines = (await server.Http.CallAsync("POST", "/v1/checks", usual)).As<CheckResult>().Lines;
        Assert.All(lines, line => Assert.Equal((line.TypeCode, Verdict.Pass), (line.TypeCode, line.Sizing?.Verdict)));
        var makers = lines.Select(line => line.Product.Maker);
        Assert.Equal(ShippedEdition.Value.Series.Select(series => series.Maker.Name).ToHashSet(), makers.ToHashSet());
    }
}
