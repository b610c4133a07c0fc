using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;

namespace GearQuote.Platform.Storage.Sqlite;

/// <summary>
/// A store in one SQLite file. Reads run side by side on pooled connections; writes go through
/// <see cref="SqliteWriter"/>. A limit is written <c>?1 + 0</c>, since SQLite would plan with a bare parameter's value,
/// and so compile the statement anew at each call.
/// </summary>
internal sealed class SqliteAdapter(string file) : IStoreAdapter
{
    private const int Layout = 1;
    private const int IdleReaders = 4;

    /// <summary>
    /// Every commit is synced. A longer log than the usual 4 MB means that a page which many commits change is copied
    /// to the file less often.
    /// </summary>
    private const string WriterSettings = """
        PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;
        PRAGMA wal_autocheckpoint = 4000; PRAGMA cache_size = -6000;
        """;

    // The body comes last, so that reading the other columns never walks a large document's overflow pages.
    private static readonly string Schema = $"""
        CREATE TABLE IF NOT EXISTS documents (
            kind TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, format INTEGER NOT NULL,
            write_id INTEGER NOT NULL, entries TEXT NOT NULL, body BLOB NOT NULL, UNIQUE (kind, id));
        CREATE TABLE IF NOT EXISTS entries (
            kind TEXT NOT NULL, name TEXT NOT NULL, key TEXT NOT NULL, position INTEGER NOT NULL, id TEXT NOT NULL,
            PRIMARY KEY (kind, name, key, position, id)) WITHOUT ROWID;
        PRAGMA user_version = {Layout};
        """;

    private readonly ConcurrentStack<SqliteSession> readers = [];
    private readonly string path = Path.GetFullPath(file);
    private SqliteWriter? writer;

    public string Location => path;

    private SqliteWriter Writer => writer ?? throw new InvalidOperationException("The store has not been opened.");

    public Task<bool> ExistsAsync(CancellationToken cancellation) => Task.FromResult(SqliteFile.Exists(path));

    public Task OpenAsync(CancellationToken cancellation)
    {
        SqliteFile.Prepare(path);
        var session = new SqliteSession(path);
        try
        {
            var layout = (int)session.Number("PRAGMA user_version");
            if (layout > Layout)
            {
                throw new StoreFormatException($"The store {path}", layout, Layout);
            }

            session.RunScript(WriterSettings + (layout < Layout ? $"BEGIN IMMEDIATE; {Schema} COMMIT;" : ""));
        }
        catch
        {
            session.Dispose();
            throw;
        }

        Interlocked.Exchange(ref writer, new SqliteWriter(session))?.Dispose();
        return Task.CompletedTask;
    }

