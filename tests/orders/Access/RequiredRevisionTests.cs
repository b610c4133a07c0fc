using GearQuote.Api.Access;
using GearQuote.Contracts;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Access;

public sealed class RequiredRevisionTests
{
    private const string AddsToNoRevision = "POST /v1/orders/{id}/comments";

    [Fact]
    public async Task With_the_setting_no_route_changes_an_order_without_its_revision()
    {
        await using var server = await OrdersServer.StartAsync(("Access:RequireIfMatch", "true"));
        var request = OrdersServer.Order(PipelineDouble.Quote);
        var order = await server.Http.SettleAsync(request);
        Dictionary<string, object> bodies = new()
        {
            ["PUT /v1/orders/{id}"] = request with { Currency = "USD" },
            ["POST /v1/orders/{id}/review"] = """{ "decision": "approve", "reason": "Seen." }""",
            ["POST /v1/orders/{id}/discounts"] = """{ "discounts": [] }""",
        };
        var changes = RouteRules
            .All.Select(rule => rule.Route)
            .Where(route => route.Contains("/v1/orders/{id}") && !route.StartsWith("GET", StringComparison.Ordinal))
            .Except([AddsToNoRevision])
            .ToList();

        Assert.InRange(changes.Count, 5, int.MaxValue);
        foreach (var route in changes)
        {
            var call = route.Replace("{id}", order.Id).Split(' ');
            foreach (var (tag, status) in new[] { (null, 428), ("*", 428), ("\"2\"", 412) })
            {
                var answer = await server.Http.CallAsync(call[0], call[1], bodies.GetValueOrDefault(route), tag);
                Assert.Equal((route, tag, status), (route, tag, (int)answer.Status));
                Assert.Equal(["If-Match"], answer.Fields);
            }
        }

        var accepted = await server.Http.CallAsync("POST", $"/v1/orders/{order.Id}/accept", ifMatch: "\"1\"");
        Assert.Equal((OrderStatus.Accepted, 1), (accepted.Order.Status, accepted.Order.Revision));
    }
}
