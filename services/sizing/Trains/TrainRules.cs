using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Trains;

/// <summary>What must hold between the lines of a train, beside each part's own load check.</summary>
internal static class TrainRules
{
    public const string Source = "The drive train";

    private const string Field = "drives";

    /// <summary>Two statements of one load agree within this share, which leaves room for rounding.</summary>
    private const double Tolerance = 0.05;

    public static void Check(TrainPart part, PartLoad load, Checklist checks)
    {
        // An optional line's misfit is its own affair, and not that of a line which would be ordered without it.
        foreach (var driver in part.Drivers.Where(driver => driver.Line.Optional != true || part.Line.Optional == true))
        {
            CheckJoint(driver, part, checks);
        }

        if (part.Driven is { } driven)
        {
            CheckJoint(part, driven, checks);
            CheckCarriage(part, driven, load, checks);
        }
        else if (part.Line.Application is null && part.HasApplicationBefore)
        {
            checks.Fail(
                "train-load",
                "application",
                Source,
                $"The train's load belongs on this line, its last part. From here it is carried back to the others."
            );
        }

        if (part.Drivers.Count == 0)
        {
            CheckOneMotor(part, checks);
        }

        TrainSlips.Warn(part, checks);
    }

    /// <summary>A line that names no product is refused or held for that already.</summary>
    private static void CheckJoint(TrainPart driver, TrainPart driven, Checklist checks)
    {
        if (driver.Drive?.Part is not { } before || driven.Drive?.Part is not { } after)
        {
            return;
        }

        if (after.HasMotor)
        {
            checks.Fail(
                Joint.Rule,
                Field,
                after.Source,
                $"A product with its own motor has no input that another could turn ({driver.Name} and {driven.Name})."
            );
            return;
        }

        new Joint(before.Output, driver.Name, after.Input, driven.Name).Check(checks, Field, after.Source);
    }

    private static void CheckCarriage(TrainPart part, TrainPart driven, PartLoad load, Checklist checks)
    {
        if (load.IsCutOff)
        {
            checks.Review(
                "load-not-carried",
                Field,
                Source,
                $"The train's load could not be carried back to this line, "
                    + $"since a later part has no ratio or no usable load."
            );
        }

        if (
            part
                .ApplicationsOnwards.Skip(part.Application is null ? 0 : 1)
                .Any(later => later.ThroughTorqueNm is not (null or 0))
        )
        {
            checks.Review(
                "load-not-carried",
                Field,
                Source,
                $"A later part also passes on a through torque, which was not carried back to this line."
            );
        }

        if (load is { Stated: { } stated, Carried: { } carried } && !Agree(stated, load.Easiest ?? carried, carried))
        {
            checks.Fail(
                "load-conflict",
                "application",
                Source,
                $"This line states up to {stated.Motion.HighestTorqueNm} Nm at {stated.Motion.TopSpeedRpm} rpm, "
                    + $"with a mean of {stated.Motion.EquivalentTorqueNm} Nm. "
                    + $"What it drives needs up to {carried.Motion.HighestTorqueNm} Nm "
                    + $"at {carried.Motion.TopSpeedRpm} rpm, "
                    + $"with a mean of {carried.Motion.EquivalentTorqueNm} Nm. Give the load on the last line only."
            );
        }

        if (driven.Line.Optional == true && part.Line.Optional != true)
        {
            checks.Warn(
                "optional-part",
                Field,
                Source,
                $"This line was checked with the optional part that it drives ({driven.Name}). "
                    + $"Whatever takes that part's place was not checked."
            );
        }
    }

    private static bool Agree(Load stated, Load least, Load most)
    {
        return IsBetween(load => load.Motion.TopSpeedRpm)
            && IsBetween(load => load.Motion.HighestTorqueNm)
            && IsBetween(load => load.Motion.EquivalentTorqueNm);

        bool IsBetween(Func<Load, double> figureOf) =>
            figureOf(stated) >= figureOf(least) * (1 - Tolerance)
            && figureOf(stated) <= figureOf(most) * (1 + Tolerance);
    }

    private static void CheckOneMotor(TrainPart first, Checklist checks)
    {
        var motors = first
            .ApplicationsOnwards.Select(application => application.Motor)
            .Where(motor => motor is not null);
        if (motors.Distinct().Count() > 1)
        {
            checks.Fail(
                "motor-conflict",
                "motor",
                Source,
                $"The lines of this train state different motors. State the motor once."
            );
        }
    }
}
