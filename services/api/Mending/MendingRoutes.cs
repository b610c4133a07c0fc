using GearQuote.Api.Http;
using GearQuote.Orders.Mending;
using GearQuote.Orders.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Mending;

internal static class MendingRoutes
{
    public static void MapMending(this IEndpointRouteBuilder v1) =>
        v1.Post("/mendings", MendAsync)
            .WithTags("Order desk")
            .WithName("mendOrders")
            .WithSummary("Find the rejected and held orders that share a mistake, or revise them")
            .WithDescription("Without orders it only lists them. With orders it revises those, at the revisions named.")
            .WithStrictQuery()
            .Produces<MendResult>();

    private static async Task<IResult> MendAsync(Body<MendRequest> body, Mender mender, HttpContext http)
    {
        var request = body.Value;
        if (Refusal.Of(request.Problems()) is { } refusal)
        {
            return refusal.ToResult();
        }

        var result = request.Orders is null
            ? await mender.FindAsync(request, http.RequestAborted)
            : await mender.MendAsync(request, http.Caller(), http.RequestAborted);
        return Results.Ok(result);
    }
}
