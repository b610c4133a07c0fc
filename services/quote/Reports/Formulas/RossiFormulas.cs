using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>Rossi's checks of a gearmotor on the mains.</summary>
internal sealed class RossiFormulas(Product product, SizingResult sizing) : FormulaBook(product, sizing)
{
    public override IReadOnlyList<Term> Terms =>
        [
            Figure("M2", "Output torque", "Nm"),
            Figure("n2", "Output speed", "rpm"),
            Figure("P1", "Motor power", "kW"),
            Figure("η", "Efficiency", "", "efficiency"),
            Figure("fs", "Service factor", ""),
            new("fsr", "Service factor that the shocks or the masses need"),
            Figure("k60", "Factor on the speed at 60 Hz", "", "speedFactor60Hz"),
            Figure("ks60", "Factor on the service factor at 60 Hz", "", "serviceFactor60Hz"),
            Figure("dn", "Tolerance of the speed", "%", "speedTolerancePercent"),
            Figure("kp", "Factor for a peak", "", "peakFactor"),
            Figure("Fr2", "Radial force at mid-shaft", "N"),
            Figure("Fr2max", "Highest radial force at any point", "N"),
            Figure("E", "Output shaft length", "mm", "shaftLengthMm"),
            Figure("k", "Shaft shoulder to the middle of the bearing", "mm", "bearingDistanceMm"),
            new("x2", "Shaft shoulder to the radial force", "mm"),
            new("Fd", "Pull of a drive element on the shaft, if there is one", "N"),
            new("kd", "Factor for the kind of drive element"),
            new("dd", "Diameter of the drive element", "mm"),
            Figure("ka", "Share of the radial rating that may act axially", "", AxialShareField),
            Figure("Lh", "Design life", "h", "designLifeHours"),
        ];

    private string AxialShareField => Find("radial-force") is null ? "axialShareAlone" : "axialShareWithRadial";

    /// <summary>In a train another line may have stated the frequency, so it is told from the speed's limit.</summary>
    private bool IsAt60Hz =>
        Find("output-speed")?.Limit > Product.Number("n2") * (1.001 + (Product.Number("speedTolerancePercent") / 100));

    public override Formula? Of(LoadCheck check)
    {
        var torque = IsAt60Hz ? "M2 / k60" : "M2";
        var speed = IsAt60Hz ? "n2 · k60" : "n2";
        var factor = IsAt60Hz ? "fs · ks60" : "fs";
        return check.Rule switch
        {
            "output-torque" => new("Ms", $"{torque} · η"),
            "output-speed" => new("nmax", $"{speed} · (1 + dn / 100)"),
            "output-power" => new("Ms · nmax / 9550", "max(P1; M2 · n2 / 9550) · η"),
            "service-factor" => new("fsr", factor),
            "peak-torque" => new(Utmost, $"kp · {torque} · {factor}"),
            "radial-force" => new(
                "max(|Fr|) + Fd",
                "min(Fr2 · (E / 2 + k) / (x2 + k); Fr2max)",
                $"Fd = 2000 · kd · {Utmost} / dd"
            ),
            "axial-force" => new("max(|Fa|)", "ka · Fr2"),
            "life" => new("Lreq", "Lh"),
            _ => null,
        };
    }
}
