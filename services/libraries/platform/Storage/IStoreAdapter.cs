namespace GearQuote.Platform.Storage;

/// <summary>
/// What a database must do. Every write is atomic for one document with its index entries, and durable when it returns.
/// Any number of processes may share a store. Services use it through <see cref="DocumentStore"/>.
/// </summary>
internal interface IStoreAdapter : IDisposable
{
    /// <summary>The file or the database, for a person to read. It holds no password.</summary>
    string Location { get; }

    /// <summary>Whether the store has been created. Asking creates nothing.</summary>
    Task<bool> ExistsAsync(CancellationToken cancellation);

    /// <summary>Creates the store if it is missing, and refuses one in a newer layout.</summary>
    Task OpenAsync(CancellationToken cancellation);

    /// <summary>Writes version 1 if the id is free, or version n over version n - 1. Otherwise false.</summary>
    Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation);

    Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation);

    Task<RawDocument?> GetAsync(string kind, string id, CancellationToken cancellation);

    /// <summary>Reads lazily, up to the query's limit.</summary>
    IAsyncEnumerable<(long Position, RawDocument Document)> QueryAsync(
        string kind,
        IndexQuery query,
        CancellationToken cancellation
    );

    /// <summary>Counts up to the query's limit.</summary>
    Task<int> CountAsync(string kind, IndexQuery query, CancellationToken cancellation);

    /// <summary>The entries under the keys of a range: all, or as many as its limit, in no stated order.</summary>
    Task<IReadOnlyList<ListedDocument>> SampleAsync(string kind, KeyRange range, CancellationToken cancellation);

    /// <summary>The kinds that may have documents.</summary>
    Task<IReadOnlyList<string>> KindsAsync(CancellationToken cancellation);

    /// <summary>Reads lazily by id, up to the range's limit, each document with its index entries.</summary>
    IAsyncEnumerable<DocumentWrite> ListAsync(string kind, IdRange range, CancellationToken cancellation);

    /// <summary>Looks for damage, which can mean reading the whole store.</summary>
    /// <exception cref="StoreDamagedException">The store is damaged, or gone.</exception>
    Task VerifyAsync(CancellationToken cancellation);

    /// <summary>Overwrites what is left of deleted and replaced documents, where the database allows it.</summary>
    Task ScrubAsync(CancellationToken cancellation);

    /// <summary>Whether the error is the database's, so that the same call may succeed later.</summary>
    bool IsOutage(Exception error);
}

/// <summary><paramref name="WriteId"/> lets a writer whose answer was lost recognise its own write.</summary>
internal sealed record RawDocument(string Id, long Version, int Format, long WriteId, byte[] Json);

internal sealed record DocumentWrite(string Kind, RawDocument Document, IReadOnlyList<IndexEntry> Entries);

/// <summary>The ids above <paramref name="After"/>, and below <paramref name="Before"/> if that is set.</summary>
internal sealed record IdRange(string After = "", string? Before = null, int Limit = 500)
{
    /// <summary>The ids that are longer than an ASCII prefix, and start with it.</summary>
    public static IdRange StartingWith(string prefix) => new(prefix, prefix[..^1] + (char)(prefix[^1] + 1));
}

/// <summary>A store has lost data. Unlike an outage, this does not pass.</summary>
internal sealed class StoreDamagedException(string location, string damage) : Exception($"{location}: {damage}");

internal sealed record IndexEntry(string Index, IReadOnlyList<string> Keys, long Position);

/// <summary>Data was written by a newer release. It is left as it is.</summary>
internal sealed class StoreFormatException(string what, int found, int known)
    : Exception(
        $"{what} has format {found}, and this release of GearQuote reads up to format {known}. Run a newer release."
    );
