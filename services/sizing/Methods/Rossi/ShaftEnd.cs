using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Rossi;

/// <summary>The forces that the end of a Rossi output shaft can take.</summary>
internal sealed record ShaftEnd
{
    private readonly double fr2;
    private readonly double fr2Max;
    private readonly double middleMm;
    private readonly double bearingDistanceMm;
    private readonly double axialShareWithRadial;
    private readonly double axialShareAlone;
    private readonly DataTable? driveElements;
    private readonly string source;

    public ShaftEnd(Product product)
    {
        fr2 = product.Figure("Fr2");
        fr2Max = product.Figure("Fr2max");
        middleMm = product.Figure("shaftLengthMm") / 2;
        bearingDistanceMm = product.Figure("bearingDistanceMm");
        axialShareWithRadial = product.Figure("axialShareWithRadial");
        axialShareAlone = product.Figure("axialShareAlone");
        driveElements = product.Series.Tables.GetValueOrDefault("driveElements");
        source = product.Section("shaftSource");
    }

    public void Check(Load load, Checklist checks)
    {
        // A drive element's pull is added to the other radial forces as if they pointed the same way.
        var forces = load.Motion.Forces;
        var pullPerNm = PullPerNm(load, checks);
        var radialN = forces.PeakRadialN + (pullPerNm * load.UtmostTorqueNm);
        if (radialN > 0)
        {
            var lastingN = forces.PeakRadialN + (pullPerNm * load.Shown.LastingTorqueNm);
            checks.Compare("radial-force", radialN, RadialLimit(load, lastingN, radialN, checks), "N", source);
        }

        if (forces.PeakAxialN == 0)
        {
            return;
        }

        var limitN = fr2 * (radialN > 0 ? axialShareWithRadial : axialShareAlone);
        checks.Compare(
            "axial-force",
            forces.PeakAxialN,
            Limit.AtLeast(limitN, "the catalogue refers higher forces to the maker"),
            "N",
            source
        );
        if (checks.Use(new Given<double>("axialForceOffsetMm", load.Stated.AxialForceOffsetMm, 0)) > 0)
        {
            checks.Review(
                "off-centre-axial-force",
                "axialForceOffsetMm",
                source,
                $"The catalogue refers an axial force off the shaft's axis to the maker."
            );
        }
    }

    /// <summary>
    /// Fr2' = Fr2 · (E/2 + k) / (x + k), and never above Fr2max. A peak between the two has no rating.
    /// </summary>
    private Limit RadialLimit(Load load, double lastingN, double peakN, Checklist checks)
    {
        var xMm = checks.Use(load.RadialForceOffsetMm(middleMm));
        Limit limit = Math.Min(fr2 * (middleMm + bearingDistanceMm) / (xMm + bearingDistanceMm), fr2Max);
        var onlyPeaksExceed = lastingN < peakN && Checklist.IsWithin(lastingN, limit.Upper);
        return onlyPeaksExceed
            ? limit.OpenUpTo(fr2Max, "the catalogue has no rating for the pull of a brief peak")
            : limit;
    }

    /// <summary>Fr2 = k · 2 · M2 / d.</summary>
    private double PullPerNm(Load load, Checklist checks)
    {
        if (load.Stated.DriveElement is not { } element)
        {
            return 0;
        }

        if (PullFactor(element.Kind) is not { } factor)
        {
            checks.Review(
                "radial-force",
                "driveElement",
                source,
                $"The catalogue has no factor for this kind of drive element."
            );
            return 0;
        }

        return factor * 2 / (element.DiameterMm / 1000);
    }

    private double? PullFactor(DriveElementKind kind)
    {
        for (var row = 0; row < driveElements?.Rows.Count; row++)
        {
            if (
                string.Equals(
                    driveElements.Rows[row].Text("kind"),
                    Enum.GetName(kind),
                    StringComparison.OrdinalIgnoreCase
                )
            )
            {
                return driveElements.Rows[row].Number("factor");
            }
        }

        return null;
    }
}
