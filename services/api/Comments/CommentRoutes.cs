using GearQuote.Api.Http;
using GearQuote.Orders.Comments;
using GearQuote.Orders.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Comments;

internal sealed record CommentRequest(string Text);

/// <summary>The staff's comments. They change nothing in the order, and so name no revision.</summary>
internal static class CommentRoutes
{
    public static void MapComments(this IEndpointRouteBuilder v1)
    {
        var comments = v1.MapGroup("/orders/{id}/comments")
            .WithTags("Order desk")
            .WithStrictQuery()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        comments
            .Get("", ListAsync)
            .WithName("listComments")
            .WithSummary("The staff's comments on an order, the oldest first")
            .Produces<ListPage<Comment>>();
        comments.Post("", AddAsync).WithName("addComment").WithSummary("Comment on an order").Produces<Comment>();
    }

    private static async Task<IResult> ListAsync(
        string id,
        OrderBook book,
        OrderComments comments,
        CancellationToken cancellation
    ) =>
        await book.GetAsync(id, cancellation) is null
            ? Refusal.NoSuchOrder.ToResult()
            : Results.Ok(new ListPage<Comment>(await comments.ListAsync(id, cancellation), Next: null));

    private static async Task<IResult> AddAsync(
        string id,
        Body<CommentRequest> body,
        OrderBook book,
        OrderComments comments,
        HttpContext http
    )
    {
        var stored = await book.GetAsync(id, http.RequestAborted);
        if (stored is null)
        {
            return Refusal.NoSuchOrder.ToResult();
        }

        var (added, refusal) = await comments.AddAsync(stored, http.Caller(), body.Value.Text, http.RequestAborted);
        return refusal?.ToResult() ?? Results.Ok(added);
    }
}
