namespace GearQuote.Loads.Motions;

/// <summary>
/// Finds a cycle's accelerations. Phases give mean speeds only, so a ramp is what lies between two speeds that are
/// held, be it one phase or a thousand samples.
/// </summary>
internal static class Ramps
{
    /// <summary>
    /// Speeds within this share of the top speed are one level, so that a sensor's noise is no acceleration.
    /// </summary>
    public const double LevelShare = 0.05;

    /// <summary>A level that lasts this many times as long as the ramp beside it is held.</summary>
    public const double HeldFactor = 2.5;

    public static IReadOnlyList<SpeedLevel> Of(Cycle cycle)
    {
        var levels = LevelsOf(cycle);
        var held = Enumerable.Range(0, levels.Count).Where(place => IsHeld(levels, place)).ToList();
        var rippleRpm = Cycle.RippleShare * cycle.TopSpeedRpm;
        for (var count = 0; count < held.Count; count++)
        {
            var from = held[count];
            var to = count + 1 < held.Count ? held[count + 1] : held[0] + levels.Count;
            var before = At(levels, from);
            var after = At(levels, to);
            if (Math.Abs(after.FirstRpm - before.LastRpm) <= rippleRpm)
            {
                continue;
            }

            if (to == from + 1)
            {
                Jump(before, after);
                continue;
            }

            var ramp = Enumerable.Range(from + 1, to - from - 1).Select(place => At(levels, place)).ToList();
            var rpmPerSecond = Math.Abs(after.FirstRpm - before.LastRpm) / ramp.Sum(level => level.Seconds);
            foreach (var level in ramp)
            {
                level.RpmPerSecond = rpmPerSecond;
                level.RampSign = Math.Sign(after.FirstRpm - before.LastRpm);
            }

            // A phase gives a ramp's mean speed, so the ramp's outer parts reach the speeds beside it.
            ramp[0].Reach(before.LastRpm);
            ramp[^1].Reach(after.FirstRpm);
        }

        return levels;
    }

    /// <summary>
    /// No ramp is given, so the change takes place within the faster level. To reach its mean speed at all, that takes
    /// at least twice the difference over its time. A reversal is a stop and a start.
    /// </summary>
    private static void Jump(SpeedLevel before, SpeedLevel after)
    {
        var reverses = before.LastRpm * after.FirstRpm < 0;
        var sharedRpm = reverses ? 0 : Math.Min(Math.Abs(before.LastRpm), Math.Abs(after.FirstRpm));
        before.RpmPerSecond += 2 * (Math.Abs(before.LastRpm) - sharedRpm) / before.Seconds;
        after.RpmPerSecond += 2 * (Math.Abs(after.FirstRpm) - sharedRpm) / after.Seconds;
    }

    private static List<SpeedLevel> LevelsOf(Cycle cycle)
    {
        var bandRpm = LevelShare * cycle.TopSpeedRpm;

        // The cycle is cut where the fastest level begins, which is the same place however it was written down.
        var fastest = cycle.PlaceOfLeast(stretch => -Math.Abs(stretch.SpeedRpm));
        var first = fastest;
        while (
            first > fastest - cycle.Count + 1
            && Math.Abs(cycle[first - 1].SpeedRpm - cycle[fastest].SpeedRpm) <= bandRpm
        )
        {
            first--;
        }

        List<SpeedLevel> levels = [];
        var anchorRpm = double.PositiveInfinity;
        for (var place = first; place < first + cycle.Count; place++)
        {
            var stretch = cycle[place];
            var speedRpm = cycle.RunningSpeedOf(stretch);
            if (Math.Abs(speedRpm - anchorRpm) > bandRpm)
            {
                anchorRpm = levels.Count == 0 ? cycle[fastest].SpeedRpm : speedRpm;
                levels.Add(new SpeedLevel(speedRpm, place));
            }

            levels[^1].Add(stretch, speedRpm);
        }

        return levels;
    }

    private static bool IsHeld(List<SpeedLevel> levels, int place)
    {
        var level = At(levels, place);
        return IsTurningPoint(levels, place)
            || level is { FirstRpm: 0, LastRpm: 0 }
            || Outlasts(place - 1)
            || Outlasts(place + 1);

        bool Outlasts(int other) =>
            !IsTurningPoint(levels, other)
            && At(levels, other).FirstRpm != 0
            && level.Seconds > HeldFactor * At(levels, other).Seconds;
    }

    private static bool IsTurningPoint(List<SpeedLevel> levels, int place)
    {
        var speedRpm = At(levels, place).FirstRpm;
        return (At(levels, place - 1).FirstRpm - speedRpm) * (At(levels, place + 1).FirstRpm - speedRpm) >= 0;
    }

    private static SpeedLevel At(List<SpeedLevel> levels, int place) =>
        levels[(place + (2 * levels.Count)) % levels.Count];
}
