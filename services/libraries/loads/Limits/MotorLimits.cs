using GearQuote.Contracts;

namespace GearQuote.Loads.Limits;

/// <summary>Says why a motor's figures cannot be used.</summary>
internal sealed class MotorLimits : FieldLimits
{
    private const int LongestName = 100;
    private const double SlowestRpm = 20;

    /// <summary>
    /// Rotors lie well within these, and one that is given in the wrong one of kg m² and kg cm² does not.
    /// </summary>
    private const double LeastKgm2PerNm = 5e-7;
    private const double MostKgm2PerNm = 0.1;

    private MotorLimits(string path)
        : base(path) { }

    public static IReadOnlyList<FieldProblem> Check(Motor motor, string path)
    {
        var limits = new MotorLimits(path);
        limits.CheckName(motor);
        limits.CheckFigures(motor);
        if (limits.Problems.Count == 0)
        {
            limits.CheckMagnitudes(motor);
        }

        return limits.Problems;
    }

    private void CheckName(Motor motor)
    {
        if (motor.Name is not { } name)
        {
            Require(
                "ratedTorqueNm",
                (motor.RatedTorqueNm ?? motor.StallTorqueNm ?? motor.PeakTorqueNm) is not null,
                "Give the motor's torques, or the name of a motor in the seller's table."
            );
            return;
        }

        var isOneLine = !string.IsNullOrWhiteSpace(name) && name.Length <= LongestName && !name.Any(char.IsControl);
        Require("name", isOneLine, $"It must be one line of 1 to {LongestName} characters.");
    }

    private void CheckMagnitudes(Motor motor)
    {
        const string TooSlow = "No motor is so slow. Write 3000, since 3.000 is read as three.";
        Require("ratedSpeedRpm", !(motor.RatedSpeedRpm < SlowestRpm), TooSlow);
        Require("maxSpeedRpm", !(motor.MaxSpeedRpm < SlowestRpm), TooSlow);

        var kgm2PerNm = motor.InertiaKgm2 / (motor.RatedTorqueNm ?? motor.StallTorqueNm ?? motor.PeakTorqueNm);
        Require(
            "inertiaKgm2",
            kgm2PerNm is not (< LeastKgm2PerNm or > MostKgm2PerNm),
            "No motor of this torque has such an inertia. Check the unit: 1 kg cm² is 0.0001 kg m²."
        );
    }

    private void CheckFigures(Motor motor)
    {
        Positive(
            ("ratedTorqueNm", motor.RatedTorqueNm),
            ("stallTorqueNm", motor.StallTorqueNm),
            ("peakTorqueNm", motor.PeakTorqueNm),
            ("ratedSpeedRpm", motor.RatedSpeedRpm),
            ("maxSpeedRpm", motor.MaxSpeedRpm),
            ("inertiaKgm2", motor.InertiaKgm2),
            ("massKg", motor.MassKg),
            ("lengthMm", motor.LengthMm),
            ("shaftDiameterMm", motor.ShaftDiameterMm),
            ("torqueLimitNm", motor.TorqueLimitNm),
            ("maxInertiaRatio", motor.MaxInertiaRatio)
        );
        if (Problems.Count > 0)
        {
            return;
        }

        var isPeakTooLow = motor.PeakTorqueNm < motor.RatedTorqueNm || motor.PeakTorqueNm < motor.StallTorqueNm;
        Require("peakTorqueNm", !isPeakTooLow, "It cannot be below the rated or the stall torque.");
        Require("maxSpeedRpm", !(motor.MaxSpeedRpm < motor.RatedSpeedRpm), "It cannot be below the rated speed.");
        Require("lengthMm", !(motor.LengthMm < 5), "It is in millimetres, and no motor is so short.");
        Require("shaftDiameterMm", !(motor.ShaftDiameterMm < 1), "It is in millimetres, and no shaft is so thin.");
    }
}
