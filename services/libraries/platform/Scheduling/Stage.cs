using System.Runtime.CompilerServices;

namespace GearQuote.Platform.Scheduling;

/// <summary>
/// Divides an order's way through a process into stages. The code of the whole way is far larger than a processor's
/// caches, and that of one stage is not. So orders cost less if all that wait take one stage before any takes the next.
/// </summary>
internal static class Stage
{
    /// <summary>
    /// Goes on behind the work that is waiting already, or at once if there is none, since queueing would wake another
    /// thread for nothing. Large work stays on its own threads.
    /// </summary>
    [AsyncMethodBuilder(typeof(PoolingAsyncValueTaskMethodBuilder))]
    public static async ValueTask NextAsync()
    {
        if (ThreadPool.PendingWorkItemCount > 0)
        {
            await Task.Yield();
        }
    }
}
