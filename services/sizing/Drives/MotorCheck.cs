using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motors;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>Checks the buyer's motor against the load, behind one part.</summary>
internal static class MotorCheck
{
    public const string Source = "The motor's data sheet";

    /// <summary>Above this, a servo axis is commonly hard to tune.</summary>
    private const double UsualInertiaRatio = 10;

    /// <summary>A cycle's RMS says nothing of a spell that is long enough to heat the motor through.</summary>
    private const double HeatingMinutes = 10;

    /// <summary>For a minute, this multiple of the continuous torque is taken as safe.</summary>
    private const double MinuteOverloadFactor = 1.5;

    private const string Unprinted = "the catalogue prints no efficiency or inertia for this product";

    /// <summary>Whether the motor's work can be worked out at all.</summary>
    public static bool Applies(Part part, Load load) =>
        load.Stated.Motor is { } motor && !motor.IsOnlyNamed() && !part.HasMotor && part.Ratio is not null;

    /// <summary>Whether the check of the motor's speed is sure not to pass behind this ratio.</summary>
    public static bool IsTooSlowFor(double? ratio, Load load) =>
        ratio is { } known
        && load.Stated.Motor is { } motor
        && !Checklist.IsWithin(load.MaxSpeedRpm * known, MotorRatings.Speed(motor).Lower);

    public static void Run(Part part, Sizer sizer, Load load, Checklist checks)
    {
        if (!Applies(part, load))
        {
            SayWhyNot(part, load.Stated.Motor!, checks);
            return;
        }

        var work = new MotorWork(part, load);
        var motor = work.Motor;
        Compare("motor-peak-torque", work.PeakNm, work.LeastPeakNm, MotorRatings.Peak(motor), "Nm", checks);
        if (Compare("motor-rms-torque", work.RmsNm, work.LeastRmsNm, work.Continuous, "Nm", checks) == Verdict.Pass)
        {
            CheckSpells(work, load, checks);
        }

        checks.Compare("motor-speed", work.MaxSpeedRpm, MotorRatings.Speed(motor), "rpm", Source, isLoad: false);
        CheckInertia(work, load, checks);
        MotorFit.Check(part, load, checks);
        if (checks.Explains)
        {
            WarnOfOverload(work, sizer, part.Source, checks);
            WarnOfSpeed(work, checks);
            WarnOfName(motor, checks);
        }
    }

    private static void SayWhyNot(Part part, Motor motor, Checklist checks)
    {
        if (part.HasMotor)
        {
            checks.Fail(
                "own-motor",
                "motor",
                part.Source,
                $"This product brings its own motor, so it cannot take the one that the application states."
            );
        }
        else if (motor.IsOnlyNamed())
        {
            checks.Fail(
                "motor-unknown",
                "motor.name",
                Source,
                $"The seller's table has no motor \"{motor.Name!}\". Give its torques and speeds."
            );
        }
        else
        {
            checks.Review(
                "motor-not-checked",
                "motor",
                part.Source,
                $"The catalogue has no ratio for this code, so the motor could not be checked."
            );
        }
    }

    /// <summary>Passes if the hardest case does, and fails only if the easiest does.</summary>
    private static Verdict Compare(string rule, double actual, double least, Limit limit, string unit, Checklist checks)
    {
        if (least < actual && !Checklist.IsWithin(actual, limit.Upper) && Checklist.IsWithin(least, limit.Upper))
        {
            limit = limit.OpenUpTo(least > 0 ? limit.Upper * actual / least : double.PositiveInfinity, Unprinted);
        }

        return checks.Compare(rule, actual, limit, unit, Source, isLoad: false);
    }

