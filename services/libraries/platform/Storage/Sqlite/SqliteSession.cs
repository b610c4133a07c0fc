using Microsoft.Data.Sqlite;
using SQLitePCL;

namespace GearQuote.Platform.Storage.Sqlite;

/// <summary>
/// A connection that keeps its statements prepared, for one thread at a time. It binds by position through SQLite's own
/// calls, since a command object costs more than the small statements that it would run.
/// </summary>
internal sealed class SqliteSession : IDisposable
{
    private readonly Dictionary<string, sqlite3_stmt> prepared = [];
    private readonly SqliteConnection connection;
    private readonly string path;

    /// <summary>The file must exist. A connection never makes one in the place of a store that has gone.</summary>
    public SqliteSession(string path)
    {
        this.path = path;
        RequireFile();
        connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = path,
                Mode = SqliteOpenMode.ReadWrite,
                DefaultTimeout = 3,
                Pooling = false,
            }.ToString()
        );
        connection.Open();
        raw.sqlite3_busy_timeout(connection.Handle, 3000);
    }

    /// <summary>By the last statement that could change any.</summary>
    public int ChangedRows => raw.sqlite3_changes(connection.Handle);

    /// <summary>Runs any number of statements that have no values, and keeps none.</summary>
    public void RunScript(string sql)
    {
        using var command = new SqliteCommand(sql, connection);
        try
        {
            command.ExecuteNonQuery();
        }
        catch (SqliteException error) when (IsDamage(error.SqliteErrorCode))
        {
            throw new StoreDamagedException(path, error.Message);
        }
    }

    /// <summary>A connection goes on writing to a deleted file, where nobody will find the data again.</summary>
    public void RequireFile()
    {
        if (!File.Exists(path))
        {
            throw new StoreDamagedException(path, "The file has been deleted.");
        }
    }

    /// <summary>The first column of the first row.</summary>
    public long Number(string sql)
    {
        using var row = Query(sql);
        return row.Next() ? row.Number(0) : 0;
    }

    public void Execute(string sql, params ReadOnlySpan<SqliteValue> values)
    {
        using var rows = Query(sql, values);
        rows.Next();
    }

    /// <param name="values">For <c>?1</c>, <c>?2</c> and so on. Those past the statement's last are ignored.</param>
    public Rows Query(string sql, params ReadOnlySpan<SqliteValue> values)
    {
        if (!prepared.TryGetValue(sql, out var statement))
        {
            Check(raw.sqlite3_prepare_v2(connection.Handle, sql, out statement));
            prepared[sql] = statement;
        }

        var parameters = raw.sqlite3_bind_parameter_count(statement);
        for (var number = 1; number <= parameters; number++)
        {
            Check(Bind(statement, number, values[number - 1]));
        }

        return new(this, statement);
    }

    public void Dispose()
    {
        foreach (var statement in prepared.Values)
        {
            statement.Dispose();
        }

        connection.Dispose();
    }

    private static int Bind(sqlite3_stmt statement, int number, SqliteValue value) =>
        value switch
        {
            { Text: { } text } => raw.sqlite3_bind_text(statement, number, text),
            { Bytes: { } bytes } => raw.sqlite3_bind_blob(statement, number, bytes),
            _ => raw.sqlite3_bind_int64(statement, number, value.Number),
        };

    private static bool IsDamage(int status) => (status & 0xFF) is raw.SQLITE_CORRUPT or raw.SQLITE_NOTADB;

    private int Check(int status)
    {
        if (IsDamage(status))
        {
            throw new StoreDamagedException(path, $"SQLite says: {raw.sqlite3_errstr(status).utf8_to_string()}.");
        }

        SqliteException.ThrowExceptionForRC(status, connection.Handle);

        return status;
    }

    /// <summary>A statement under way. It holds its view of the file until it is disposed.</summary>
    internal readonly struct Rows(SqliteSession session, sqlite3_stmt statement) : IDisposable
    {
        public bool Next() => session.Check(raw.sqlite3_step(statement)) == raw.SQLITE_ROW;

        public long Number(int column) => raw.sqlite3_column_int64(statement, column);

        /// <summary>A blob, or text as UTF-8. It is valid until the next row.</summary>
        public ReadOnlySpan<byte> Bytes(int column) => raw.sqlite3_column_blob(statement, column);

        public string Text(int column) => System.Text.Encoding.UTF8.GetString(Bytes(column));

        public void Dispose()
        {
            raw.sqlite3_reset(statement);
            raw.sqlite3_clear_bindings(statement);
        }
    }
}

internal readonly record struct SqliteValue(string? Text, byte[]? Bytes, long Number)
{
    public static implicit operator SqliteValue(string text) => new(text, null, 0);

    public static implicit operator SqliteValue(byte[] bytes) => new(null, bytes, 0);

    public static implicit operator SqliteValue(long number) => new(null, null, number);
}
