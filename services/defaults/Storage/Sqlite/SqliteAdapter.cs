using System.Runtime.CompilerServices;
using Microsoft.Data.Sqlite;

namespace GearQuote.Defaults.Storage;

/// <summary>A store in one SQLite file. Reads run side by side on pooled connections; writes go through <see cref="SqliteWriter"/>.</summary>
internal sealed class SqliteAdapter(string path) : IStoreAdapter
{
    private const int Layout = 1;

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

    private readonly string connectionString = new SqliteConnectionStringBuilder { DataSource = path, DefaultTimeout = 3 }.ToString();
    private SqliteWriter? writer;

    private SqliteWriter Writer => writer ?? throw new InvalidOperationException("The store has not been opened.");

    public Task OpenAsync(CancellationToken cancellation)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        var connection = new SqliteConnection(connectionString + ";Pooling=False");
        try
        {
            connection.Open();
            using var command = new SqliteCommand("PRAGMA user_version", connection);
            var layout = (int)(long)command.ExecuteScalar()!;
            if (layout > Layout)
            {
                throw new StoreFormatException($"The store {path}", layout, Layout);
            }

            command.CommandText = "PRAGMA busy_timeout = 3000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON;"
                + (layout < Layout ? $"BEGIN IMMEDIATE; {Schema} COMMIT;" : "");
            command.ExecuteNonQuery();
        }
        catch
        {
            connection.Dispose();
            throw;
        }

        Interlocked.Exchange(ref writer, new SqliteWriter(connection))?.Dispose();
        return Task.CompletedTask;
    }

    public Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation) => Writer.WriteAsync(write, cancellation);

    public Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation) => Writer.DeleteAsync(kind, id, version, cancellation);

    public Task<RawDocument?> GetAsync(string kind, string id, CancellationToken cancellation)
    {
        using var connection = Connect();
        using var command = new SqliteCommand("SELECT id, version, format, write_id, body FROM documents WHERE kind = $kind AND id = $id", connection);
        command.Parameters.AddWithValue("$kind", kind);
        command.Parameters.AddWithValue("$id", id);
        using var row = command.ExecuteReader();
        return Task.FromResult(row.Read() ? ToDocument(row) : null);
    }

    public async IAsyncEnumerable<(long Position, RawDocument Document)> QueryAsync(string kind, IndexQuery query, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var direction = query.Descending ? "DESC" : "ASC";
        using var connection = Connect();
        using var command = Over(connection, kind, query, stretch => $"""
            SELECT d.id, d.version, d.format, d.write_id, d.body, e.position
            FROM entries e CROSS JOIN documents d ON d.kind = e.kind AND d.id = e.id
            WHERE {stretch} ORDER BY e.position {direction}, e.id {direction} LIMIT $limit
            """);
        using var rows = command.ExecuteReader();
        while (await rows.ReadAsync(cancellation))
        {
            yield return (rows.GetInt64(5), ToDocument(rows));
        }
    }

    public Task<int> CountAsync(string kind, IndexQuery query, CancellationToken cancellation)
    {
        using var connection = Connect();
        using var command = Over(connection, kind, query, stretch => $"SELECT count(*) FROM (SELECT 1 FROM entries e WHERE {stretch} LIMIT $limit)");
        return Task.FromResult((int)(long)command.ExecuteScalar()!);
    }

    public bool IsOutage(Exception error) => error is SqliteException or IOException;

    public void Dispose()
    {
        using var pooled = new SqliteConnection(connectionString);
        SqliteConnection.ClearPool(pooled);
        Interlocked.Exchange(ref writer, null)?.Dispose();
    }

    private static RawDocument ToDocument(SqliteDataReader row) =>
        new(row.GetString(0), row.GetInt64(1), row.GetInt32(2), row.GetInt64(3), (byte[])row.GetValue(4));

    private static SqliteCommand Over(SqliteConnection connection, string kind, IndexQuery query, Func<string, string> sql)
    {
        // A cursor takes the place of the bound on its side: given both, SQLite may seek to the bound and scan from there.
        var after = query.After is { } cursor && (query.Descending ? cursor.Position <= query.To : cursor.Position >= query.From) ? cursor : null;
        var range = (after, query.Descending) switch
        {
            (null, _) => "e.position BETWEEN $from AND $to",
            (_, true) => "e.position >= $from AND (e.position, e.id) < ($position, $id)",
            (_, false) => "e.position <= $to AND (e.position, e.id) > ($position, $id)",
        };
        var command = new SqliteCommand(sql($"e.kind = $kind AND e.name = $name AND e.key = $key AND {range}"), connection);
        command.Parameters.AddRange(
        [
            new("$kind", kind), new("$name", query.Index), new("$key", query.Key), new("$from", query.From), new("$to", query.To),
            new("$position", after?.Position ?? 0), new("$id", after?.Id ?? ""), new("$limit", query.Limit),
        ]);
        return command;
    }

    private SqliteConnection Connect()
    {
        var connection = new SqliteConnection(connectionString);
        connection.Open();
        return connection;
    }
}
