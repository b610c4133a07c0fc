using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Stober;

/// <summary>
/// A servo motor's holding brake. It closes whenever the power fails, so one stop from full speed is always checked.
/// Its figures are at the motor shaft; losses in the gears would help it, and are left out.
/// </summary>
internal readonly record struct HoldingBrake
{
    /// <summary>2 · (60 / 2π)², as printed.</summary>
    private const double WorkDivisor = 182.4;

    private const double EngagementFactor = 2.66;
    private const string ToleranceDoubt = "the brake's torque has a tolerance";

    private readonly double i;
    private readonly double staticNm;
    private readonly double dynamicNm;
    private readonly double weakestShare;
    private readonly double strongestShare;
    private readonly double m2NOT;
    private readonly double workPerHourJ;
    private readonly double engagementSeconds;
    private readonly double ownInertiaKgm2;
    private readonly string source;

    public HoldingBrake(Product product, ServoMotor motor)
    {
        i = product.Figure("i");
        staticNm = product.Figure("MBstat");
        dynamicNm = product.Figure("MBdyn");
        weakestShare = product.Number("brakeWeakestShare") ?? 1;
        strongestShare = product.Number("brakeStrongestShare") ?? 1;
        m2NOT = product.Figure("M2NOT");
        workPerHourJ = product.Figure("WBmaxPerHourKJ") * 1000;
        engagementSeconds = EngagementFactor * product.Figure("brakeT1Ms") / 1000;
        ownInertiaKgm2 = motor.InertiaKgm2;
        source = product.Source("MBstat");
    }

    public void Check(Load load, Checklist checks)
    {
        var duty = load.Stated.Brake;
        var pullingNm = Math.Max(Math.Abs(duty?.PullingTorqueNm ?? 0), load.RunsBackNm);
        var heldNm = Math.Max(load.Shown.HoldingTorqueNm, Math.Max(Math.Abs(duty?.HoldingTorqueNm ?? 0), pullingNm));
        if (duty is not null || heldNm > 0)
        {
            var limit = new Limit(staticNm * i * weakestShare, staticNm * i, ToleranceDoubt);
            checks.Compare("brake-holding-torque", heldNm, limit, "Nm", source);
        }

        if (load.Stated.InertiaKgm2 is { } inertiaKgm2)
        {
            CheckStop(load, ownInertiaKgm2 + (inertiaKgm2 / (i * i)), pullingNm, checks);
        }
        else if (!Checklist.IsWithin(dynamicNm * strongestShare * i, m2NOT))
        {
            checks.Review(
                "brake-stop-torque",
                "inertiaKgm2",
                source,
                $"When the power fails, the brake can put {dynamicNm * strongestShare * i} Nm into gears that take "
                    + $"{m2NOT} Nm. "
                    + $"Give inertiaKgm2, which decides how much of that they carry."
            );
        }
    }

    private void CheckStop(Load load, double totalKgm2, double pullingNm, Checklist checks)
    {
        var netNm = dynamicNm - (pullingNm / i);
        if (netNm <= 0)
        {
            checks.Fail(
                "brake-stopping-time",
                "brake.pullingTorqueNm",
                source,
                $"The brake's {dynamicNm * i} Nm cannot stop a load that pulls with {pullingNm} Nm."
            );
            return;
        }

        var speedRpm = load.MaxSpeedRpm * i;
        var workJ = totalKgm2 * speedRpm * speedRpm / WorkDivisor * dynamicNm / netNm;
        var stops = checks.Use(new Given<double>("brake.stopsPerHour", load.Stated.Brake?.StopsPerHour, 1));
        checks.Compare("brake-friction-work", workJ * Math.Max(1, stops), workPerHourJ, "J/h", source);

        // The gears carry the pulling load, and the load's share of the torque that slows everything down.
        var loadShare = 1 - (ownInertiaKgm2 / totalKgm2);
        var stopNm = pullingNm + (netNm * i * loadShare);
        var hardestStopNm = pullingNm + (((dynamicNm * strongestShare * i) - pullingNm) * loadShare);
        var sureNm = hardestStopNm > 0 ? m2NOT * stopNm / hardestStopNm : m2NOT;
        checks.Compare("brake-stop-torque", stopNm, new Limit(sureNm, m2NOT, ToleranceDoubt), "Nm", source);

        CheckStoppingTime(load.Stated.Brake, Mechanics.InertiaTorqueNm(totalKgm2, speedRpm), pullingNm, checks);
    }

    /// <summary>
    /// The printed formula has the brake's torque alone; a pulling load is taken off it, as for the work.
    /// </summary>
    private void CheckStoppingTime(BrakeDuty? duty, double momentumNms, double pullingNm, Checklist checks)
    {
        var stopSeconds = engagementSeconds + (momentumNms / (dynamicNm - (pullingNm / i)));
        var weakestNetNm = (dynamicNm * weakestShare) - (pullingNm / i);
        if (duty?.MaxStopSeconds is { } longestSeconds)
        {
            var slowestSeconds =
                weakestNetNm > 0 ? engagementSeconds + (momentumNms / weakestNetNm) : double.PositiveInfinity;
            var limit = new Limit(longestSeconds * stopSeconds / slowestSeconds, longestSeconds, ToleranceDoubt);
            checks.Compare("brake-stopping-time", stopSeconds, limit, "s", source);
        }
        else if (weakestNetNm <= 0)
        {
            checks.Review(
                "brake-stopping-time",
                "brake.pullingTorqueNm",
                source,
                $"At the low end of its tolerance, the brake cannot stop a load that pulls with {pullingNm} Nm."
            );
        }
        else
        {
            checks.Warn(
                "brake-stopping-time",
                "brake.maxStopSeconds",
                source,
                $"A stop from full speed takes {stopSeconds} s. No longest time was given."
            );
        }
    }
}
