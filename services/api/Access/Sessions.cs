using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using GearQuote.Platform.Storage;

namespace GearQuote.Api.Access;

/// <summary>What is kept of a browser's sign-in. The cookie is not: its SHA-256 is the document's id.</summary>
internal sealed record Session(DateTimeOffset EndsAt)
{
    /// <summary>Set for a sign-in with a key, which is read again for every request.</summary>
    public string? KeyHash { get; init; }

    /// <summary>Set for anyone else, as the issuer described them when they signed in.</summary>
    public SessionUser? User { get; init; }
}

internal sealed record SessionUser(string Issuer, string Id, string Name, IReadOnlyList<string> Roles)
{
    public string? Customer { get; init; }
}

/// <summary>
/// The sessions in the store of orders. They hold on every instance and across restarts, and one that is ended is
/// ended everywhere.
/// </summary>
internal sealed class Sessions(DocumentStore store, ApiKeys keys, AccessSettings settings, TimeProvider clock)
{
    private static readonly DocumentIndex<Session> ByEnd = new("end", _ => ["all"], session => session.EndsAt.UtcTicks);
    private static readonly DocumentKind<Session> Kind = new("sessions", ByEnd);
    private static readonly IndexQuery All = ByEnd.Under("all");

    private DateTimeOffset LatestEnd => clock.GetUtcNow().AddHours(settings.SessionHours);

    public static string NewSecret() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    /// <summary>Ends the sessions of users who are bound to a customer that is being erased.</summary>
    public static async Task EraseAsync(DocumentStore store, Func<string?, bool> names, CancellationToken cancellation)
    {
        await foreach (var stored in store.ScanAsync(Kind, All, cancellation))
        {
            if (names(stored.Value.User?.Customer))
            {
                await store.DeleteAsync(Kind, stored, cancellation);
            }
        }
    }

    public Session ForKey(string key) => new(LatestEnd) { KeyHash = ApiKeys.HashOf(key) };

    /// <summary>It does not outlast the token, where the caller has one.</summary>
    public Session ForUser(Caller caller)
    {
        var user = new SessionUser(settings.OidcAuthority!, caller.Id, caller.Name, Caller.NamesOf(caller.Roles));
        var end = caller.ExpiresAt < LatestEnd ? caller.ExpiresAt.Value : LatestEnd;
        return new Session(end) { User = user with { Customer = caller.Customer } };
    }

    /// <summary>Returns the secret for the cookie.</summary>
    public async Task<string> StartAsync(Session session, CancellationToken cancellation)
    {
        var secret = NewSecret();
        await store.InsertAsync(Kind, IdOf(secret), session, cancellation);
        return secret;
    }

    /// <summary>Null once the session has ended, its key is revoked, or its issuer is no longer ours.</summary>
    public async Task<Caller?> CallerOfAsync(string secret, CancellationToken cancellation)
    {
        var session = (await store.GetAsync(Kind, IdOf(secret), cancellation))?.Value;
        if (session is null || session.EndsAt <= clock.GetUtcNow())
        {
            return null;
        }

        if (session.KeyHash is not null)
        {
            return await keys.CallerOfHashAsync(session.KeyHash, cancellation);
        }

        var user = session.User!;
        return user.Issuer == settings.OidcAuthority
            ? new Caller(user.Id, user.Name, Caller.RolesOf(user.Roles), user.Customer)
            : null;
    }

    public async Task EndAsync(string secret, CancellationToken cancellation)
    {
        if (await store.GetAsync(Kind, IdOf(secret), cancellation) is { } stored)
        {
            await store.DeleteAsync(Kind, stored, cancellation);
        }
    }

    public async Task DeleteEndedAsync(CancellationToken cancellation)
    {
        await foreach (var stored in store.ScanAsync(Kind, All with { To = clock.GetUtcNow().UtcTicks }, cancellation))
        {
            await store.DeleteAsync(Kind, stored, cancellation);
        }
    }

    private static string IdOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
