using GearQuote.Platform.Resilience;
using GearQuote.Platform.Storage;
using GearQuote.Platform.Storage.Sqlite;
using GearQuote.Testing;
using Microsoft.Data.Sqlite;

namespace GearQuote.Platform.Tests.Storage;

public sealed class SqliteStoreTests : StoreContract
{
    private static readonly DocumentKind<Note> Notes = new("notes");

    private readonly TempFolder folder = new();

    private string File => Path.Combine(folder.Path, "test.db");

    public override async ValueTask DisposeAsync()
    {
        await base.DisposeAsync();
        folder.Dispose();
    }

    [Fact]
    public async Task A_refused_write_is_an_outage_that_stores_nothing_and_passes()
    {
        await RunAsync("CREATE TRIGGER refuse AFTER INSERT ON documents BEGIN SELECT RAISE(FAIL, 'disk full'); END");
        await Assert.ThrowsAsync<UnavailableException>(() => Store.InsertAsync(Notes, "a", new("")));
        Assert.Null(await Store.GetAsync(Notes, "a"));

        await RunAsync("DROP TRIGGER refuse");
        Assert.True(await Store.InsertAsync(Notes, "a", new("")));
    }

    [Fact]
    public async Task A_write_whose_answer_was_lost_is_recognised_as_ones_own()
    {
        using var store = new DocumentStore("test", new LosesFirstAnswer(new SqliteAdapter(File)));
        await store.OpenAsync();

        Assert.Equal(1, await store.IncrementAsync("numbers"));
    }

    private protected override Task<IStoreAdapter> ConnectAsync() =>
        Task.FromResult<IStoreAdapter>(new SqliteAdapter(File));

    private protected override Task DropAsync()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows deletes no file that is open.");
        System.IO.File.Delete(File);
        return Task.CompletedTask;
    }

    private protected override Task MarkLayoutAsync(int layout) => RunAsync($"PRAGMA user_version = {layout}");

    private async Task RunAsync(string sql)
    {
        await using var connection = new SqliteConnection($"Data Source={File};Pooling=False");
        await connection.OpenAsync();
        await using var command = new SqliteCommand(sql, connection);
        await command.ExecuteNonQueryAsync();
    }

    private sealed class LosesFirstAnswer(IStoreAdapter real) : IStoreAdapter
    {
        private int writes;

        public async Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation) =>
            await real.WriteAsync(write, cancellation) is var written && writes++ > 0
                ? written
                : throw new IOException("Connection reset.");

        public Task OpenAsync(CancellationToken cancellation) => real.OpenAsync(cancellation);

        public Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation) =>
            real.DeleteAsync(kind, id, version, cancellation);

        public Task<RawDocument> GetAsync(string kind, string id, CancellationToken cancellation) =>
            real.GetAsync(kind, id, cancellation);

        public IAsyncEnumerable<(long Position, RawDocument Document)> QueryAsync(
            string kind,
            IndexQuery query,
            CancellationToken cancellation
        ) => real.QueryAsync(kind, query, cancellation);

        public Task<int> CountAsync(string kind, IndexQuery query, CancellationToken cancellation) =>
            real.CountAsync(kind, query, cancellation);

        public Task<IReadOnlyList<ListedDocument>> SampleAsync(
            string kind,
            KeyRange range,
            CancellationToken cancellation
        ) => real.SampleAsync(kind, range, cancellation);

        public string Location => real.Location;

        public Task<bool> ExistsAsync(CancellationToken cancellation) => real.ExistsAsync(cancellation);

        public Task<IReadOnlyList<string>> KindsAsync(CancellationToken cancellation) => real.KindsAsync(cancellation);

        public IAsyncEnumerable<DocumentWrite> ListAsync(string kind, IdRange range, CancellationToken cancellation) =>
            real.ListAsync(kind, range, cancellation);

        public Task VerifyAsync(CancellationToken cancellation) => real.VerifyAsync(cancellation);

        public Task ScrubAsync(CancellationToken cancellation) => real.ScrubAsync(cancellation);

        public bool IsOutage(Exception error) => real.IsOutage(error);

        public void Dispose() => real.Dispose();
    }
}
