using System.Net;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Orders.Search;
using GearQuote.Orders.Tests.Support;
using GearQuote.Platform.Storage;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Finding;

public sealed class SearchTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    [Fact]
    public async Task An_order_is_found_by_the_start_of_any_of_its_names_however_it_is_typed()
    {
        var line = new LineRequest
        {
            TypeCode = "SK 9032.1",
            Quantity = 1,
            Article = "0047/11",
        };
        var order = await server.Http.SettleAsync(
            SampleLines.Order(line) with
            {
                Customer = "Müßig & Söhne",
                Reference = "4500-17/b",
            }
        );
        await server.Http.SettleAsync(OrdersServer.Order(PipelineDouble.Quote));

        string[] texts =
        [
            "4500-17/b",
            "450017",
            " 4500 17B ",
            "müßig",
            "MUSSIG & so",
            "sk9032",
            "004711",
            order.Quote.Number,
        ];
        foreach (var text in texts)
        {
            Assert.Equal([order.Id], await FindAsync(text));
        }

        foreach (var text in new[] { "4500-18", "Söhne", "%", "_", "' OR 1=1 --", ".*" })
        {
            Assert.Empty(await FindAsync(text));
        }
    }

    [Fact]
    public async Task The_number_of_a_superseded_quote_still_finds_its_order()
    {
        var request = OrdersServer.Order(PipelineDouble.Quote);
        var first = await server.Http.SettleAsync(request);

        var second = (
            await server.Http.CallAsync(
                "PUT",
                $"/v1/orders/{first.Id}?wait=60",
                request with
                {
                    Note = "Again.",
                },
                "\"1\""
            )
        ).Order;

        Assert.NotEqual(first.Quote.Number, second.Quote.Number);
        Assert.Equal([first.Id], await FindAsync(first.Quote.Number));
        Assert.Equal([first.Id], await FindAsync(second.Quote.Number));
    }

    [Fact]
    public async Task Pages_hold_each_match_once_and_the_filters_still_apply()
    {
        List<Order> placed = [];
        foreach (
            var code in new[]
            {
                PipelineDouble.Quote,
                PipelineDouble.Reject,
                PipelineDouble.Quote,
                PipelineDouble.Quote,
            }
        )
        {
            placed.Insert(
                0,
                await server.Http.SettleAsync(
                    OrdersServer.Order(code) with
                    {
                        Customer = "Paged",
                        Reference = $"Paged {placed.Count}",
                    }
                )
            );
        }

        Assert.Equal(placed.Select(order => order.Id), await FindAsync("paged", "&limit=1"));
        Assert.Equal([placed[2].Id], await FindAsync("paged", "&status=rejected"));
        Assert.Empty(await FindAsync("paged", "&customer=C-1001"));
    }

    [Fact]
    public async Task A_text_that_more_orders_share_than_a_step_reads_finds_them_all_in_order()
    {
        await using var own = await OrdersServer.StartAsync();
        List<Order> placed = [];
        for (var number = 0; number < 45; number++)
        {
            var customer = number % 9 == 0 ? "Acme Nord" : "Acme";
            var request = OrdersServer.Order(PipelineDouble.Quote) with
            {
                Customer = customer,
                Reference = $"R{number % 2}-{number}",
            };
            placed.Insert(0, await own.Http.SettleAsync(request));
        }

        var search = new OrderSearch(own.Part<DocumentStore>(), most: 16);
        foreach (var filter in new[] { new OrderFilter(), new OrderFilter(OrderStatus.Quoted) })
        {
            Assert.Equal(placed.Select(order => order.Id), await AllAsync(search, "acme", filter));
            Assert.Equal(
                placed.Where(order => order.Reference[1] == '1').Select(order => order.Id),
                await AllAsync(search, "r1", filter)
            );
        }
    }

    [Fact]
    public async Task A_search_that_is_too_long_is_refused()
    {
        var answer = await server.Http.CallAsync("GET", $"/v1/orders?q={new string('x', 2000)}");

        Assert.Equal(HttpStatusCode.BadRequest, answer.Status);
        Assert.Equal(["q"], answer.Fields);
    }

    private static async Task<List<string>> AllAsync(OrderSearch search, string text, OrderFilter filter)
    {
        List<string> ids = [];
        Cursor after = null;
        do
        {
            var page = OrderDocuments.List(filter) with { Limit = 4, After = after };
            var found = await search.FindAsync(text, filter, page, TestContext.Current.CancellationToken);
            ids.AddRange(found.Orders.Select(order => order.Id));
            after = found.Next;
        } while (after is not null);

        return ids;
    }

    private async Task<IEnumerable<string>> FindAsync(string text, string more = "") =>
        (await server.Http.ListAsync($"q={Uri.EscapeDataString(text)}{more}")).Select(order => order.Id);
}
