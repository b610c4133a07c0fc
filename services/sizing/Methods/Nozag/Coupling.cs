using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Nozag;

/// <summary>A coupling, or a connecting shaft with a coupling at each end.</summary>
internal sealed record Coupling : Sizer
{
    /// <summary>The rim speed that the catalogue's larger jaw couplings reach at their printed limits.</summary>
    private const double SafeRimSpeedMPerSecond = 20;

    /// <summary>For a product with neither a limit nor a diameter: the speed of a four-pole motor.</summary>
    private const double SafeSpeedRpm = 1500;

    private readonly double ratedTorqueNm;
    private readonly Limit peakTorqueNm;
    private readonly Limit? hubTorqueNm;
    private readonly Limit? speedRpm;
    private readonly bool isCriticalSpeedLost;
    private readonly double? temperatureMinC;
    private readonly double? temperatureMaxC;
    private readonly double? angularMaxDeg;
    private readonly double? radialMaxMm;
    private readonly double? axialMaxMm;

    public Coupling(Product product)
        : base(product.Series.Source)
    {
        ratedTorqueNm = product.Figure("ratedTorqueNm");
        peakTorqueNm = product.Number("peakTorqueNm") is { } peakNm
            ? peakNm
            : Limit.AtLeast(ratedTorqueNm, "the catalogue has no peak rating for this product");
        hubTorqueNm = product.Text("hub") is null ? null : (Limit?)HubTorque(product);
        isCriticalSpeedLost = product.Text("criticalSpeed") is not null;
        speedRpm = SpeedLimit(product, isCriticalSpeedLost);
        temperatureMinC = product.Number("temperatureMinC");
        temperatureMaxC = product.Number("temperatureMaxC");
        angularMaxDeg = product.Number("angularMaxDeg");
        radialMaxMm = product.Number("radialMaxMm");
        axialMaxMm = product.Number("axialMaxMm");
    }

    protected override LoadParts Uses => LoadParts.Misalignment;

    public override double? HighestTorqueNm(Load load) =>
        hubTorqueNm is { Lower: > 0 } hub ? Math.Min(peakTorqueNm.Lower, hub.Lower) : peakTorqueNm.Lower;

    protected override void CheckLoad(Load load, Checklist checks)
    {
        Limit rated = ratedTorqueNm;
        checks.Compare("rated-torque", load.Shown.SustainedTorqueNm, rated.AllowingLongStarts(load), "Nm", Source);
        checks.Compare("peak-torque", load.UtmostTorqueNm, peakTorqueNm, "Nm", Source);
        if (hubTorqueNm is { } hub)
        {
            checks.Compare("hub-torque", load.UtmostTorqueNm, hub, "Nm", Source);
        }

        CheckSpeed(load, checks);
        CheckTemperature(checks.Use(load.AmbientC), checks);
        CompareIfLoaded("angular-misalignment", load.Stated.AngularMisalignmentDeg, angularMaxDeg, "°", checks);
        CompareIfLoaded("radial-misalignment", load.Stated.RadialMisalignmentMm, radialMaxMm, "mm", checks);
        CompareIfLoaded("axial-misalignment", load.Stated.AxialMisalignmentMm, axialMaxMm, "mm", checks);
    }

    /// <summary>The weaker hub is the one with the smaller bore.</summary>
    private static Limit HubTorque(Product product)
    {
        var byBore = Steps.Of(product, "hubTorques", "fromBoreMm", "torqueNm", "hub");
        var boreMm = Math.Min(product.Figure("bore1"), product.Figure("bore2"));
        var limit = byBore.Around(boreMm);
        if (boreMm < byBore.First.At)
        {
            limit = limit.SureUpTo(0, "the table of hub torques starts at a larger bore");
        }
        else if (boreMm > byBore.Last.At)
        {
            limit = Limit.AtLeast(limit.Lower, "the table of hub torques ends at a smaller bore");
        }

        return product.Text("keyway") == "true"
            ? Limit.AtLeast(limit.Lower, "a key raises the hub torque by an amount that is not printed")
            : limit;
    }

    /// <summary>Null for a shaft whose speed needs review in any case.</summary>
    private static Limit? SpeedLimit(Product product, bool isCriticalSpeedLost)
    {
        if (product.Number("maxSpeedRpm") is { } printedRpm)
        {
            return new Limit(printedRpm, printedRpm);
        }

        if (isCriticalSpeedLost)
        {
            return null;
        }

        var diameterM = product.Number("outerDiameterMm") / 1000;
        var safeRpm =
            diameterM > 0 ? Math.Floor(60 * SafeRimSpeedMPerSecond / (Math.PI * diameterM.Value)) : SafeSpeedRpm;
        return Limit.AtLeast(safeRpm, "the catalogue sets no speed limit for this product");
    }

    private void CheckSpeed(Load load, Checklist checks)
    {
        if (speedRpm is { } limit)
        {
            checks.Compare("max-speed", load.MaxSpeedRpm, limit, "rpm", Source);
        }

        if (isCriticalSpeedLost)
        {
            checks.Review(
                "critical-speed",
                null,
                Source,
                $"The chart of length against speed is lost, so the shaft's critical speed cannot be checked at "
                    + $"{load.MaxSpeedRpm} rpm."
            );
        }
    }

    private void CheckTemperature(double ambientC, Checklist checks)
    {
        if (temperatureMinC is not { } minC || temperatureMaxC is not { } maxC)
        {
            checks.Review(
                "temperature",
                "ambientC",
                Source,
                $"The catalogue gives no temperature range for this product."
            );
        }
        else if (ambientC < minC)
        {
            checks.Fail(
                "temperature",
                "ambientC",
                Source,
                $"The insert may be used down to {minC} °C, not at {ambientC} °C."
            );
        }
        else
        {
            checks.Compare("temperature", ambientC, maxC, "°C", Source, isLoad: false);
        }
    }
}
