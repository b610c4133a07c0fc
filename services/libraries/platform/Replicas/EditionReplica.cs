using System.Collections.Concurrent;
using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Storage;

namespace GearQuote.Platform.Replicas;

/// <summary>
/// A service's own copy of the editions, which keeps it working while catalog is down. An edition that it lacks is
/// asked for, and the work waits: no order is ever rejected for that.
/// </summary>
internal sealed class EditionReplica(EditionShelf shelf, DocumentStore store, MessageBus bus)
    : IConsume<CatalogPublished>
{
    private const string CurrentId = "current";

    private static readonly DocumentKind<CurrentEdition> Current = new("current-edition") { IsLeased = true };
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly ConcurrentDictionary<string, long> lastAsked = new();

    public async Task ConsumeAsync(CatalogPublished message, CancellationToken cancellation)
    {
        await shelf.KeepAsync(message.Version, message.Files, cancellation);
        await store.UpdateAsync(
            Current,
            CurrentId,
            known => known?.Sequence >= message.Sequence ? null : new(message.Version, message.Sequence),
            cancellation
        );
    }

    /// <summary>
    /// The version that new orders are pinned to; null until the first edition has arrived. All instances of a service
    /// agree on it.
    /// </summary>
    public async Task<string?> CurrentVersionAsync(CancellationToken cancellation = default)
    {
        var current = await store.GetAsync(Current, CurrentId, cancellation);
        return current?.Value.Version;
    }

    /// <summary>As <see cref="CurrentVersionAsync"/>, for work that cannot go on without an edition.</summary>
    /// <exception cref="UnavailableException">No edition has arrived yet.</exception>
    public async Task<string> RequireVersionAsync(CancellationToken cancellation = default) =>
        await WaitAsync(() => CurrentVersionAsync(cancellation), cancellation)
        ?? await AskAsync(null, () => CurrentVersionAsync(cancellation), cancellation);

    /// <exception cref="UnavailableException">The edition has been asked for, and has not arrived yet.</exception>
    public async Task<Edition> GetAsync(string version, CancellationToken cancellation = default) =>
        await shelf.FindAsync(version, cancellation)
        ?? await AskAsync(version, () => shelf.FindAsync(version, cancellation).AsTask(), cancellation);

    /// <exception cref="UnavailableException">No edition has arrived yet.</exception>
    public async Task<Edition> CurrentAsync(CancellationToken cancellation = default) =>
        await GetAsync(await RequireVersionAsync(cancellation), cancellation);

    /// <summary>Waits a moment for a publication to arrive, so that whoever published it finds it current.</summary>
    public async Task CatchUpAsync(Publication publication, CancellationToken cancellation)
    {
        await WaitAsync(() => CurrentSinceAsync(publication.Sequence, cancellation), cancellation);

        // Another instance may still hold the edition before.
        await Leases.WaitOutAsync();
    }

    private async Task<CurrentEdition?> CurrentSinceAsync(long sequence, CancellationToken cancellation)
    {
        var current = await store.GetAsync(Current, CurrentId, cancellation);
        return current?.Value.Sequence >= sequence ? current.Value : null;
    }

    private static async Task<T?> WaitAsync<T>(Func<Task<T?>> find, CancellationToken cancellation)
        where T : class
    {
        var pause = TimeSpan.FromMilliseconds(10);
        var waited = TimeSpan.Zero;
        while (waited < Patience)
        {
            var found = await find();
            if (found is not null)
            {
                return found;
            }

            await Task.Delay(pause, cancellation);
            waited += pause;
            pause *= 1.2;
        }

        return null;
    }

    /// <summary>An edition is a large message, so many waiting orders ask for it once between them.</summary>
    private async Task<T> AskAsync<T>(string? version, Func<Task<T?>> find, CancellationToken cancellation)
        where T : class
    {
        if (TryClaimAsking(version ?? ""))
        {
            await bus.PublishAsync(new EditionWanted(version), cancellation);
        }

        return await WaitAsync(find, cancellation)
            ?? throw new UnavailableException("The catalogue has not arrived from the catalog service yet.");
    }

    /// <summary>True for one caller, unless the version was asked for a moment ago.</summary>
    private bool TryClaimAsking(string version)
    {
        var now = Environment.TickCount64;
        if (lastAsked.TryAdd(version, now))
        {
            return true;
        }

        var last = lastAsked[version];
        var isLongAgo = now - last > Patience.TotalMilliseconds * 3;
        return isLongAgo && lastAsked.TryUpdate(version, now, last);
    }

    private sealed record CurrentEdition(string Version, long Sequence);
}
