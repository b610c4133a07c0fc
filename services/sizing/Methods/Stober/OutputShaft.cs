using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Mechanisms;
using GearQuote.Loads.Motions;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Stober;

/// <summary>The loads that a STÖBER output shaft and its bearings can take.</summary>
internal readonly record struct OutputShaft
{
    /// <summary>What the K chapter leaves of the radial ratings for a shaft on both sides.</summary>
    private const double BothSidesShare = 0.7;

    private const double EmergencyStopFactor = 2;

    private readonly double f2ax;
    private readonly bool averagesAxialForce;
    private readonly Limit f2rad;
    private readonly Limit m2k;
    private readonly Limit f2radAcc;
    private readonly Limit m2kAcc;
    private readonly double z2Mm;
    private readonly double? referenceMm;
    private readonly double axialLeverFactor;
    private readonly double baseSpeedRpm;
    private readonly Steps? lifeByReserve;
    private readonly double lifeDutyPercent;
    private readonly string source;

    /// <param name="averagesAxialForce">
    /// Whether the catalogue compares the equivalent axial force, and not the highest.
    /// </param>
    public OutputShaft(Product product, bool averagesAxialForce)
    {
        this.averagesAxialForce = averagesAxialForce;
        f2ax = product.Figure("F2ax");
        f2rad = Rated(product, "F2rad");
        m2k = Rated(product, "M2k");
        f2radAcc = Peak(product, "F2radAcc");
        m2kAcc = Peak(product, "M2kAcc");
        z2Mm = product.Figure("z2");
        baseSpeedRpm = product.Figure("baseSpeedRpm");
        axialLeverFactor = product.Number("axialLeverFactor") ?? 2;

        // The radial ratings refer to the middle of a solid shaft, and to the face of any other.
        referenceMm = product.Text("output") == "solid" ? product.Number("shaftLengthMm") / 2 : 0;
        lifeByReserve = Steps.Find(product, "bearingLife", "aboveReserve", "hours");
        lifeDutyPercent = lifeByReserve is null ? 0 : product.Figure("lifeDutyPercent");
        source = product.Section("shaftSource");
    }

    public bool HasLifeRule => lifeByReserve is not null;

    public void Check(Load load, double n2m, double dutyPercent, Checklist checks)
    {
        var hasForces = load.Motion.Forces.Any || load.Parts.HasFlag(LoadParts.StopForces);
        var reserve = hasForces ? CheckForces(load, n2m, checks) : double.PositiveInfinity;
        if (lifeByReserve is null || (!hasForces && load.Stated.LifeHours is null))
        {
            return;
        }

        // The bounds of the steps are strict, and a duty below the rule's own earns nothing.
        var hours = lifeByReserve.Below(reserve) * Math.Min(1, lifeDutyPercent / dutyPercent);
        checks.BearingLifeHours = hours;
        if (load.Stated.LifeHours is { } wantedHours)
        {
            var limit = Limit.AtLeast(hours ?? 0, "the catalogue gives only a life that the bearings exceed");
            checks.Compare("bearing-life", wantedHours, limit, "h", source);
        }
    }

    private static Limit Rated(Product product, string figure) =>
        product.Number("sharedShaftFactor") is { } share ? product.Figure(figure) * share : Peak(product, figure);

    private static Limit Peak(Product product, string figure)
    {
        var printed = product.Figure(figure);
        if (product.Number("sharedShaftFactor") is { } share)
        {
            return new Limit(
                printed * share,
                printed,
                "the catalogue lowers the rated figure for a shaft on both sides, and is silent on the peak"
            );
        }

        return product.Text("outputSide") == "both"
            ? new Limit(
                printed * BothSidesShare,
                printed,
                "the catalogue lowers this figure for a K shaft on both sides, and is silent for this series"
            )
            : printed;
    }

    /// <summary>Returns M2kN / M2k*. M2k = (2 · F2ax · y2 + F2rad · (x2 + z2)) / 1000.</summary>
    private double CheckForces(Load load, double n2m, Checklist checks)
    {
        var forces = load.Motion.Forces;
        var derating = n2m > baseSpeedRpm ? Math.Cbrt(n2m / baseSpeedRpm) : 1;
        CheckAxialForce(forces, derating, checks);
        checks.Compare("radial-force", forces.EquivalentRadialN, f2rad / derating, "N", source);
        checks.Compare("peak-radial-force", forces.PeakRadialN, f2radAcc, "N", source);
        if (referenceMm is null && load.Stated.RadialForceOffsetMm is null)
        {
            checks.Review(
                "tilting-moment",
                "radialForceOffsetMm",
                source,
                $"The catalogue has no length for this shaft. Give radialForceOffsetMm."
            );
            return 0;
        }

        var x2Mm = checks.Use(load.RadialForceOffsetMm(referenceMm ?? 0));
        var y2Mm = checks.Use(new Given<double>("axialForceOffsetMm", load.Stated.AxialForceOffsetMm, 0));
        var axialArmM = axialLeverFactor * y2Mm / 1000;
        var radialArmM = (x2Mm + z2Mm) / 1000;
        var m2kEq = forces.EquivalentMomentNm(axialArmM, radialArmM);
        var m2kPeak = forces.PeakMomentNm(axialArmM, radialArmM);

        var isAtPrintedPoint = x2Mm <= referenceMm && forces.PeakAxialN * y2Mm == 0;
        var printedArmM = isAtPrintedPoint ? (referenceMm!.Value + z2Mm) / 1000 : 0;
        checks.Compare(
            "tilting-moment",
            m2kEq,
            MomentLimit(m2kEq, m2k / derating, f2rad * printedArmM / derating),
            "Nm",
            source
        );
        checks.Compare(
            "peak-tilting-moment",
            m2kPeak,
            MomentLimit(m2kPeak, m2kAcc, f2radAcc * printedArmM),
            "Nm",
            source
        );
        if (load.Machine?.StopForces is { } stop)
        {
            CheckStop(stop, (stop.AxialN * axialArmM) + (stop.RadialN * radialArmM), checks);
        }

        return m2k.Lower / derating / m2kEq;
    }

    /// <summary>In an emergency stop, the rated forces and the rated moment may double.</summary>
    private void CheckStop(ForcesOnShaft stop, double momentNm, Checklist checks)
    {
        checks.Compare("emergency-stop-axial-force", stop.AxialN, f2ax * EmergencyStopFactor, "N", source);
        checks.Compare("emergency-stop-radial-force", stop.RadialN, f2rad * EmergencyStopFactor, "N", source);
        checks.Compare("emergency-stop-tilting-moment", momentNm, m2k * EmergencyStopFactor, "Nm", source);
    }

    /// <summary>
    /// The printed moments are rounded, some to less than the printed force makes at its printed point. That force
    /// passes.
    /// </summary>
    private static Limit MomentLimit(double actualNm, Limit printed, Limit ofPrintedForce)
    {
        var isLostInRounding =
            Excuses(printed.Lower, ofPrintedForce.Lower) || Excuses(printed.Upper, ofPrintedForce.Upper);
        return isLostInRounding ? ofPrintedForce : printed;

        bool Excuses(double printedNm, double forceNm) =>
            !Checklist.IsWithin(actualNm, printedNm) && Checklist.IsWithin(actualNm, forceNm);
    }

    private void CheckAxialForce(ShaftForces forces, double derating, Checklist checks)
    {
        if (!averagesAxialForce)
        {
            checks.Compare("axial-force", forces.PeakAxialN, f2ax / derating, "N", source);
            return;
        }

        // A force at rest has no weight in the mean. Not even an emergency stop may exceed this.
        checks.Compare("axial-force", forces.EquivalentAxialN, f2ax / derating, "N", source);
        checks.Compare("peak-axial-force", forces.PeakAxialN, f2ax * EmergencyStopFactor, "N", source);
    }
}
