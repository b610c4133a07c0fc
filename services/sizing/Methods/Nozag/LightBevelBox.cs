using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Nozag;

/// <summary>A light bevel gearbox, rated by its torque at each speed for a life without shocks.</summary>
internal sealed record LightBevelBox : Sizer
{
    /// <summary>
    /// The maker's factors for its heavier boxes end at so many starts an hour, with about this factor.
    /// </summary>
    private const double FrequentStartsPerHour = 120;

    private const double FrequentStartsFactor = 3;

    private readonly double i;
    private readonly double n1max;
    private readonly Steps torques;
    private readonly double designLifeHours;
    private readonly Surroundings surroundings;

    public LightBevelBox(Product product)
        : base(product.Series.Source)
    {
        i = product.Figure("i");
        n1max = product.Figure("n1max");
        designLifeHours = product.Figure("designLifeHours");
        torques = Steps.Of(product, "torques", "upToInputRpm", "M2", "size", "ratio");
        surroundings = new Surroundings(product.Number("ambientMinC") ?? 0, product.Figure("ambientMaxC"), null);
    }

    protected override LoadParts Uses => LoadParts.Life | LoadParts.Shock | LoadParts.Starts;

    public override double? HighestTorqueNm(Load load) => torques.Around(load.MaxSpeedRpm * i).Lower;

    protected override void CheckLoad(Load load, Checklist checks)
    {
        var n1 = load.MaxSpeedRpm * i;
        var m2 = torques.Around(n1);
        var rated = m2.AllowingSlowPhases(torques, i, load).AllowingLongStarts(load);
        if (!Checklist.IsWithin(checks.Use(load.StartsPerHour), FrequentStartsPerHour))
        {
            rated = rated.SureUpTo(m2.Lower / FrequentStartsFactor, "the catalogue has no factor for frequent starts");
        }

        checks.Compare("rated-torque", load.Shown.SustainedTorqueNm, rated, "Nm", Source);
        checks.Compare("max-input-speed", n1, n1max, "rpm", Source);
        UnratedPeaks.Check(load, m2.Lower, checks, Source);
        if (load.Stated.LifeHours is { } wantedHours)
        {
            var limit = Limit.AtLeast(designLifeHours, "the catalogue gives only the life that it designs for");
            checks.Compare("life", wantedHours, limit, "h", Source, isLoad: false);
        }

        if (checks.Use(load.Shock) != Shock.Uniform)
        {
            var remedy = load.Shock.IsDefault ? " If there are none, give shock as uniform." : "";
            checks.Review(
                "shock",
                "shock",
                Source,
                $"The ratings are for running without shocks, and the catalogue has no factor for them.{remedy}"
            );
        }

        surroundings.Check(load, checks, Source);
    }
}
