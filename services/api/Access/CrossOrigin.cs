using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing.Template;

namespace GearQuote.Api.Access;

/// <summary>
/// Lets the pages of a publishable key's origins use that key's routes. No other answer of the API is opened to another
/// site, and none to a request with cookies.
/// </summary>
internal sealed class CrossOrigin(ApiKeys keys)
{
    private const string AllowedHeaders = $"Authorization, Content-Type, {Gate.KeyHeader}";
    private const string SecondsToRemember = "600";

    private static readonly List<(string Method, TemplateMatcher Path)> Routes =
    [
        .. RouteRules
            .All.Where(rule => rule.Roles?.HasFlag(Roles.Publishable) == true)
            .Select(rule => rule.Route.Split(' '))
            .Select(route => (route[0], new TemplateMatcher(TemplateParser.Parse(route[1]), []))),
    ];

    public static bool IsPreflight(HttpRequest request) =>
        HttpMethods.IsOptions(request.Method) && request.Headers.AccessControlRequestMethod.Count > 0;

    /// <summary>Null if the caller has no publishable key, or uses it from one of its origins.</summary>
    public static IResult? Refusal(HttpContext http)
    {
        var caller = http.SignedIn()!;
        if (!caller.IsPublishable)
        {
            return null;
        }

        var origin = Origins.Of(http.Request);
        if (origin is null || !caller.Origins.Contains(origin))
        {
            return Forbidden("This key is publishable, and works only in the pages of the origins that it names.");
        }

        // An error clears the headers, and the page must be able to read that too.
        http.Response.OnStarting(() =>
        {
            Allow(http.Response, origin);
            http.Response.Headers.AccessControlExposeHeaders = "Retry-After";
            return Task.CompletedTask;
        });
        return null;
    }

    /// <summary>A preflight carries no key, so it passes if any valid key names its origin.</summary>
    public async Task<IResult> AnswerPreflightAsync(HttpContext http)
    {
        var request = http.Request;
        var method = request.Headers.AccessControlRequestMethod.ToString();
        if (!Routes.Exists(route => route.Method == method && route.Path.TryMatch(request.Path, [])))
        {
            return Forbidden("This route is not for other sites' pages.");
        }

        var origin = Origins.Read(request.Headers.Origin.ToString());
        if (origin is null || !await keys.AnyNamesAsync(origin, http.RequestAborted))
        {
            return Forbidden("No publishable key names this origin.");
        }

        Allow(http.Response, origin);
        http.Response.Headers.AccessControlAllowMethods = method;
        http.Response.Headers.AccessControlAllowHeaders = AllowedHeaders;
        http.Response.Headers.AccessControlMaxAge = SecondsToRemember;
        return Results.NoContent();
    }

    private static void Allow(HttpResponse response, string origin)
    {
        response.Headers.AccessControlAllowOrigin = origin;
        response.Headers.Append("Vary", "Origin");
    }

    private static IResult Forbidden(string reason) =>
        Results.Problem(reason, statusCode: StatusCodes.Status403Forbidden);
}
