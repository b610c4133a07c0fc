using System.Runtime.ExceptionServices;

namespace GearQuote.Platform.Resilience;

/// <summary>
/// Nearly every call succeeds at once, and a Polly pipeline costs more than many of them. So the first attempt is made
/// without one, and the pipeline takes over from its failure.
/// </summary>
internal static class Retries
{
    /// <summary>
    /// The work for a pipeline whose first attempt has already been made, and has failed in this way.
    /// </summary>
    public static Func<CancellationToken, TTask> After<TTask>(Exception first, Func<CancellationToken, TTask> work)
    {
        var attempts = 0;
        return cancellation =>
        {
            attempts++;
            if (attempts == 1)
            {
                ExceptionDispatchInfo.Throw(first);
            }

            return work(cancellation);
        };
    }
}
