using System.Diagnostics;
using System.Runtime.CompilerServices;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Scheduling;

namespace GearQuote.Platform.Storage;

/// <summary>
/// A service's own documents. Each call is bounded in time and tried again through a short outage; a longer one ends in
/// <see cref="UnavailableException"/>, after which a write may or may not have happened.
/// </summary>
internal sealed class DocumentStore(string service, IStoreAdapter adapter) : IDisposable
{
    /// <summary>No document is larger as JSON, in either store, so that both accept the same.</summary>
    public const int MaxDocumentBytes = 14 * 1024 * 1024;

    private const int PageBytes = 8 * 1024 * 1024;

    private static readonly DocumentKind<Counter> Counters = new("counters");

    private readonly StoreGuard guard = new(service, adapter);
    private readonly Leases leases = new();

    public string Location => adapter.Location;

    /// <summary>Whether the store has been created. It need not be open.</summary>
    public Task<bool> ExistsAsync(CancellationToken cancellation = default) =>
        guard.CallAsync(adapter.ExistsAsync, cancellation);

    public Task OpenAsync(CancellationToken cancellation = default) =>
        guard.CallAsync(
            async token =>
            {
                await adapter.OpenAsync(token);
                return true;
            },
            cancellation
        );

    /// <summary>
    /// Stores the document if its id is free. Of any number of concurrent calls for one id, exactly one gets true.
    /// </summary>
    public Task<bool> InsertAsync<T>(DocumentKind<T> kind, string id, T value, CancellationToken cancellation = default)
        where T : class => WriteAsync(kind, id, value, version: 1, cancellation);

    /// <summary>Replaces the document if it still is at the version that was read.</summary>
    public Task<bool> ReplaceAsync<T>(
        DocumentKind<T> kind,
        Stored<T> read,
        T value,
        CancellationToken cancellation = default
    )
        where T : class => WriteAsync(kind, read.Id, value, read.Version + 1, cancellation);

    /// <summary>Deletes the document if it still is at the version that was read.</summary>
    public Task<bool> DeleteAsync<T>(DocumentKind<T> kind, Stored<T> read, CancellationToken cancellation = default)
        where T : class
    {
        var delete = guard.WriteAsync(
            token => adapter.DeleteAsync(kind.Name, read.Id, read.Version, token),
            cancellation
        );
        return kind.IsLeased ? OutlastLeasesAsync(delete) : delete;
    }

    public Task<Stored<T>?> GetAsync<T>(DocumentKind<T> kind, string id, CancellationToken cancellation = default)
        where T : class => kind.IsLeased ? LeaseAsync(kind, id, cancellation) : ReadAsync(kind, id, cancellation);

    /// <summary>
    /// Reads, decides and writes, again and again until no other writer came between. <paramref name="change"/> gets
    /// null if there is no document, and returns null to leave things as they are. The result is the document
    /// afterwards.
    /// </summary>
    public async Task<Stored<T>?> UpdateAsync<T>(
        DocumentKind<T> kind,
        string id,
        Func<T?, T?> change,
        CancellationToken cancellation = default
    )
        where T : class
    {
        while (true)
        {
            var read = await ReadAsync(kind, id, cancellation);
            if (change(read?.Value) is not { } changed)
            {
                return read;
            }

            var version = (read?.Version ?? 0) + 1;
            if (await WriteAsync(kind, id, changed, version, cancellation))
            {
                return new(id, version, changed);
            }
        }
    }

    /// <summary>
    /// Adds to a counter that starts at 0, and returns the sum. No two callers get the same sum for a positive step.
    /// </summary>
    public Task<long> IncrementAsync(string counter, long by = 1, CancellationToken cancellation = default) =>
        ChangeCounterAsync(counter, current => current + by, cancellation);

    /// <summary>Changes a counter in one atomic step, and returns its new value.</summary>
    public async Task<long> ChangeCounterAsync(
        string counter,
        Func<long, long> change,
        CancellationToken cancellation = default
    )
    {
        var stored = await UpdateAsync(Counters, counter, current => new(change(current?.Value ?? 0)), cancellation);
        return stored!.Value.Value;
    }

