using GearQuote.Contracts;

namespace GearQuote.Loads.Limits;

/// <summary>Says why a motor's figures cannot be used.</summary>
internal sealed class MotorLimits : FieldLimits
{
    private const int LongestName = 100;

    private MotorLimits(string path)
        : base(path) { }

    public static IReadOnlyList<FieldProblem> Check(Motor motor, string path)
    {
        var limits = new MotorLimits(path);
        limits.CheckName(motor);
        limits.CheckFigures(motor);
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
