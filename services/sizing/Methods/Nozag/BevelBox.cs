using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Nozag;

/// <summary>
/// Nozag's checks of a spiral bevel gearbox: a corrected torque against the table, its heat and its shafts.
/// </summary>
internal sealed record BevelBox : Sizer
{
    private readonly double i;
    private readonly double n1max;
    private readonly Steps torques;
    private readonly double oneDirectionFactor;
    private readonly Corrections corrections;
    private readonly BoxHeat heat;
    private readonly double? fr1;
    private readonly double? fa1;
    private readonly double? fr2;
    private readonly double? fa2;
    private readonly double shaftMiddleMm;
    private readonly double? throughTorqueNm;

    public BevelBox(Product product)
        : base(product.Series.Source)
    {
        i = product.Figure("i");
        n1max = product.Figure("n1max");
        torques = Steps.Of(product, "torques", "upToInputRpm", "M2", "size", "ratio");
        oneDirectionFactor = product.Figure("oneDirectionFactor");
        corrections = new Corrections(product);
        heat = new BoxHeat(product);
        fr1 = product.Number("FR1");
        fa1 = product.Number("FA1");
        fr2 = product.Number("FR2");
        fa2 = product.Number("FA2");
        shaftMiddleMm = (product.Number("shaftLengthMm") ?? 0) / 2;
        throughTorqueNm = product.Number("throughTorqueNm");
    }

    protected override LoadParts Uses =>
        LoadParts.Forces
        | LoadParts.InputForces
        | LoadParts.ThroughTorque
        | LoadParts.Life
        | LoadParts.Shock
        | LoadParts.OneDirection
        | LoadParts.Hours
        | LoadParts.Starts
        | LoadParts.LoadChanges;

    public override double? HighestTorqueNm(Load load) => torques.Around(load.MaxSpeedRpm * i).Lower;

    protected override void CheckLoad(Load load, Checklist checks)
    {
        var n1 = load.MaxSpeedRpm * i;
        var m2 = torques.Around(n1) * (RunsOneWay(load, checks) ? oneDirectionFactor : 1);
        var correction = corrections.Check(load, m2.AllowingSlowPhases(torques, i, load), checks, Source);
        checks.Compare("max-input-speed", n1, n1max, "rpm", Source);

        // What the box may carry all day, it may carry for a moment.
        var sureNm = m2.Lower / Math.Min(1, correction);
        UnratedPeaks.Check(load, sureNm, checks, Source);
        heat.Check(load, n1, checks, Source);
        CheckThroughShaft(load, checks);
        CheckForces(load, checks);
    }

    private bool RunsOneWay(Load load, Checklist checks)
    {
        var reverses = load.Shown.Reverses || load.Stated.Operation == Operation.Reversing;
        var isClaimed = checks.Use(new Given<bool>("oneDirection", load.Stated.OneDirection, false));
        if (isClaimed && reverses)
        {
            checks.Warn(
                "field-not-used",
                "oneDirection",
                Source,
                $"The load reverses, so the higher rating for one direction was not used."
            );
        }

        return isClaimed && !reverses;
    }

    private void CheckThroughShaft(Load load, Checklist checks)
    {
        CompareIfLoaded("through-torque", load.Stated.ThroughTorqueNm, throughTorqueNm, "Nm", checks);
        if (throughTorqueNm is not { } shaftNm)
        {
            return;
        }

        var limit = Limit.AtLeast(shaftNm, "the through shaft is rated for no more, whatever the gears take");
        checks.Compare("shaft-torque", load.UtmostTorqueNm, limit, "Nm", Source);
        if (load.Parts.HasFlag(LoadParts.ThroughTorque))
        {
            checks.Warn(
                "keys-not-checked",
                "throughTorqueNm",
                Source,
                $"The through torque is that of the shaft. The keys and hubs on it are still to be checked."
            );
        }
    }

    private void CheckForces(Load load, Checklist checks)
    {
        var forces = load.Motion.Forces;
        CompareIfLoaded("radial-force", forces.PeakRadialN, fr2, "N", checks);
        CompareIfLoaded("axial-force", forces.PeakAxialN, fa2, "N", checks);
        CompareIfLoaded("input-radial-force", load.Stated.InputRadialForceN, fr1, "N", checks);
        CompareIfLoaded("input-axial-force", load.Stated.InputAxialForceN, fa1, "N", checks);

        var isOverhung = forces.PeakRadialN > 0 && load.RadialForceOffsetMm(usualMm: 0).Value > shaftMiddleMm;
        var isOffAxis = forces.PeakAxialN > 0 && load.Stated.AxialForceOffsetMm > 0;
        if (isOverhung || isOffAxis)
        {
            checks.Review(
                "point-of-action",
                "radialForceOffsetMm",
                Source,
                $"The catalogue has no rule for a force beyond the middle of the shaft end, or off its axis."
            );
        }
    }
}
