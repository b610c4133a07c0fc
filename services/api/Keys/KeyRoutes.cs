using GearQuote.Api.Access;
using GearQuote.Api.Http;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Keys;

/// <param name="Own">The id of the key that the caller uses, if it is a key.</param>
internal sealed record KeyList(IReadOnlyList<ApiKey> Items, string? Own);

/// <param name="Secret">It is shown this once.</param>
internal sealed record NewKey(ApiKey Key, string Secret);

/// <summary>
/// API keys, for administrators. Unlike the commands, these routes never leave a server that no administrator can
/// reach.
/// </summary>
internal static class KeyRoutes
{
    public static void MapKeys(this IEndpointRouteBuilder v1)
    {
        var keys = v1.MapGroup("/keys").WithTags("Access").WithStrictQuery();
        keys.Get("", ListAsync).WithName("listKeys").WithSummary("List the keys, without their secrets");
        keys.Post("", CreateAsync)
            .WithName("createKey")
            .WithSummary("Make a key, and get its secret")
            .WithDescription("A server's first key must be an administrator's. A browser is signed in with it.")
            .Produces<NewKey>(StatusCodes.Status201Created)
            .ProducesValidationProblem(StatusCodes.Status409Conflict);
        keys.Delete("/{id}", RevokeAsync)
            .WithName("revokeKey")
            .WithSummary("Revoke a key for good")
            .Produces(StatusCodes.Status204NoContent)
            .ProducesValidationProblem(StatusCodes.Status404NotFound)
            .ProducesValidationProblem(StatusCodes.Status409Conflict);
    }

    private static async Task<KeyList> ListAsync(ApiKeys keys, HttpContext http)
    {
        var all = await keys.ListAsync(http.RequestAborted);
        var own = all.Find(key => ApiKeys.CallerIdOf(key) == http.SignedIn()!.Id);
        return new KeyList(all, own?.Id);
    }

    private static async Task<IResult> CreateAsync(
        Body<KeyRequest> body,
        ApiKeys keys,
        Sessions sessions,
        SessionCookie cookie,
        HttpContext http
    )
    {
        var request = body.Value;
        if (request.Check() is { } problem)
        {
            throw new RequestException(FieldOf(problem.Field), problem.Message);
        }

        var isFirst = http.SignedIn() == Caller.Local;
        if (isFirst && !Administers(request.Roles))
        {
            throw new RequestException(
                "roles",
                "The first key ends access without a key, so it must be an administrator's. Make the others after it.",
                StatusCodes.Status409Conflict
            );
        }

        var (key, secret) = await keys.CreateAsync(request, http.RequestAborted);
        if (isFirst)
        {
            await cookie.StartAsync(http, sessions.ForKey(secret));
        }

        http.Response.Headers.CacheControl = "no-store";
        return Results.Json(new NewKey(key, secret), statusCode: StatusCodes.Status201Created);
    }

    private static async Task<IResult> RevokeAsync(string id, ApiKeys keys, AccessSettings settings, HttpContext http)
    {
        var all = await keys.ListAsync(http.RequestAborted);
        if (!all.Exists(key => key.Id == id))
        {
            throw new RequestException("id", "There is no such key.", StatusCodes.Status404NotFound);
        }

        var administrators = all.FindAll(key => key.RevokedAt is null && Administers(key.Roles));
        if (!settings.UsesOidc && administrators.Count == 1 && administrators[0].Id == id)
        {
            throw new RequestException(
                "id",
                "It is the last administrator's key. Make another first, or revoke it with \"gearquote keys revoke\".",
                StatusCodes.Status409Conflict
            );
        }

        await keys.RevokeAsync(id, CancellationToken.None);
        return Results.NoContent();
    }

    private static bool Administers(IEnumerable<string> roles) => Caller.RolesOf(roles).HasFlag(Roles.Administrator);

    /// <summary>A request's check names the command's flags.</summary>
    private static string FieldOf(string flag) =>
        flag switch
        {
            "role" => "roles",
            "origin" => "origins",
            "rate" => "requestsPerMinute",
            _ => flag,
        };
}
