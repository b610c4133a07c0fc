using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Logging;

namespace GearQuote.Api.Access;

/// <summary>Deletes the sessions that have ended, since they name people.</summary>
internal sealed class SessionSweep(Sessions sessions, ILogger<SessionSweep> log) : Sweep(TimeSpan.FromMinutes(10), log)
{
    protected override Task SweepAsync(CancellationToken cancellation) => sessions.DeleteEndedAsync(cancellation);
}
