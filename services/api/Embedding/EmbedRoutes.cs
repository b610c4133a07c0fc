using GearQuote.Api.Http;
using GearQuote.Texts.Speaking;
using GearQuote.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Embedding;

/// <summary>
/// The scripts, styles and words of the configurator that shops put into their pages. They hold no data, so any page
/// may load them. What the configurator then asks goes by the shop's publishable key.
/// </summary>
internal static class EmbedRoutes
{
    public static void MapEmbedding(this IEndpointRouteBuilder app)
    {
        var embed = app.MapGroup("/embed").ExcludeFromDescription().AddEndpointFilter(OpenToAllPages);
        embed.Get("/configurator.js", () => PageAssets.Serve("widget/configurator.js"));
        embed.Get("/texts/{language}", TextsIn);
        embed.Get("/{**name}", ScriptOrStyles);
    }

    private static ValueTask<object?> OpenToAllPages(EndpointFilterInvocationContext call, EndpointFilterDelegate next)
    {
        var headers = call.HttpContext.Response.Headers;
        headers.AccessControlAllowOrigin = "*";
        headers["Cross-Origin-Resource-Policy"] = "cross-origin";
        headers.CacheControl = "no-cache";
        return next(call);
    }

    private static IResult ScriptOrStyles(string? name) =>
        Path.GetExtension(name) is ".js" or ".css" ? PageAssets.Serve(name!) : Results.NotFound();

    /// <summary>A language that the server does not have gets English, and the answer says so.</summary>
    private static IResult TextsIn(string language)
    {
        var spoken = Languages.Of(language);
        var texts = WidgetTexts
            .English.OfType<string>()
            .ToDictionary(english => english, english => spoken.Phrasebook.Phrases.GetValueOrDefault(english, english));
        return Results.Ok(new { Language = spoken.Code, Texts = texts });
    }
}
