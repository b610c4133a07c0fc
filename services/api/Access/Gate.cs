using System.Globalization;
using GearQuote.Api.Http;
using GearQuote.Orders.Model;
using GearQuote.Prices.Customers;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Access;

/// <summary>
/// Lets a request through only if <see cref="RouteRules"/> allow it. It runs before the body is read.
/// </summary>
internal sealed class Gate(
    Credentials credentials,
    CrossOrigin crossOrigin,
    SessionCookie session,
    RateLimits rates,
    OrderBook orders,
    AccessSettings settings,
    TimeProvider clock
)
{
    public const string KeyHeader = "X-API-Key";

    private const string InvalidToken = "Bearer error=\"invalid_token\"";

    /// <summary>The answer that ends the request, or null if it may go on.</summary>
    public async Task<IResult?> RefusalAsync(HttpContext http)
    {
        if (CrossOrigin.IsPreflight(http.Request))
        {
            return await crossOrigin.AnswerPreflightAsync(http);
        }

        var rule = RouteRules.Find(http);
        var isOpen = rule is { Roles: null } || (settings.PublicMetrics && rule == RouteRules.Metrics);
        if (isOpen && credentials.WereRequiredAtStart)
        {
            // Probes answer while the store is down.
            return null;
        }

        var notLocal = LocalOnly.Refusal(http);
        if (isOpen && notLocal is null)
        {
            return null;
        }

        var required = await credentials.AreRequiredAsync(http.RequestAborted);
        if (!required && notLocal is not null)
        {
            return Forbidden(notLocal);
        }

        if (isOpen)
        {
            return null;
        }

        return await SignInAsync(http, required)
            ?? CrossOrigin.Refusal(http)
            ?? OverLimit(http)
            ?? await AgainstRuleAsync(http, rule);
    }

    /// <summary>
    /// For a request that stays open: whether its credentials still hold. A token ends at its own time, without the
    /// allowance for clocks that differ.
    /// </summary>
    public async Task<bool> StillAdmitsAsync(HttpContext http, CancellationToken cancellation)
    {
        var caller = http.SignedIn()!;
        if (caller == Caller.Local)
        {
            return !await credentials.AreRequiredAsync(cancellation);
        }

        if (caller.ExpiresAt is not null)
        {
            return clock.GetUtcNow() < caller.ExpiresAt;
        }

        var key = CredentialOf(http.Request);
        var holder = key is null
            ? await session.CallerOfAsync(http.Request, cancellation)
            : await credentials.CallerOfAsync(key, cancellation);
        return holder is not null;
    }

    public static IResult InvalidCredentials(HttpContext http) =>
        Unauthorized(http, InvalidToken, "The key or token is unknown, revoked or expired.");

    public static string? CredentialOf(HttpRequest request)
    {
        const string Scheme = "Bearer ";
        if (request.Headers.TryGetValue(KeyHeader, out var key))
        {
            return key.ToString();
        }

        var authorization = request.Headers.Authorization.ToString();
        var isBearer = authorization.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase);
        return isBearer ? authorization[Scheme.Length..].Trim() : null;
    }

    private async Task<IResult?> SignInAsync(HttpContext http, bool required)
    {
        var credential = CredentialOf(http.Request);
        if (credential is null && required)
        {
            return await SignInBySessionAsync(http);
        }

        var caller = credential is null
            ? Caller.Local
            : await credentials.CallerOfAsync(credential, http.RequestAborted);
        if (caller is null)
        {
            const string NoKeys =
                "This server has no keys set up. Send none, or make the key in the store that it uses.";
            return required ? InvalidCredentials(http) : Unauthorized(http, InvalidToken, NoKeys);
        }

        http.SignIn(caller);
        return null;
    }

    private async Task<IResult?> SignInBySessionAsync(HttpContext http)
    {
        var caller = await session.CallerOfAsync(http.Request, http.RequestAborted);
        if (caller is null)
        {
            return Unauthorized(http, "Bearer", "Send an API key or a token as \"Authorization: Bearer …\".");
        }

        if (!session.IsFromOwnPage(http.Request))
        {
            return Forbidden(
                "A session serves our own pages only. If a proxy changes their address, set GearQuote:Access:PagesUrl."
            );
        }

        // Unlike a request with a key, this one looks like anybody's to a shared cache.
        http.Response.Headers.CacheControl = "private, no-cache";
        http.SignIn(caller);
        return null;
    }

    private IResult? OverLimit(HttpContext http)
    {
        var caller = http.SignedIn()!;
        if (caller == Caller.Local || rates.Take(caller) is not { } wait)
        {
            return null;
        }

        var seconds = Math.Ceiling(wait.TotalSeconds).ToString(CultureInfo.InvariantCulture);
        http.Response.Headers.RetryAfter = seconds;
        return Results.Problem(
            $"The rate limit of these credentials is reached. Send the request again in {seconds} s.",
            statusCode: StatusCodes.Status429TooManyRequests
        );
    }

    private async Task<IResult?> AgainstRuleAsync(HttpContext http, RouteRule? rule)
    {
        var endpoint = http.GetEndpoint();
        if (endpoint is null)
        {
            return Results.Problem(statusCode: StatusCodes.Status404NotFound);
        }

        if (endpoint is not RouteEndpoint)
        {
            // Routing's own answers, 405 and 415, are the only endpoints that are no routes.
            return null;
        }

        if (rule is null)
        {
            return Forbidden($"This route has no line in {nameof(RouteRules)}, so nobody may use it.");
        }

        var caller = http.SignedIn()!;
        var allowed = rule.Roles!.Value;
        if ((caller.Roles & allowed) == 0)
        {
            return Forbidden($"This route is for the roles {string.Join(", ", Caller.NamesOf(allowed))}.");
        }

        if (caller.Customer is null || rule.Bound is Bound.Same or Bound.OwnCustomer or Bound.ByHandler)
        {
            return null;
        }

        if (rule.Bound != Bound.OwnOrder)
        {
            return Forbidden("This route is not for credentials that are bound to a customer.");
        }

        // Another customer's order looks exactly like one that does not exist.
        var stored = await orders.GetAsync((string)http.Request.RouteValues["id"]!, http.RequestAborted);
        return NameText.AreSame(stored?.Order.Customer, caller.Customer) ? null : Refusal.NoSuchOrder.ToResult();
    }

    private static IResult Unauthorized(HttpContext http, string challenge, string reason)
    {
        http.Response.Headers.WWWAuthenticate = challenge;
        return Problems.Of(StatusCodes.Status401Unauthorized, [new("Authorization", reason)]);
    }

    private static IResult Forbidden(string reason) =>
        Results.Problem(reason, statusCode: StatusCodes.Status403Forbidden);
}
