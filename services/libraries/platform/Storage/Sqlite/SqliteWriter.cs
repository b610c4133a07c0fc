using System.Collections.Concurrent;
using Microsoft.Data.Sqlite;

namespace GearQuote.Platform.Storage.Sqlite;

/// <summary>
/// The one thread that writes to a file in this process. Writes that arrive during a commit share the next one, and so
/// its sync to disk. Each transaction takes the write lock before it reads, so version checks also hold between
/// processes.
/// </summary>
internal sealed class SqliteWriter : IDisposable
{
    private const int MaxGroup = 256;
    private const int LongestPauseMs = 6;

    private readonly BlockingCollection<Job> jobs = [];
    private readonly SqliteSession session;
    private readonly SqliteRows rows;
    private readonly Thread thread;

    public SqliteWriter(SqliteSession session)
    {
        this.session = session;
        rows = new SqliteRows(session);
        thread = new Thread(Run) { IsBackground = true, Name = "SQLite writer" };
        thread.UnsafeStart();
    }

    public Task<bool> WriteAsync(DocumentWrite write, CancellationToken cancellation)
    {
        // Serialized here, to keep that work off the one thread that writes.
        var entries = EntriesJson.Write(write.Entries);
        return EnqueueAsync(() => rows.Write(write, entries), cancellation);
    }

    public Task<bool> DeleteAsync(string kind, string id, long version, CancellationToken cancellation) =>
        EnqueueAsync(() => rows.Delete(kind, id, version), cancellation);

    public void Dispose()
    {
        jobs.CompleteAdding();
        thread.Join();
        session.Dispose();
        jobs.Dispose();
    }

    private Task<bool> EnqueueAsync(Func<bool> apply, CancellationToken cancellation)
    {
        var job = new Job(apply, new(TaskCreationOptions.RunContinuationsAsynchronously), cancellation);
        jobs.Add(job, cancellation);
        return job.Done.Task.WaitAsync(cancellation);
    }

    private void Run()
    {
        foreach (var first in jobs.GetConsumingEnumerable())
        {
            List<Job> group = [first];
            while (group.Count < MaxGroup && jobs.TryTake(out var next))
            {
                group.Add(next);
            }

            Commit(group);

            // While writes crowd in, a short pause lets more share the next commit's pages and sync. A lone writer
            // never waits. With longer pauses the other services run out of work.
            if (group.Count is > 2 and < MaxGroup / 2)
            {
                Thread.Sleep(Math.Min(group.Count, LongestPauseMs));
            }
        }
    }

    private void Commit(List<Job> group)
    {
        try
        {
            session.Execute("BEGIN IMMEDIATE");
            var results = group.ConvertAll(job => job.Cancellation.IsCancellationRequested ? (bool?)null : job.Apply());
            session.Execute("COMMIT");
            session.RequireFile();
            foreach (var (job, result) in group.Zip(results))
            {
                if (result is { } written)
                {
                    job.Done.TrySetResult(written);
                }
                else
                {
                    job.Done.TrySetCanceled(job.Cancellation);
                }
            }
        }
        catch (Exception error)
        {
            RollBack();
            group.ForEach(job => job.Done.TrySetException(error));
        }
    }

    private void RollBack()
    {
        try
        {
            session.Execute("ROLLBACK");
        }
        catch (Exception error) when (error is SqliteException or StoreDamagedException)
        {
            // No transaction is open: it never began, or SQLite rolled it back with the error.
        }
    }

    private sealed record Job(Func<bool> Apply, TaskCompletionSource<bool> Done, CancellationToken Cancellation);
}
