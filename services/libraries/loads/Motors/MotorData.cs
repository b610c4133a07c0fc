using GearQuote.Contracts;

namespace GearQuote.Loads.Motors;

/// <summary>What a motor's figures mean for the rest of an application.</summary>
internal static class MotorData
{
    private const double Gravity = 9.81;

    /// <summary>Whether it has no torque of a data sheet, and so cannot be checked.</summary>
    public static bool IsOnlyNamed(this Motor motor) =>
        motor is { Name: not null, RatedTorqueNm: null, StallTorqueNm: null, PeakTorqueNm: null };

    /// <summary>Whether it has a name and lacks the rated point, which every motor of the seller's table has.</summary>
    public static bool NeedsLookUp(this Motor motor) =>
        motor.Name is not null && (motor.RatedTorqueNm is null || motor.RatedSpeedRpm is null);

    /// <summary>The listed motor, with each figure that the buyer states in place of its own.</summary>
    public static Motor FilledFrom(this Motor stated, Motor listed) =>
        listed with
        {
            RatedTorqueNm = stated.RatedTorqueNm ?? listed.RatedTorqueNm,
            StallTorqueNm = stated.StallTorqueNm ?? listed.StallTorqueNm,
            PeakTorqueNm = stated.PeakTorqueNm ?? listed.PeakTorqueNm,
            RatedSpeedRpm = stated.RatedSpeedRpm ?? listed.RatedSpeedRpm,
            MaxSpeedRpm = stated.MaxSpeedRpm ?? listed.MaxSpeedRpm,
            InertiaKgm2 = stated.InertiaKgm2 ?? listed.InertiaKgm2,
            MassKg = stated.MassKg ?? listed.MassKg,
            LengthMm = stated.LengthMm ?? listed.LengthMm,
            ShaftDiameterMm = stated.ShaftDiameterMm ?? listed.ShaftDiameterMm,
            TorqueLimitNm = stated.TorqueLimitNm ?? listed.TorqueLimitNm,
            MaxInertiaRatio = stated.MaxInertiaRatio ?? listed.MaxInertiaRatio,
        };

    /// <summary>
    /// The application with its motor's inertia and weight in the fields that the makers' methods read. The weight
    /// acts at half the length, unless a stated one tilts the input more.
    /// </summary>
    public static Application FeedInto(Application application)
    {
        if (application.Motor is not { } motor)
        {
            return application;
        }

        var fed = application with { MotorInertiaKgm2 = motor.InertiaKgm2 ?? application.MotorInertiaKgm2 };
        var weightN = motor.MassKg * Gravity;
        var armMm = motor.LengthMm / 2;
        var statedNmm = (application.MotorWeightN * application.MotorCenterOfGravityMm) ?? 0;
        return weightN * armMm > statedNmm ? fed with { MotorWeightN = weightN, MotorCenterOfGravityMm = armMm } : fed;
    }
}