    /// <summary>The motor's RMS in a spell is taken to be above its cycle's as the load's is.</summary>
    private static void CheckSpells(MotorWork work, Load load, Checklist checks)
    {
        if (load.Motion.RmsTorqueNm == 0)
        {
            return;
        }

        var perLoadNm = work.RmsNm / load.Motion.RmsTorqueNm;
        foreach (var minutes in (ReadOnlySpan<double>)[HeatingMinutes, 1])
        {
            var window = load.Motion.Within(minutes);
            var spellNm = Math.Min(work.PeakNm, perLoadNm * window.RmsTorqueNm);
            var continuousNm = MotorRatings.Continuous(work.Motor, window.MeanSpeedRpm * work.Ratio).Lower;
            var sureNm = minutes < HeatingMinutes ? MinuteOverloadFactor * continuousNm : continuousNm;
            if (load.MotorCycle!.Seconds > 60 * minutes && !Checklist.IsWithin(spellNm, sureNm))
            {
                checks.Review(
                    "motor-sustained-torque",
                    "motor",
                    Source,
                    $"For {60 * minutes} s the motor gives an RMS torque of {spellNm} Nm, "
                        + $"and only {sureNm} Nm are sure not to overheat it in that time."
                );
                return;
            }
        }
    }

    private static void CheckInertia(MotorWork work, Load load, Checklist checks)
    {
        const string Rule = "inertia-ratio";
        var most = work.Motor.MaxInertiaRatio;
        var accelerates = load.MotorCycle!.Accelerates;
        if (load.Stated.MotorInertiaKgm2 is null)
        {
            if (accelerates || most is not null)
            {
                checks.Review(
                    "motor-inertia",
                    "motor.inertiaKgm2",
                    Source,
                    $"The motor must also speed up its own rotor, whose inertia is not given."
                );
            }

            return;
        }

        if (work.InertiaRatio is not { } ratio)
        {
            if (most is not null)
            {
                checks.Review(
                    Rule,
                    "inertiaKgm2",
                    Source,
                    $"The inertia ratio cannot be checked without the machine's inertia."
                );
            }

            return;
        }

        if (most is not null || Checklist.IsWithin(ratio, UsualInertiaRatio))
        {
            Compare(Rule, ratio, work.LeastInertiaRatio!.Value, most ?? UsualInertiaRatio, "", checks);
        }
        else
        {
            checks.Warn(
                Rule,
                "motor.maxInertiaRatio",
                Source,
                $"The load's inertia is {ratio} times the rotor's. "
                    + $"Above {UsualInertiaRatio}, ask the motor's maker whether its drive can control that."
            );
        }
    }

    private static void WarnOfOverload(MotorWork work, Sizer sizer, string source, Checklist checks)
    {
        const string Rule = "motor-overloads-gear-unit";
        if (work.LimitToSetNm(sizer) is not { } limitNm)
        {
            return;
        }

        var takenNm = work.TakenNm(sizer)!.Value;
        if (Checklist.IsWithin(work.PeakNm, limitNm))
        {
            checks.Warn(
                Rule,
                "motor.torqueLimitNm",
                source,
                $"The motor can put {work.MostOutputNm} Nm through an output that is rated for {takenNm} Nm. "
                    + $"Limit its torque to {limitNm} Nm in the drive."
            );
        }
        else
        {
            checks.Warn(
                Rule,
                "motor.torqueLimitNm",
                source,
                $"The motor can put {work.MostOutputNm} Nm through an output that is rated for {takenNm} Nm. "
                    + $"A limit of {limitNm} Nm in the drive prevents that, but the cycle needs {work.PeakNm} Nm."
            );
        }
    }

    /// <summary>The seller's table would have given a listed motor its rated point.</summary>
    private static void WarnOfName(Motor motor, Checklist checks)
    {
        if (motor.NeedsLookUp())
        {
            checks.Warn(
                "motor-unknown",
                "motor.name",
                Source,
                $"The seller's table has no motor \"{motor.Name!}\". Only the figures beside its name were used."
            );
        }
    }

    private static void WarnOfSpeed(MotorWork work, Checklist checks)
    {
        if (
            work.Motor is { RatedSpeedRpm: { } ratedRpm, RatedTorqueNm: { } ratedNm }
            && !Checklist.IsWithin(work.MaxSpeedRpm, ratedRpm)
            && work.PeakNm * work.MaxSpeedRpm > ratedNm * ratedRpm
        )
        {
            checks.Warn(
                "motor-torque-at-speed",
                "motor",
                Source,
                $"The motor runs above its rated speed, where its peak torque falls off. "
                    + $"Check on its curve that it gives up to {work.PeakNm} Nm on the way to {work.MaxSpeedRpm} rpm."
            );
        }
    }
}
