using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using GearQuote.Platform.Storage;
using GearQuote.Prices.Customers;

namespace GearQuote.Api.Access;

/// <summary>
/// What is kept of a key. The secret itself is not: its SHA-256 is the document's id, and <paramref name="Id"/> the
/// start of that.
/// </summary>
internal sealed record ApiKey(string Id, string Name, IReadOnlyList<string> Roles, DateTimeOffset CreatedAt)
{
    public string? Customer { get; init; }

    public int? RequestsPerMinute { get; init; }

    public DateTimeOffset? RevokedAt { get; init; }

    /// <summary>Set for a publishable key: the origins of the pages that may use it.</summary>
    public IReadOnlyList<string>? Origins { get; init; }
}

/// <summary>
/// The API keys in the store of orders. The store is read for every request, so a new or revoked key counts at once on
/// every instance. A key has 256 random bits, so a fast hash protects it.
/// </summary>
internal sealed class ApiKeys(DocumentStore store, TimeProvider clock)
{
    public const string BootstrapName = "bootstrap";
    public const string Prefix = "gq_";

    /// <summary>Tells a reader, and a scanner for leaked secrets, that the key is meant to be seen.</summary>
    private const string PublishablePrefix = $"{Prefix}public_";

    private const int PublishableRequestsPerMinute = 600;

    private static readonly DocumentIndex<ApiKey> ByAge = new("age", ListedUnder, key => key.CreatedAt.UtcTicks);
    private static readonly DocumentKind<ApiKey> Keys = new("api-keys", ByAge);
    private static readonly IndexQuery All = ByAge.Under("all");

    private volatile bool anyWasMade;

    /// <summary>Revoked keys count, so revoking the last one opens nothing.</summary>
    public async Task<bool> AnyWasMadeAsync(CancellationToken cancellation)
    {
        if (!anyWasMade && await store.CountAsync(Keys, All, atMost: 1, cancellation) > 0)
        {
            anyWasMade = true;
        }

        return anyWasMade;
    }

    /// <summary>Whether a valid publishable key names the origin.</summary>
    public async Task<bool> AnyNamesAsync(string origin, CancellationToken cancellation) =>
        await store.CountAsync(Keys, ByAge.Under(OriginKey(origin)), atMost: 1, cancellation) > 0;

    /// <summary>The secret is returned this once.</summary>
    public async Task<(ApiKey Key, string Secret)> CreateAsync(
        KeyRequest request,
        CancellationToken cancellation = default
    )
    {
        var prefix = KeyRequest.IsPublishable(request.Roles) ? PublishablePrefix : Prefix;
        var secret = prefix + Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));
        var key = await AddAsync(secret, request, cancellation);
        return key is null ? throw new CryptographicException("A random key came up twice.") : (key, secret);
    }

    /// <summary>
    /// Makes the secret an administrator's key in place of earlier bootstrap keys. Once revoked, it stays so at later
    /// starts.
    /// </summary>
    public async Task BootstrapAsync(string secret, CancellationToken cancellation)
    {
        await AddAsync(secret, new KeyRequest(BootstrapName, Caller.NamesOf(Roles.Administrator)), cancellation);
        var current = await store.GetAsync(Keys, HashOf(secret), cancellation);
        foreach (var key in await ListAsync(cancellation))
        {
            var isLiveBootstrapKey = key is { Name: BootstrapName, RevokedAt: null };
            if (isLiveBootstrapKey && key.CreatedAt < current!.Value.CreatedAt)
            {
                await RevokeAsync(key.Id, cancellation);
            }
        }
    }

    public Task<Caller?> CallerOfAsync(string secret, CancellationToken cancellation) =>
        CallerOfHashAsync(HashOf(secret), cancellation);

    public async Task<Caller?> CallerOfHashAsync(string hash, CancellationToken cancellation)
    {
        var stored = await store.GetAsync(Keys, hash, cancellation);
        if (stored?.Value is not { RevokedAt: null } key)
        {
            return null;
        }

        var id = CallerIdOf(key);
        if (KeyRequest.IsPublishable(key.Roles))
        {
            var rate = key.RequestsPerMinute ?? PublishableRequestsPerMinute;
            return new Caller(id, key.Name, Roles.Publishable, Customer: null, rate) { Origins = key.Origins ?? [] };
        }

        return new Caller(id, key.Name, Caller.RolesOf(key.Roles), key.Customer, key.RequestsPerMinute);
    }

    public async Task<List<ApiKey>> ListAsync(CancellationToken cancellation = default) =>
        await store.ScanAsync(Keys, All, cancellation).Select(stored => stored.Value).ToListAsync(cancellation);

    public async Task RevokeAsync(string id, CancellationToken cancellation = default)
    {
        await foreach (var stored in store.ScanAsync(Keys, All, cancellation).Where(stored => stored.Value.Id == id))
        {
            await store.UpdateAsync(
                Keys,
                stored.Id,
                key => key is { RevokedAt: null } ? key with { RevokedAt = clock.GetUtcNow() } : null,
                cancellation
            );
        }
    }

    /// <summary>
    /// Revokes the keys that are bound to a customer, and blanks their names. They stay, as all revoked keys do.
    /// </summary>
    public async Task EraseAsync(string customer, CancellationToken cancellation)
    {
        const string Erased = "(erased)";
        var keys = store.ScanAsync(Keys, All, cancellation);
        await foreach (var stored in keys.Where(stored => NameText.AreSame(stored.Value.Customer, customer)))
        {
            var revokedAt = stored.Value.RevokedAt ?? clock.GetUtcNow();
            var erased = stored.Value with { Name = Erased, Customer = Erased, RevokedAt = revokedAt };
            await store.UpdateAsync(Keys, stored.Id, _ => erased, cancellation);
        }
    }

    private static string[] ListedUnder(ApiKey key)
    {
        var origins = key.RevokedAt is null ? key.Origins : null;
        return ["all", .. origins?.Select(OriginKey) ?? []];
    }

    private static string OriginKey(string origin) => $"origin {origin}";

    public static string CallerIdOf(ApiKey key) => $"key {key.Id}";

    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    private async Task<ApiKey?> AddAsync(string secret, KeyRequest request, CancellationToken cancellation)
    {
        var hash = HashOf(secret);
        var isPublishable = KeyRequest.IsPublishable(request.Roles);

        // A release that knows no publishable keys finds no role in one, and so refuses it everything.
        var roles = isPublishable ? Roles.Publishable : Caller.RolesOf(request.Roles);
        var origins = (request.Origins ?? []).Select(Origins.Read).OfType<string>().Distinct();
        var key = new ApiKey(hash[..12], request.Name.Trim(), Caller.NamesOf(roles), clock.GetUtcNow())
        {
            Origins = isPublishable ? [.. origins] : null,
            Customer = request.Customer?.Trim(),
            RequestsPerMinute = request.RequestsPerMinute,
        };
        return await store.InsertAsync(Keys, hash, key, cancellation) ? key : null;
    }
}
