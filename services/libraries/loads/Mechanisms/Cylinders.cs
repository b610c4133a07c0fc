using GearQuote.Contracts;

namespace GearQuote.Loads.Mechanisms;

/// <summary>The mass and inertia of discs, drums and screws.</summary>
internal static class Cylinders
{
    public const double SteelKgPerM3 = 7850;

    /// <summary>Of all its pieces together.</summary>
    public static double MassKg(Cylinder cylinder)
    {
        var areaM2 = Math.PI * (SquaredRadiusM2(cylinder.DiameterMm) - SquaredRadiusM2(cylinder.BoreMm));
        var volumeM3 = areaM2 * (cylinder.LengthMm ?? 0) / 1000;
        var pieceKg = cylinder.MassKg ?? (volumeM3 * (cylinder.DensityKgPerM3 ?? SteelKgPerM3));
        return pieceKg * (cylinder.Count ?? 1);
    }

    /// <summary>J = m · ((D² + d²) / 8 + e²).</summary>
    public static double InertiaKgm2(Cylinder cylinder)
    {
        var aboutOwnAxisM2 = (SquaredRadiusM2(cylinder.DiameterMm) + SquaredRadiusM2(cylinder.BoreMm)) / 2;
        var offsetM = (cylinder.OffsetMm ?? 0) / 1000;
        return MassKg(cylinder) * (aboutOwnAxisM2 + (offsetM * offsetM));
    }

    /// <summary>Mass times offset. Several pieces are taken to be spaced evenly, and so to balance.</summary>
    public static double UnbalanceKgMm(Cylinder cylinder) =>
        cylinder.Count > 1 ? 0 : MassKg(cylinder) * (cylinder.OffsetMm ?? 0);

    private static double SquaredRadiusM2(double? diameterMm) => Math.Pow((diameterMm ?? 0) / 2000, 2);
}
