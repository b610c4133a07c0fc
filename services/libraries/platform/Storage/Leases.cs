using System.Collections.Concurrent;
using System.Diagnostics;

namespace GearQuote.Platform.Storage;

/// <summary>
/// Copies of the small documents that every order reads and hardly anything changes. A reader uses its copy for a moment,
/// and a writer waits that moment out before it returns. So whatever starts after a change has ended sees the change,
/// in any process.
/// </summary>
internal sealed class Leases
{
    public static readonly TimeSpan Term = TimeSpan.FromMilliseconds(25);

    /// <summary>A copy that has run out stays until it is replaced, so all are dropped after this many.</summary>
    private const int MostKept = 1024;

    private readonly ConcurrentDictionary<(string Kind, string Id), Copy> copies = new();
    private int kept;

    /// <summary>Ends when no copy is in use that was read before the call.</summary>
    public static async Task WaitOutAsync()
    {
        // A timer can ring a little early.
        var started = Stopwatch.GetTimestamp();
        while (Stopwatch.GetElapsedTime(started) < Term)
        {
            await Task.Delay(Term);
        }
    }

    public bool TryFind(string kind, string id, out object? document)
    {
        var isValid = copies.TryGetValue((kind, id), out var copy) && Stopwatch.GetElapsedTime(copy.AskedAt) < Term;
        document = copy.Document;
        return isValid;
    }

    /// <param name="document">Null if there is none.</param>
    /// <param name="askedAt">The stopwatch's timestamp from before the store was asked.</param>
    public void Keep(string kind, string id, object? document, long askedAt)
    {
        if (Interlocked.Increment(ref kept) % MostKept == 0)
        {
            copies.Clear();
        }

        copies[(kind, id)] = new Copy(document, askedAt);
    }

    private readonly record struct Copy(object? Document, long AskedAt);
}
