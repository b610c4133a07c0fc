using System.Runtime.CompilerServices;

namespace GearQuote.Platform.Scheduling;

/// <summary>
/// Divides an order's way through a process into stages. The code of the whole way is far larger than a processor's
/// caches, and that of one stage is not. So orders cost less if all that wait take one stage before any takes the next.
/// </summary>
internal static class Stage
{
    /// <summary>Goes on behind the work that is waiting already. Large work stays on its own threads.</summary>
    public static YieldAwaitable Next() => Task.Yield();
}
