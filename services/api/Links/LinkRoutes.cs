using GearQuote.Api.Http;
using GearQuote.Api.LifeCycle;
using GearQuote.Orders.Links;
using GearQuote.Orders.Model;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Links;

/// <summary>The page where a buyer answers one revision's quote, until its last day.</summary>
internal sealed record QuoteLink(string Url, int Revision, DateOnly ValidUntil);

/// <summary>Making and withdrawing a buyer's link.</summary>
internal static class LinkRoutes
{
    public static void MapLinks(this IEndpointRouteBuilder v1)
    {
        var link = v1.MapGroup("/orders/{id}/link")
            .WithTags("Sending")
            .WithStrictQuery()
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .TakesIfMatch();
        link.Post("", MakeAsync)
            .WithName("makeLink")
            .WithSummary("Get the page where the buyer reads, accepts or declines the quote without a key")
            .Produces<QuoteLink>()
            .ProducesValidationProblem(StatusCodes.Status409Conflict);
        link.Delete("", WithdrawAsync)
            .WithName("withdrawLink")
            .WithSummary("Withdraw the buyer's link")
            .Produces(StatusCodes.Status204NoContent);
    }

    public static string UrlOf(this HttpContext http, string token, OrderSettings settings)
    {
        var request = http.Request;
        var server = string.IsNullOrEmpty(settings.PublicUrl)
            ? $"{request.Scheme}://{request.Host}{request.PathBase}"
            : settings.PublicUrl.TrimEnd('/');
        return $"{server}/q/{token}";
    }

    private static async Task<IResult> MakeAsync(string id, BuyerLinks links, OrderSettings settings, HttpContext http)
    {
        var decision = await links.MakeAsync(id, http.SeenRevision(), http.RequestAborted);
        if (decision.Stored is not { Link: { } link, Order.Quote: { } quote })
        {
            return decision.Refusal!.ToResult();
        }

        http.Response.Headers.CacheControl = "no-store";
        return Results.Ok(new QuoteLink(http.UrlOf(link.Token, settings), link.Revision, quote.ValidUntil));
    }

    private static async Task<IResult> WithdrawAsync(string id, BuyerLinks links, HttpContext http)
    {
        var decision = await links.WithdrawAsync(id, http.SeenRevision(), CancellationToken.None);
        return decision.Refusal?.ToResult() ?? Results.NoContent();
    }
}
