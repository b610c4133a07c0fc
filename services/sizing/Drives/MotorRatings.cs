using GearQuote.Contracts;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>
/// What a motor can give by its data sheet. A figure that is missing is bounded by those that are there.
/// </summary>
internal static class MotorRatings
{
    /// <summary>No motor's stall torque is a higher multiple of its rated torque.</summary>
    private const double MostStallFactor = 2;

    private const string NoRating = "the motor's rated torque or rated speed is not given";

    public static Limit Peak(Motor motor)
    {
        var setNm = motor.TorqueLimitNm ?? double.PositiveInfinity;
        if (motor.PeakTorqueNm is { } peakNm)
        {
            return Math.Min(peakNm, setNm);
        }

        var sureNm = Math.Max(motor.RatedTorqueNm ?? 0, motor.StallTorqueNm ?? 0);
        return new Limit(Math.Min(sureNm, setNm), setNm, "the motor's peak torque is not given");
    }

    public static Limit Speed(Motor motor) =>
        motor.MaxSpeedRpm is { } highestRpm
            ? new Limit(highestRpm, highestRpm)
            : Limit.AtLeast(motor.RatedSpeedRpm ?? 0, "the motor's highest speed is not given");

    /// <summary>A straight line from the stall torque at rest to the rated torque at the rated speed.</summary>
    public static Limit Continuous(Motor motor, double speedRpm)
    {
        if (motor is not { RatedTorqueNm: { } ratedNm, RatedSpeedRpm: { } ratedRpm })
        {
            var ofStallNm = motor.StallTorqueNm is { } knownNm
                ? Math.Max(knownNm, motor.RatedTorqueNm ?? 0)
                : (double?)null;
            var mostNm = ofStallNm ?? (MostStallFactor * motor.RatedTorqueNm) ?? motor.PeakTorqueNm;
            return new Limit(0, mostNm ?? double.PositiveInfinity, NoRating);
        }

        if (!Checklist.IsWithin(speedRpm, ratedRpm))
        {
            // Beyond the rated point, the curve lies above the line that ends with no torque at the highest speed.
            var spanRpm = (motor.MaxSpeedRpm ?? ratedRpm) - ratedRpm;
            var leftShare = spanRpm > 0 ? Math.Max(0, 1 - ((speedRpm - ratedRpm) / spanRpm)) : 0;
            return new Limit(ratedNm * leftShare, ratedNm, "the motor's torque above its rated speed is not given");
        }

        var restShare = Math.Max(0, 1 - (speedRpm / ratedRpm));
        if (motor.StallTorqueNm is { } stallNm)
        {
            return ratedNm + ((stallNm - ratedNm) * restShare);
        }

        var mostStallNm = Math.Min(MostStallFactor * ratedNm, motor.PeakTorqueNm ?? double.PositiveInfinity);
        return new Limit(
            ratedNm,
            ratedNm + ((mostStallNm - ratedNm) * restShare),
            "the motor's stall torque is not given"
        );
    }
}
