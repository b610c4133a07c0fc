using System.Net;
using GearQuote.Api.Changes;
using GearQuote.Contracts;
using GearQuote.Orders.Changes;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Working;

public sealed class ChangeTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    [Fact]
    public async Task A_line_put_in_front_does_not_make_the_others_look_changed()
    {
        var first = SampleLines.Order(Line("A", 1), Line("B", 2));
        var second = first with
        {
            Lines = [Line("N", 4), Line("A", 1), Line("B", 3)],
            ShipTo = new() { City = "Ulm" },
        };

        Change[] expected =
        [
            new(null, "quote.total", "30", "80"),
            new(null, "shipTo.city", null, "Ulm"),
            new(1, "line", null, "4 × N"),
            new(3, "quantity", "2", "3"),
        ];
        Assert.Equal(expected, await ChangesAsync(first, second));
    }

    [Fact]
    public async Task Lines_with_ids_are_followed_by_them()
    {
        var first = SampleLines.Order(Line("A", 1) with { Id = "10" }, Line("B", 1) with { Id = "20" });
        var second = first with { Lines = [Line("C", 1) with { Id = "20" }, Line("A", 1) with { Id = "30" }] };

        Change[] expected =
        [
            new(1, "typeCode", "B", "C"),
            new(2, "line", null, "1 × A"),
            new(1, "line", "1 × A", null),
        ];
        Assert.Equal(expected, await ChangesAsync(first, second));
    }

    [Fact]
    public async Task The_first_revision_has_none_and_one_that_does_not_exist_is_not_found()
    {
        var order = await server.Http.SettleAsync(SampleLines.Order(Line("A", 1)));

        Assert.Empty((await server.Http.CallAsync("GET", $"/v1/orders/{order.Id}/changes")).As<ChangeList>().Items);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await server.Http.CallAsync("GET", $"/v1/orders/{order.Id}/changes?revision=2")).Status
        );
    }

    private static LineRequest Line(string code, int quantity) => new() { TypeCode = code, Quantity = quantity };

    private async Task<IReadOnlyList<Change>> ChangesAsync(OrderRequest first, OrderRequest second)
    {
        var order = await server.Http.SettleAsync(first);
        await server.Http.CallAsync("PUT", $"/v1/orders/{order.Id}?wait=60", second, "\"1\"");
        return (await server.Http.CallAsync("GET", $"/v1/orders/{order.Id}/changes")).As<ChangeList>().Items;
    }
}
