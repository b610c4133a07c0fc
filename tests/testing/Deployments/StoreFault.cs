using Microsoft.Data.Sqlite;

namespace GearQuote.Testing;

/// <summary>
/// Makes a service's store refuse every write until this is disposed: SQLite as a full disk would, and MongoDB by being
/// out of reach.
/// </summary>
internal sealed class StoreFault(Func<Task> mend) : IAsyncDisposable
{
    public static async Task<StoreFault> RefuseWritesAsync(Deployment deployment, string service)
    {
        if (TestStores.UseMongo)
        {
            return CutOff(deployment, service);
        }

        var file = Path.Combine(deployment.DataFolder, $"{service}.db");
        await RunAsync(
            file,
            """
            CREATE TRIGGER refuse_new BEFORE INSERT ON documents BEGIN SELECT RAISE(FAIL, 'refused by a test'); END;
            CREATE TRIGGER refuse_change BEFORE UPDATE ON documents BEGIN SELECT RAISE(FAIL, 'refused by a test'); END;
            """
        );
        return new StoreFault(() => RunAsync(file, "DROP TRIGGER refuse_new; DROP TRIGGER refuse_change"));
    }

    public ValueTask DisposeAsync() => new(mend());

    private static StoreFault CutOff(Deployment deployment, string service)
    {
        var relay = deployment.MongoRelay
            ?? throw new NotSupportedException(
                "A store fault needs GEARQUOTE_TEST_MONGO to name one server, without TLS or compression."
            );
        relay.Cut(TestStores.DatabaseOf(deployment.DataFolder, service));
        return new StoreFault(() =>
        {
            relay.Mend();
            return Task.CompletedTask;
        });
    }

    private static async Task RunAsync(string file, string sql)
    {
        await using var connection = new SqliteConnection($"Data Source={file};Pooling=False;Default Timeout=120");
        await connection.OpenAsync();
        await using var command = new SqliteCommand(
            $"PRAGMA busy_timeout = 10000; BEGIN IMMEDIATE; {sql}; COMMIT",
            connection
        );
        await command.ExecuteNonQueryAsync();
    }
}
