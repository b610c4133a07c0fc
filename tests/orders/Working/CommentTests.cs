using System.Net;
using GearQuote.Api.Comments;
using GearQuote.Api.Http;
using GearQuote.Orders.Comments;
using GearQuote.Orders.Tests.Support;
using GearQuote.Testing;

namespace GearQuote.Orders.Tests.Working;

public sealed class CommentTests(OrdersServer server) : IClassFixture<OrdersServer>
{
    [Fact]
    public async Task Comments_keep_their_author_and_stay_out_of_the_order()
    {
        var order = await server.Http.SettleAsync(OrdersServer.Order(PipelineDouble.Hold));
        var path = $"/v1/orders/{order.Id}/comments";
        using var clerk = server.As("clerk");
        using var engineer = server.As("engineer");

        await clerk.CallAsync("POST", path, new CommentRequest("Pays late.\nAsk first."));
        await clerk.CallAsync("POST", path, new CommentRequest("Pays late.\nAsk first."));
        await engineer.CallAsync("POST", path, new CommentRequest("Asked."));

        var comments = (await server.Http.CallAsync("GET", path)).As<ListPage<Comment>>().Items;
        Assert.Equal(
            [("clerk", "Pays late.\nAsk first."), ("engineer", "Asked.")],
            comments.Select(comment => (comment.By, comment.Text))
        );
        Assert.Equivalent(order, await server.Http.SettledAsync(order.Id), strict: true);
    }

    [Theory]
    [InlineData(" ", 1)]
    [InlineData("x", 4001)]
    [InlineData("a\u001b[2J", 1)]
    public async Task An_empty_long_or_steering_text_is_refused(string part, int times)
    {
        var order = await server.Http.SettleAsync(OrdersServer.Order(PipelineDouble.Quote));
        var text = string.Concat(Enumerable.Repeat(part, times));

        var answer = await server.Http.CallAsync("POST", $"/v1/orders/{order.Id}/comments", new CommentRequest(text));

        Assert.Equal(HttpStatusCode.BadRequest, answer.Status);
        Assert.Equal(["text"], answer.Fields);
    }
}
