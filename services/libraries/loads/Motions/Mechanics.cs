using System.Globalization;

namespace GearQuote.Loads.Motions;

/// <summary>Formulas between speed, torque and power, as the catalogues print them.</summary>
internal static class Mechanics
{
    /// <summary>60 / 2π, as the catalogues round it.</summary>
    public const double RpmPerRadianPerSecond = 9.55;

    /// <summary>
    /// A figure that equals its bound keeps to it, also where sums over many samples moved its last digits.
    /// </summary>
    public const double Rounding = 1 + 1e-9;

    /// <summary>A figure as a result shows it: to six digits, and never a negative zero.</summary>
    public static double Shown(double figure) =>
        double.Parse(figure.ToString("G6", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture) + 0.0;

    public static double PowerKw(double torqueNm, double speedRpm) =>
        torqueNm * speedRpm / (1000 * RpmPerRadianPerSecond);

    public static double TorqueNm(double powerKw, double speedRpm) => 1000 * RpmPerRadianPerSecond * powerKw / speedRpm;

    /// <summary>M = J · Δn / (9.55 · Δt).</summary>
    public static double InertiaTorqueNm(double inertiaKgm2, double rpmPerSecond) =>
        inertiaKgm2 * rpmPerSecond / RpmPerRadianPerSecond;
}
