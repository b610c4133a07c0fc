using System.ComponentModel;
using GearQuote.Api.Http;
using GearQuote.Orders.Changes;
using GearQuote.Orders.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Changes;

/// <param name="More">Whether there are more changes than are listed.</param>
internal sealed record ChangeList(IReadOnlyList<Change> Items, bool More);

internal static class ChangeRoutes
{
    private const int MostChanges = 5000;

    public static void MapChanges(this IEndpointRouteBuilder v1) =>
        v1.Get("/orders/{id}/changes", ListAsync)
            .WithTags("Orders")
            .WithName("listChanges")
            .WithSummary("What a revision changed from the one before")
            .WithStrictQuery()
            .Produces<ChangeList>()
            .ProducesValidationProblem(StatusCodes.Status404NotFound);

    private static async Task<IResult> ListAsync(
        string id,
        [Description("The current one if absent.")] string? revision,
        OrderBook book,
        CancellationToken cancellation
    )
    {
        var wanted = Parameters.Number("revision", revision, 1, int.MaxValue);
        var current = (await book.GetAsync(id, cancellation))?.Order;
        if (current is null)
        {
            return Refusal.NoSuchOrder.ToResult();
        }

        var later = await book.RevisionAsync(current, wanted ?? current.Revision, cancellation);
        if (later is null)
        {
            return Refusal.NoSuchRevision(current).ToResult();
        }

        var earlier = await book.RevisionAsync(current, later.Revision - 1, cancellation);
        var changes = RevisionChanges.Between(earlier ?? later, later).Take(MostChanges + 1).ToList();
        return Results.Ok(new ChangeList([.. changes.Take(MostChanges)], changes.Count > MostChanges));
    }
}
