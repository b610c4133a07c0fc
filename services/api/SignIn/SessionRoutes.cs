using GearQuote.Api.Access;
using GearQuote.Api.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.SignIn;

internal sealed record StartedSession(DateTimeOffset EndsAt);

/// <summary>Signing a browser in with a key or a token, and out again.</summary>
internal static class SessionRoutes
{
    public static void MapSession(this IEndpointRouteBuilder v1)
    {
        var session = v1.MapGroup("/session").WithTags("Access").WithStrictQuery();
        session
            .Post("", StartAsync)
            .WithName("startSession")
            .WithSummary("Trade the request's key or token for a browser's session cookie");
        session
            .Delete("", EndAsync)
            .WithName("endSession")
            .WithSummary("End the session of the request's cookie")
            .Produces(StatusCodes.Status204NoContent);
    }

    /// <summary>A session cannot start another, or it would never have to end.</summary>
    private static async Task<StartedSession> StartAsync(Sessions sessions, SessionCookie cookie, HttpContext http)
    {
        var credential = Gate.CredentialOf(http.Request)
            ?? throw new RequestException("Authorization", "Send the key or the token to sign in with.");
        var caller = http.SignedIn()!;
        var session = caller.ExpiresAt is null ? sessions.ForKey(credential) : sessions.ForUser(caller);
        await cookie.StartAsync(http, session);
        return new StartedSession(session.EndsAt);
    }

    private static async Task<IResult> EndAsync(SessionCookie cookie, HttpContext http)
    {
        await cookie.EndAsync(http);
        return Results.NoContent();
    }
}
