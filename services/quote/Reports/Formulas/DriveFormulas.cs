using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>The checks of the buyer's motor and machine, which are the same for every maker.</summary>
internal sealed class DriveFormulas(Product product, SizingResult sizing) : FormulaBook(product, sizing)
{
    private const string MotorTorque = "M1 = M / (i · η) + (JM + J1) · i · a / 9.55";

    public override IReadOnlyList<Term> Terms =>
        [
            new("M1", "Motor torque. Its first term is M · η / i while the load drives, and M / i at rest", "Nm"),
            new("i", "Ratio", "", Product.Number("i") ?? 1),
            new("η", "Efficiency", "", Sizing.Motor?.Efficiency),
            new("JM", "Inertia of the rotor", "kg m²", Motor.InertiaKgm2),
            new("J1", "Inertia at the input", "kg m²", Product.Number("J1") / 10_000),
            new("JL", "Inertia of the machine at the output", "kg m²"),
            new("Mmax", "Highest torque of the motor", "Nm", Motor.PeakTorqueNm),
            new("Mlim", "Torque limit in the drive", "Nm", Motor.TorqueLimitNm),
            new("M0", "Stall torque of the motor", "Nm", Motor.StallTorqueNm),
            new("MN", "Rated torque of the motor", "Nm", Motor.RatedTorqueNm),
            new("nN", "Rated speed of the motor", "rpm", Motor.RatedSpeedRpm),
            new("nM", "Highest speed of the motor", "rpm", Motor.MaxSpeedRpm),
            new("n1m", "Mean speed of the motor", "rpm", Sizing.Motor?.MeanSpeedRpm),
            new("λ", "Highest inertia ratio", "", Motor.MaxInertiaRatio ?? 10),
            new("dM", "Motor shaft diameter", "mm", Motor.ShaftDiameterMm),
            Figure("dMW", "Largest motor shaft", "mm"),
            new("μ0", "Adhesion that the cycle needs"),
            new("μa", "Adhesion that was stated"),
        ];

    private Motor Motor => Sizing.Motor?.Figures ?? new Motor();

    public override Formula? Of(LoadCheck check) =>
        check.Rule switch
        {
            "motor-peak-torque" => new("max(|M1|)", PeakLimit(), MotorTorque),
            "motor-rms-torque" => new("√(Σ(t · M1²) / Σ(t))", ContinuousLimit(), MotorTorque),
            "motor-speed" => new("nmax · i", Motor.MaxSpeedRpm is null ? "nN" : "nM"),
            "inertia-ratio" => new("(JL / i² + J1) / JM", "λ"),
            "motor-shaft" => new("dM", "dMW"),
            "needed-adhesion" => new("μ0", "μa"),
            _ => null,
        };

    private string PeakLimit()
    {
        var given = Motor switch
        {
            { PeakTorqueNm: not null } => "Mmax",
            { StallTorqueNm: null } => "MN",
            { RatedTorqueNm: null } => "M0",
            _ => "max(M0; MN)",
        };
        return Motor.TorqueLimitNm is null ? given : $"min({given}; Mlim)";
    }

    private string ContinuousLimit()
    {
        if (Sizing.Motor?.MeanSpeedRpm > Motor.RatedSpeedRpm)
        {
            return "MN · (1 − (n1m − nN) / (nM − nN))";
        }

        return Motor.StallTorqueNm is null ? "MN" : "M0 − (M0 − MN) · n1m / nN";
    }
}
