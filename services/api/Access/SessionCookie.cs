using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Access;

/// <summary>Ties a browser to its session.</summary>
internal sealed class SessionCookie(Sessions sessions, OwnSite site, TimeProvider clock)
{
    public const string Name = "gearquote-session";

    /// <summary>Stands in the cookie after a sign-out, so that the next sign-in asks who is there.</summary>
    private const string SignedOut = "signed-out";

    private static readonly TimeSpan SignOutMemory = TimeSpan.FromDays(30);

    public static bool HasSignedOut(HttpRequest request) => request.Cookies[Name] == SignedOut;

    public bool IsFromOwnPage(HttpRequest request) => site.HasSent(request);

    public async Task<Caller?> CallerOfAsync(HttpRequest request, CancellationToken cancellation) =>
        SecretOf(request) is { } secret ? await sessions.CallerOfAsync(secret, cancellation) : null;

    /// <summary>Each sign-in gets a new secret, and ends the session that the browser had.</summary>
    public async Task StartAsync(HttpContext http, Session session)
    {
        await EndStoredAsync(http.Request);
        var secret = await sessions.StartAsync(session, CancellationToken.None);
        Write(http, secret, session.EndsAt - clock.GetUtcNow());
    }

    public async Task EndAsync(HttpContext http)
    {
        await EndStoredAsync(http.Request);
        Write(http, SignedOut, SignOutMemory);
    }

    private static string? SecretOf(HttpRequest request) => HasSignedOut(request) ? null : request.Cookies[Name];

    private Task EndStoredAsync(HttpRequest request) =>
        SecretOf(request) is { } secret ? sessions.EndAsync(secret, CancellationToken.None) : Task.CompletedTask;

    private void Write(HttpContext http, string value, TimeSpan life)
    {
        http.Response.Headers.CacheControl = "no-store";
        http.Response.Cookies.Append(Name, value, site.CookieFor(http.Request, life));
    }
}
