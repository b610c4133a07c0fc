using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Orders.Checks;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Checks;

internal static class CheckRoutes
{
    public static void MapChecks(this IEndpointRouteBuilder v1) =>
        v1.Post("/checks", CheckAsync)
            .WithTags("Checks")
            .WithName("checkCart")
            .WithSummary("Judge and price a cart without placing an order")
            .WithStrictQuery()
            .Produces<CheckResult>();

    private static async Task<IResult> CheckAsync(
        Body<CheckRequest> body,
        CartCheck check,
        Checkouts checkouts,
        CancellationToken cancellation
    )
    {
        if (OrderLimits.Check(body.Value) is { } refusal)
        {
            return refusal.ToResult();
        }

        checkouts.Note();
        return Results.Ok(await check.RunAsync(body.Value, cancellation));
    }
}
