using GearQuote.Contracts;

namespace GearQuote.Defaults.Requests;

/// <summary>
/// Turns a recorded trace into a few hundred phases that are at least as hard in every check. Samples are pooled by
/// direction and torque level. A pool keeps its time and its turns exactly, and takes its highest torque; the samples with
/// the highest speed and the highest power stay phases of their own.
/// </summary>
internal static class TraceReduction
{
    /// <summary>Moving one way or the other or not at all, with a torque of either sign, this makes at most 962 phases.</summary>
    private const int TorqueLevels = 160;

    /// <summary>The application with phases in place of its trace. It must be within <see cref="ApplicationLimits"/>.</summary>
    public static Application Reduce(Application application)
    {
        if (application.Trace is not { } trace)
        {
            return application;
        }

        var peakTorqueNm = trace.Max(sample => Math.Abs(sample.TorqueNm));
        var held = Enumerable.Range(0, trace.Count - 1).ToList();
        var fastest = held.MaxBy(index => Math.Abs(trace[index].SpeedRpm));
        var strongest = held.MaxBy(index => Math.Abs(trace[index].SpeedRpm * trace[index].TorqueNm));
        var phases = held.GroupBy(index => index == fastest || index == strongest ? (2, index) : (Math.Sign(trace[index].SpeedRpm), LevelOf(trace[index].TorqueNm)))
            .Select(pool =>
            {
                var seconds = pool.Sum(SecondsOf);
                return new Phase
                {
                    Seconds = seconds,
                    SpeedRpm = pool.Sum(index => trace[index].SpeedRpm * SecondsOf(index)) / seconds,
                    TorqueNm = pool.Select(index => trace[index].TorqueNm).MaxBy(Math.Abs),
                };
            });

        // Pooling loses the order of the samples, so what depends on it is counted here. A trace that never stops counts no start.
        var starts = held.Count(index => Math.Sign(trace[index].SpeedRpm) is not 0 and var now && now != Math.Sign(trace[index == 0 ? ^2 : index - 1].SpeedRpm));
        var hours = (trace[^1].TimeSeconds - trace[0].TimeSeconds) / 3600;
        return application with
        {
            Trace = null,
            Phases = [.. phases],
            MaxSpeedRpm = Math.Max(Math.Abs(application.MaxSpeedRpm ?? 0), trace.Max(sample => Math.Abs(sample.SpeedRpm))),
            PeakTorqueNm = Math.Max(Math.Abs(application.PeakTorqueNm ?? 0), peakTorqueNm),
            LoadChangesPerHour = application.LoadChangesPerHour ?? (starts == 0 ? null : Math.Min(starts / hours, 1e9)),
            StartsPerHour = application.StartsPerHour ?? Math.Min(starts / hours, 1e9),
        };

        double SecondsOf(int index) => trace[index + 1].TimeSeconds - trace[index].TimeSeconds;

        int LevelOf(double torqueNm) => torqueNm == 0 ? 0 : Math.Sign(torqueNm) * Math.Max(1, (int)Math.Ceiling(Math.Abs(torqueNm) / peakTorqueNm * (TorqueLevels - 1)));
    }
}
