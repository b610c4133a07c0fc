using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Platform.Resilience;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;

namespace GearQuote.Api.SignIn;

/// <param name="Issuer">What the button calls the issuer; absent if there is none to sign in with.</param>
internal sealed record SignInOptions(string? Issuer);

/// <summary>A browser's way to the issuer and back. A failure leads to the sign-in page, with a word for why.</summary>
internal static class SignInRoutes
{
    private const string CallbackPath = "/sign-in/callback";

    public static void MapSignIn(this IEndpointRouteBuilder app)
    {
        app.Get("/sign-in/options", OptionsOf).ExcludeFromDescription();
        app.Get("/sign-in/start", StartAsync).ExcludeFromDescription();
        app.Get(CallbackPath, FinishAsync).ExcludeFromDescription();
    }

    private static SignInOptions OptionsOf(AccessSettings settings) =>
        new(settings.HasSignInButton ? settings.OidcName : null);

    private static async Task<IResult> StartAsync(
        string? returnTo,
        CodeFlow flow,
        OwnSite site,
        AccessSettings settings,
        HttpContext http
    )
    {
        RequireButton(settings, http);
        var request = http.Request;
        var attempt = SignInAttempt.Begin(returnTo);
        try
        {
            var redirectUri = site.OriginOf(request) + CallbackPath;
            var asksAgain = SessionCookie.HasSignedOut(request);
            var address = await flow.AddressAsync(attempt, redirectUri, asksAgain, http.RequestAborted);
            var cookie = site.CookieFor(request, SignInAttempt.Life, CallbackPath);
            http.Response.Cookies.Append(SignInAttempt.CookieNameOf(attempt.State), attempt.CookieValue, cookie);
            return Results.Redirect(address);
        }
        catch (UnavailableException)
        {
            return Failed(attempt.ReturnPath, "unavailable");
        }
    }

    private static async Task<IResult> FinishAsync(
        CodeFlow flow,
        Sessions sessions,
        SessionCookie cookie,
        OwnSite site,
        TokenLog log,
        AccessSettings settings,
        HttpContext http
    )
    {
        RequireButton(settings, http);
        var request = http.Request;
        var attempt = TakeAttempt(http, site);
        if (attempt is null)
        {
            return Failed("/", "stale");
        }

        var code = request.Query["code"].ToString();
        if (code.Length == 0)
        {
            log.SignInFailed("The issuer sent the browser back without a code.", request.Query["error"]);
            return Failed(attempt.ReturnPath, "denied");
        }

        try
        {
            var redirectUri = site.OriginOf(request) + CallbackPath;
            var caller = await flow.RedeemAsync(code, attempt, redirectUri, http.RequestAborted);
            if (caller is null)
            {
                return Failed(attempt.ReturnPath, "refused");
            }

            if (caller.Roles == Roles.None)
            {
                log.NoRole();
                await cookie.EndAsync(http);
                return Failed(attempt.ReturnPath, "no-role");
            }

            await cookie.StartAsync(http, sessions.ForUser(caller));
            return Results.Redirect(attempt.ReturnPath);
        }
        catch (UnavailableException)
        {
            return Failed(attempt.ReturnPath, "unavailable");
        }
    }

    /// <summary>An attempt is good for one return.</summary>
    private static SignInAttempt? TakeAttempt(HttpContext http, OwnSite site)
    {
        var state = http.Request.Query["state"].ToString();
        var name = SignInAttempt.CookieNameOf(state);
        http.Response.Cookies.Delete(name, site.CookieFor(http.Request, TimeSpan.Zero, CallbackPath));
        return SignInAttempt.Read(http.Request.Cookies[name], state);
    }

    private static void RequireButton(AccessSettings settings, HttpContext http)
    {
        http.Response.Headers.CacheControl = "no-store";
        if (!settings.HasSignInButton)
        {
            throw new RequestException("OidcClientId", "It is not set.", StatusCodes.Status404NotFound);
        }
    }

    private static IResult Failed(string path, string why) =>
        Results.Redirect(QueryHelpers.AddQueryString(path, "signInFailed", why));
}
