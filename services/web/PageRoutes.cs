using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Web;

/// <summary>
/// The staff's pages: one document and its scripts. They hold no data, so anyone may fetch them; everything that they
/// show comes from the API, under the user's own credentials.
/// </summary>
internal static partial class PageRoutes
{
    /// <summary>Nothing from another host, no inline script, and no way to turn text into markup.</summary>
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    private const string Document = "index.html";

    /// <summary>The addresses in the scripts' own table of routes.</summary>
    public static IReadOnlyList<string> Paths { get; } =
    [.. PageLine().Matches(PageAssets.TextOf("shell/routes.js")).Select(line => line.Groups["path"].Value)];

    public static void MapPages(this IEndpointRouteBuilder app)
    {
        foreach (var path in Paths)
        {
            app.MapGet(path, (HttpResponse response) => Serve(Document, response)).ExcludeFromDescription();
        }

        app.MapGet("/assets/{**name}", Serve).ExcludeFromDescription();
    }

    /// <summary>A browser that asks for an unknown address gets a page that says so, with the status 404.</summary>
    public static void UseUnknownPage(this IApplicationBuilder app) =>
        app.Use(
            (http, next) =>
            {
                if (!IsForUnknownPage(http))
                {
                    return next(http);
                }

                AddHeaders(http.Response);
                var page = PageAssets.TextOf(Document);
                return Results.Text(page, "text/html; charset=utf-8", statusCode: 404).ExecuteAsync(http);
            }
        );

    private static bool IsForUnknownPage(HttpContext http) =>
        http.GetEndpoint() is null
        && HttpMethods.IsGet(http.Request.Method)
        && !http.Request.Path.StartsWithSegments("/v1")
        && http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.OrdinalIgnoreCase);

    private static IResult Serve(string? name, HttpResponse response)
    {
        AddHeaders(response);
        return PageAssets.Serve(name ?? "");
    }

    private static void AddHeaders(HttpResponse response)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        response.Headers.CacheControl = "no-cache";
        response.Headers["Referrer-Policy"] = "same-origin";
    }

    [GeneratedRegex("""\bpage\(\s*"(?<path>/[^"]*)",""")]
    private static partial Regex PageLine();
}