    public Task<Page<T>> QueryAsync<T>(DocumentKind<T> kind, IndexQuery query, CancellationToken cancellation = default)
        where T : class
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(query.Limit);
        return guard.CallAsync(token => ReadPageAsync(kind, query, token), cancellation);
    }

    /// <summary>Every document of the query, page by page.</summary>
    public async IAsyncEnumerable<Stored<T>> ScanAsync<T>(
        DocumentKind<T> kind,
        IndexQuery query,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
        where T : class
    {
        do
        {
            var page = await QueryAsync(kind, query, cancellation);
            foreach (var item in page.Items)
            {
                yield return item;
            }

            query = query with { After = page.Next };
        } while (query.After is not null);
    }

    /// <summary>Counts index entries, stopping at <paramref name="atMost"/>, which bounds the cost.</summary>
    public Task<int> CountAsync<T>(
        DocumentKind<T> kind,
        IndexQuery query,
        int atMost,
        CancellationToken cancellation = default
    )
        where T : class
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(atMost);
        return guard.CallAsync(
            token => adapter.CountAsync(kind.Name, query with { Limit = atMost }, token),
            cancellation
        );
    }

    /// <summary>The entries under the keys of a range. If there are more than its limit, any so many of them.</summary>
    public Task<IReadOnlyList<ListedDocument>> SampleAsync<T>(
        DocumentKind<T> kind,
        KeyRange range,
        CancellationToken cancellation = default
    )
        where T : class => guard.CallAsync(token => adapter.SampleAsync(kind.Name, range, token), cancellation);

    /// <summary>The documents of a kind by id, page by page, whether or not an index lists them.</summary>
    public IAsyncEnumerable<Stored<T>> ListAsync<T>(
        DocumentKind<T> kind,
        IdRange range,
        CancellationToken cancellation = default
    )
        where T : class => ExportAsync(kind.Name, range, cancellation).Select(stored => kind.Read(stored.Document));

    /// <summary>The kinds that may have documents.</summary>
    public Task<IReadOnlyList<string>> KindsAsync(CancellationToken cancellation = default) =>
        guard.CallAsync(adapter.KindsAsync, cancellation);

    /// <summary>Documents as they are stored, in any format, page by page.</summary>
    public async IAsyncEnumerable<DocumentWrite> ExportAsync(
        string kind,
        IdRange range,
        [EnumeratorCancellation] CancellationToken cancellation = default
    )
    {
        while (true)
        {
            var page = await guard.CallAsync(token => ExportPageAsync(kind, range, token), cancellation);
            if (page.Count == 0)
            {
                yield break;
            }

            foreach (var document in page)
            {
                yield return document;
            }

            range = range with { After = page[^1].Document.Id };
        }
    }

    /// <summary>
    /// Inserts a document that <see cref="ExportAsync"/> gave, from this store or another, if its id is free.
    /// </summary>
    public Task<bool> ImportAsync(DocumentWrite exported, CancellationToken cancellation = default)
    {
        var first = exported.Document with { Version = 1, WriteId = Random.Shared.NextInt64() };
        return WriteAsync(exported with { Document = first }, cancellation);
    }

    /// <summary>Deletes the documents of a kind in the range, whatever they hold.</summary>
    public async Task DeleteAllAsync(string kind, IdRange range, CancellationToken cancellation = default)
    {
        while (true)
        {
            var page = await guard.CallAsync(token => ExportPageAsync(kind, range, token), cancellation);
            if (page.Count == 0)
            {
                return;
            }

            await Task.WhenAll(page.Select(stored => DeleteAsync(stored.Document)));
        }

        Task DeleteAsync(RawDocument document) =>
            guard.WriteAsync(token => adapter.DeleteAsync(kind, document.Id, document.Version, token), cancellation);
    }

    /// <summary>Whether the store takes a write, and no damage is known or quickly found.</summary>
    public async Task<bool> IsReadyAsync(CancellationToken cancellation = default)
    {
        await guard.LookForDamageAsync(cancellation);
        return await IncrementAsync("ready-probes", 1, cancellation) > 0;
    }

    /// <summary>Looks for damage in the whole store. It has no time limit.</summary>
    public Task VerifyAsync(CancellationToken cancellation = default) =>
        guard.RunLongAsync(adapter.VerifyAsync, cancellation);

    /// <summary>
    /// Overwrites what is left of deleted documents. It has no time limit, and other writers wait for it.
    /// </summary>
    public Task ScrubAsync(CancellationToken cancellation = default) =>
        guard.RunLongAsync(adapter.ScrubAsync, cancellation);

    public void Dispose() => adapter.Dispose();

    private static async Task<bool> OutlastLeasesAsync(Task<bool> write)
    {
        var written = await write;
        await Leases.WaitOutAsync();
        return written;
    }

    private async Task<Stored<T>?> ReadAsync<T>(DocumentKind<T> kind, string id, CancellationToken cancellation)
        where T : class
    {
        var raw = await guard.CallAsync(token => adapter.GetAsync(kind.Name, id, token), cancellation);
        return raw is null ? null : kind.Read(raw);
    }

    private async Task<Stored<T>?> LeaseAsync<T>(DocumentKind<T> kind, string id, CancellationToken cancellation)
        where T : class
    {
        if (leases.TryFind(kind.Name, id, out var copy))
        {
            return (Stored<T>?)copy;
        }

        var askedAt = Stopwatch.GetTimestamp();
        var read = await ReadAsync(kind, id, cancellation);
        leases.Keep(kind.Name, id, read, askedAt);
        return read;
    }

    private async Task<Page<T>> ReadPageAsync<T>(DocumentKind<T> kind, IndexQuery query, CancellationToken cancellation)
        where T : class
    {
        // One document more than the page holds shows whether there is a next page.
        var oneMore = query with { Limit = Math.Min(query.Limit, int.MaxValue - 1) + 1 };
        List<Stored<T>> items = [];
        Cursor? last = null;
        var bytes = 0;
        await foreach (var (position, raw) in adapter.QueryAsync(kind.Name, oneMore, cancellation))
        {
            if (items.Count == query.Limit || bytes >= PageBytes)
            {
                return new Page<T>(items, last);
            }

            items.Add(kind.Read(raw));
            last = new Cursor(position, raw.Id);
            bytes += raw.Json.Length;
        }

        return new Page<T>(items, null);
    }

    private async Task<List<DocumentWrite>> ExportPageAsync(string kind, IdRange range, CancellationToken cancellation)
    {
        List<DocumentWrite> page = [];
        var bytes = 0;
        await foreach (var stored in adapter.ListAsync(kind, range, cancellation))
        {
            page.Add(stored);
            bytes += stored.Document.Json.Length;
            if (bytes >= PageBytes)
            {
                break;
            }
        }

        return page;
    }

    private async Task<bool> WriteAsync<T>(
        DocumentKind<T> kind,
        string id,
        T value,
        long version,
        CancellationToken cancellation
    )
        where T : class
    {
        await Stage.NextAsync();
        var write = WriteAsync(kind.ToWrite(id, value, version), cancellation);
        return await (kind.IsLeased ? OutlastLeasesAsync(write) : write);
    }

    private Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            write.Document.Json.Length,
            MaxDocumentBytes,
            $"The size of {write.Kind}/{write.Document.Id}"
        );
        var attempts = 0;
        return guard.WriteAsync(AttemptAsync, cancellation);

        async Task<bool> AttemptAsync(CancellationToken token)
        {
            attempts++;
            var written = await adapter.WriteAsync(write, token);
            if (written || attempts == 1)
            {
                return written;
            }

            // An earlier attempt may have been written, and only its answer lost.
            var stored = await adapter.GetAsync(write.Kind, write.Document.Id, token);
            return stored?.WriteId == write.Document.WriteId;
        }
    }

    private sealed record Counter(long Value);
}