    public Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation) =>
        Writer.WriteAsync(write, cancellation);

    public Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation) =>
        Writer.DeleteAsync(kind, id, version, cancellation);

    public Task<RawDocument?> GetAsync(string kind, string id, CancellationToken cancellation)
    {
        using var reader = new Reader(this);
        using var row = reader.Session.Query(
            "SELECT id, version, format, write_id, body FROM documents WHERE kind = ?1 AND id = ?2",
            kind,
            id
        );
        return Task.FromResult(row.Next() ? ToDocument(row) : null);
    }

    public async IAsyncEnumerable<(long Position, RawDocument Document)> QueryAsync(
        string kind,
        IndexQuery query,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var direction = query.Descending ? "DESC" : "ASC";
        using var reader = new Reader(this);
        using var rows = Over(reader.Session, kind, query, stretch => $"""
                SELECT d.id, d.version, d.format, d.write_id, d.body, e.position
                FROM entries e CROSS JOIN documents d ON d.kind = e.kind AND d.id = e.id
                WHERE {stretch} ORDER BY e.position {direction}, e.id {direction} LIMIT ?6 + 0
                """);
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return (rows.Number(5), ToDocument(rows));
        }
    }

    public Task<int> CountAsync(string kind, IndexQuery query, CancellationToken cancellation)
    {
        using var reader = new Reader(this);
        var row = Over(reader.Session, kind, query, Sql);
        return Task.FromResult(Count(row));

        static string Sql(string stretch) =>
            $"SELECT count(*) FROM (SELECT 1 FROM entries e WHERE {stretch} LIMIT ?6 + 0)";
    }

    public Task<IReadOnlyList<ListedDocument>> SampleAsync(string kind, KeyRange range, CancellationToken cancellation)
    {
        const string Sql = """
            SELECT key, position, id FROM entries WHERE kind = ?1 AND name = ?2 AND key >= ?3 AND key < ?4
            ORDER BY key DESC, position DESC LIMIT ?5 + 0
            """;
        using var reader = new Reader(this);
        using var rows = reader.Session.Query(Sql, kind, range.Index, range.From, range.Before, range.Limit);
        List<ListedDocument> entries = [];
        while (rows.Next())
        {
            entries.Add(new ListedDocument(rows.Text(0), new Cursor(rows.Number(1), rows.Text(2))));
        }

        return Task.FromResult<IReadOnlyList<ListedDocument>>(entries);
    }

    public Task<IReadOnlyList<string>> KindsAsync(CancellationToken cancellation)
    {
        // One seek for each kind, where DISTINCT could walk every document.
        using var reader = new Reader(this);
        List<string> kinds = [];
        while (true)
        {
            const string Sql = "SELECT kind FROM documents WHERE kind > ?1 ORDER BY kind LIMIT 1";
            using var row = reader.Session.Query(Sql, kinds.LastOrDefault(""));
            if (!row.Next())
            {
                return Task.FromResult<IReadOnlyList<string>>(kinds);
            }

            kinds.Add(row.Text(0));
        }
    }

    public async IAsyncEnumerable<DocumentWrite> ListAsync(
        string kind,
        IdRange range,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var upperBound = range.Before is null ? "" : "AND id < ?3";
        var sql = $"""
            SELECT id, version, format, write_id, body, entries FROM documents
            WHERE kind = ?1 AND id > ?2 {upperBound} ORDER BY id LIMIT ?4 + 0
            """;
        using var reader = new Reader(this);
        using var rows = reader.Session.Query(sql, kind, range.After, range.Before ?? "", range.Limit);
        while (rows.Next())
        {
            cancellation.ThrowIfCancellationRequested();
            yield return new DocumentWrite(kind, ToDocument(rows), EntriesJson.Read(rows.Bytes(5)));
        }
    }

    public Task VerifyAsync(CancellationToken cancellation) => OnOwnThread(() => SqliteFile.Verify(path), cancellation);

    public Task ScrubAsync(CancellationToken cancellation) =>
        OnOwnThread(() => SqliteFile.Scrub(path, cancellation), cancellation);

    public bool IsOutage(Exception error) => error is SqliteException or IOException;

    public void Dispose()
    {
        var last = Interlocked.Exchange(ref writer, null);
        while (readers.TryPop(out var session))
        {
            session.Dispose();
        }

        last?.Dispose();
    }

    private static Task OnOwnThread(Action work, CancellationToken cancellation) =>
        Task.Factory.StartNew(work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static RawDocument ToDocument(SqliteSession.Rows row) =>
        new(row.Text(0), row.Number(1), (int)row.Number(2), row.Number(3), row.Bytes(4).ToArray());

    private static int Count(SqliteSession.Rows row)
    {
        using (row)
        {
            return row.Next() ? (int)row.Number(0) : 0;
        }
    }

    private static SqliteSession.Rows Over(
        SqliteSession session,
        string kind,
        IndexQuery query,
        Func<string, string> sql
    )
    {
        // A cursor takes the place of the bound on its side: given both, SQLite may seek to the bound and scan from
        // there.
        var isWithinBound = query.Descending ? query.After?.Position <= query.To : query.After?.Position >= query.From;
        var after = isWithinBound ? query.After : null;
        var range = (after, query.Descending) switch
        {
            (null, _) => "e.position BETWEEN ?4 AND ?5",
            (_, true) => "e.position >= ?4 AND (e.position, e.id) < (?7, ?8)",
            (_, false) => "e.position <= ?5 AND (e.position, e.id) > (?7, ?8)",
        };
        return session.Query(
            sql($"e.kind = ?1 AND e.name = ?2 AND e.key = ?3 AND {range}"),
            kind,
            query.Index,
            query.Key,
            query.From,
            query.To,
            query.Limit,
            after?.Position ?? 0,
            after?.Id ?? ""
        );
    }

    private SqliteSession Connect() => readers.TryPop(out var idle) ? idle : new SqliteSession(path);

    /// <summary>The loan of a connection for one read.</summary>
    private readonly struct Reader(SqliteAdapter store) : IDisposable
    {
        public SqliteSession Session { get; } = store.Connect();

        public void Dispose()
        {
            if (store.writer is not null && store.readers.Count < IdleReaders)
            {
                store.readers.Push(Session);
            }
            else
            {
                Session.Dispose();
            }
        }
    }
}
