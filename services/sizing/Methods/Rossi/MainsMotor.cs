using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Rossi;

/// <summary>
/// An asynchronous motor on the mains has one speed and a rated power, and holds nothing without a brake.
/// </summary>
internal readonly record struct MainsMotor
{
    private const string Losses = "the tabled figure leaves out the losses in the gears";

    /// <summary>Below this share of the rated torque, the gears' own friction holds a load.</summary>
    private const double FrictionShare = 0.02;

    /// <summary>No standard motor keeps its speed above this multiple of its rated torque.</summary>
    private const double BreakdownFactor = 2.5;

    private readonly double efficiency;
    private readonly double speedTolerance;
    private readonly double powerKw;
    private readonly bool mayHaveBrake;
    private readonly string source;

    public MainsMotor(Product product, RatedPoint rated, string source)
    {
        this.source = source;
        efficiency = product.Figure("efficiency");
        speedTolerance = product.Figure("speedTolerancePercent") / 100;

        // The tabled torque is P1 at the tabled speed, rounded. That rounding must not count against the printed point.
        powerKw = Math.Max(product.Number("P1") ?? 0, Mechanics.PowerKw(rated.M2, rated.N2));
        mayHaveBrake = product.Text("brake") is not null || product.Text("motorSupply") is "buyer" or "none";
    }

    public void Check(Load load, RatedPoint rated, Checklist checks)
    {
        // A torque that is held is the brake's to carry, so only one that the motor drives can fail here.
        var torqueNm = load.Shown.SustainedTorqueNm;
        var drivenNm = Math.Min(load.Shown.LastingTorqueNm, load.Motion.RunningTorqueNm);
        var torqueLimit = new Limit(rated.M2 * efficiency, rated.M2, Losses).FailingOnlyBy(drivenNm, load);
        var powerLimit = new Limit(powerKw * efficiency, powerKw, Losses).FailingOnlyBy(drivenNm, load);
        checks.Compare("output-torque", torqueNm, torqueLimit, "Nm", source);
        checks.Compare("output-speed", load.MaxSpeedRpm, rated.N2 * (1 + speedTolerance), "rpm", source, isLoad: false);

        // Up to the tabled speed, the torque's limit is the power's too.
        if (!Checklist.IsWithin(load.MaxSpeedRpm, rated.N2))
        {
            checks.Compare("output-power", Mechanics.PowerKw(torqueNm, load.MaxSpeedRpm), powerLimit, "kW", source);
        }

        CheckOneSpeed(load, rated, checks);
        CheckStall(load, rated, checks);
        CheckHolding(load, rated, checks);
        CheckPulling(load, rated, checks);
    }

    /// <summary>
    /// The gears may take a peak that the motor cannot drive. A start is left to the peak's own check.
    /// </summary>
    private void CheckStall(Load load, RatedPoint rated, Checklist checks)
    {
        var torqueNm = load.Shown.TopSpeedTorqueNm;
        if (!Checklist.IsWithin(torqueNm, BreakdownFactor * rated.M2))
        {
            checks.Review(
                "motor-stall",
                null,
                source,
                $"The application needs {torqueNm} Nm at full speed, "
                    + $"more than {BreakdownFactor} times the motor's rating. "
                    + $"The torque at which it stalls is in the motor's catalogue."
            );
        }
    }

    private void CheckPulling(Load load, RatedPoint rated, Checklist checks)
    {
        var pullingNm = Math.Max(load.Shown.StartsPerHour > 0 ? load.Shown.PullingTorqueNm : 0, load.RunsBackNm);
        if (pullingNm <= FrictionShare * rated.M2)
        {
            return;
        }

        if (mayHaveBrake)
        {
            checks.Warn(
                "pulling-load",
                "brake",
                source,
                $"The load pulls with {pullingNm} Nm. Whether the brake holds that is not checked."
            );
        }
        else
        {
            checks.Review(
                "pulling-load",
                "brake",
                source,
                $"The load pulls with {pullingNm} Nm, as when it is lowered. "
                    + $"A motor without a brake neither stops nor holds it."
            );
        }
    }

    private void CheckOneSpeed(Load load, RatedPoint rated, Checklist checks)
    {
        var lowestRpm = rated.N2 * (1 - speedTolerance);
        var slowestRpm = load.Shown.SlowestRunRpm;
        if (!Checklist.IsWithin(lowestRpm, slowestRpm))
        {
            checks.Review(
                "speed-too-high",
                null,
                source,
                $"The gearmotor turns at {rated.N2} rpm, and the application runs at {slowestRpm} rpm for longer than "
                    + $"a ramp. "
                    + $"The catalogue does not rate it on an inverter.",
                offBy: lowestRpm / slowestRpm
            );
        }
    }

    private void CheckHolding(Load load, RatedPoint rated, Checklist checks)
    {
        var heldNm = load.Shown.HoldingTorqueNm;
        var holds = heldNm > FrictionShare * rated.M2;
        if (!holds && load.Stated.Brake is null)
        {
            return;
        }

        if (mayHaveBrake)
        {
            checks.Review(
                "load-not-checked",
                "brake",
                source,
                $"The catalogue has no check of the duty of a brake for this product."
            );
        }
        else if (holds)
        {
            checks.Fail(
                "no-brake",
                "brake",
                source,
                $"The application holds {heldNm} Nm at rest, which a motor without a brake cannot. "
                    + $"Order the brake motor, or give the pause no torque if the load stands by itself."
            );
        }
        else
        {
            checks.Fail("no-brake", "brake", source, $"The application needs a brake, and this code has none.");
        }
    }
}
