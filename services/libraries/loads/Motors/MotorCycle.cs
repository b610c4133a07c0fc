using GearQuote.Contracts;
using GearQuote.Loads.Motions;

namespace GearQuote.Loads.Motors;

/// <summary>
/// A motion with its accelerations, from which the torque of a motor behind any gears follows:
/// M1 = M2 / (i · η), or M2 · η / i while the load drives, + J · dω1/dt.
/// </summary>
internal sealed class MotorCycle
{
    private readonly Motion motion;

    /// <summary>
    /// Empty for a pooled trace, whose order is lost. Its recorded figures stand in, on the hard side.
    /// </summary>
    private readonly Moment[] moments;

    /// <summary>A stated peak beyond the phases. It is taken as that of the steepest ramp.</summary>
    private readonly double unshownPeakNm;

    private readonly double steepestRpmPerSecond;

    public MotorCycle(IReadOnlyList<Phase> phases, Motion motion, bool isPooled, double drivenPeakNm)
    {
        this.motion = motion;
        moments = isPooled ? [] : MomentsOf(phases);
        unshownPeakNm = drivenPeakNm > motion.HighestTorqueNm ? drivenPeakNm : 0;
        Seconds = isPooled ? phases.Sum(phase => phase.Seconds) : moments.Sum(moment => moment.Seconds);
        steepestRpmPerSecond = isPooled
            ? motion.Figures.TorqueByAcceleration.Max(point => point.At)
            : moments.Max(moment => Math.Abs(moment.RpmPerSecond));
        var turns = phases.Sum(phase => Math.Abs(phase.SpeedRpm) * phase.Seconds);
        MeanSpeedRpm = turns / phases.Sum(phase => phase.Seconds);
    }

    /// <summary>Of one cycle, however often it was written out.</summary>
    public double Seconds { get; }

    /// <summary>At the output, over the whole cycle.</summary>
    public double MeanSpeedRpm { get; }

    public bool Accelerates => steepestRpmPerSecond > 0;

    /// <param name="inertiaKgm2">All that turns with the motor's shaft.</param>
    public (double PeakNm, double RmsNm) Torques(Gearing gearing, double inertiaKgm2)
    {
        var rotorNmPerAcceleration = Mechanics.InertiaTorqueNm(inertiaKgm2, gearing.Ratio);
        var peakNm = 0.0;
        if (unshownPeakNm > 0)
        {
            peakNm = gearing.PushingNm(unshownPeakNm) + (rotorNmPerAcceleration * steepestRpmPerSecond);
        }

        if (moments.Length == 0)
        {
            return OfPooled(gearing, rotorNmPerAcceleration, peakNm);
        }

        var squares = 0.0;
        foreach (var moment in moments)
        {
            var torqueNm = TorqueNm(moment, gearing, rotorNmPerAcceleration);
            peakNm = Math.Max(peakNm, Math.Abs(torqueNm));
            squares += torqueNm * torqueNm * moment.Seconds;
        }

        return (peakNm, Math.Sqrt(squares / Seconds));
    }

    public List<WorkingPoint> Points(Gearing gearing, double inertiaKgm2)
    {
        var rotorNmPerAcceleration = Mechanics.InertiaTorqueNm(inertiaKgm2, gearing.Ratio);
        return
        [
            .. moments.Select(moment => new WorkingPoint(
                Mechanics.Shown(moment.Seconds),
                Mechanics.Shown(moment.SpeedRpm * gearing.Ratio),
                Mechanics.Shown(TorqueNm(moment, gearing, rotorNmPerAcceleration))
            )),
        ];
    }

    private static Moment[] MomentsOf(IReadOnlyList<Phase> phases)
    {
        var cycle = new Cycle(phases.Select(phase => new Stretch(phase.Seconds, phase.SpeedRpm, phase.TorqueNm)));
        var moments = new Moment[cycle.Count];
        foreach (var level in Ramps.Of(cycle))
        {
            for (var place = level.FirstPlace; place < level.FirstPlace + level.Count; place++)
            {
                // Where the speed jumps, a level speeds up and slows down within itself. Then the harder sign counts.
                var stretch = cycle[place];
                var withTorque = stretch.TorqueNm < 0 ? -1 : 1;
                var rpmPerSecond = level.RpmPerSecond * (level.RampSign == 0 ? withTorque : level.RampSign);
                var moment = new Moment(stretch.Seconds, stretch.SpeedRpm, stretch.TorqueNm, rpmPerSecond);
                moments[(place + cycle.Count) % cycle.Count] = moment;
            }
        }

        // Twice round, since a ramp may lie across the cycle's end.
        for (var count = 0; count < 2 * moments.Length; count++)
        {
            ExtendRamp(moments, count % moments.Length, step: 1);
            ExtendRamp(moments, moments.Length - 1 - (count % moments.Length), step: -1);
        }

        return moments;
    }

    /// <summary>The first and last samples of a trace's ramp lie within the levels that are held beside it.</summary>
    private static void ExtendRamp(Moment[] moments, int place, int step)
    {
        var ramp = moments[place];
        var nextPlace = (place + step + moments.Length) % moments.Length;
        var next = moments[nextPlace];
        var beyond = moments[(nextPlace + step + moments.Length) % moments.Length];
        var rise = step * ramp.RpmPerSecond;
        var goesOn = rise * (next.SpeedRpm - ramp.SpeedRpm) > 0 && rise * (beyond.SpeedRpm - next.SpeedRpm) > 0;
        if (goesOn && next.RpmPerSecond == 0 && next.Seconds <= Ramps.HeldFactor * ramp.Seconds)
        {
            moments[nextPlace] = next with { RpmPerSecond = ramp.RpmPerSecond };
        }
    }

    private double TorqueNm(Moment moment, Gearing gearing, double rotorNmPerAcceleration) =>
        gearing.InputTorqueNm(moment.SpeedRpm, moment.TorqueNm, motion.TopSpeedRpm)
        + (rotorNmPerAcceleration * moment.RpmPerSecond);

    /// <summary>Every torque is taken to push, and the rotor's to add to it.</summary>
    private (double PeakNm, double RmsNm) OfPooled(Gearing gearing, double rotorNmPerAcceleration, double peakNm)
    {
        var figures = motion.Figures;
        for (var place = 0; place < figures.TorqueByAcceleration.Count; place++)
        {
            var point = figures.TorqueByAcceleration[place];
            peakNm = Math.Max(peakNm, gearing.PushingNm(point.TorqueNm) + (rotorNmPerAcceleration * point.At));
        }

        var ofLoad = Math.Pow(gearing.PushingNm(motion.RmsTorqueNm), 2);
        var ofBoth = 2 * rotorNmPerAcceleration * gearing.PushingNm(figures.MeanTorqueTimesAcceleration);
        var ofRotor = rotorNmPerAcceleration * rotorNmPerAcceleration * figures.MeanSquareAcceleration;
        // The recorded means miss both ends of each ramp, which lie within the levels that are held.
        const double RecordedShare = 1 - (2 * Ramps.LevelShare);
        return (peakNm, Math.Sqrt(ofLoad + ((ofBoth + ofRotor) / RecordedShare)));
    }

    private readonly record struct Moment(double Seconds, double SpeedRpm, double TorqueNm, double RpmPerSecond);
}
