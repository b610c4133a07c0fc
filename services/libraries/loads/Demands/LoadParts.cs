using GearQuote.Contracts;

namespace GearQuote.Loads.Demands;

/// <summary>The optional parts of an application that not every method can use.</summary>
[Flags]
internal enum LoadParts
{
    None = 0,
    Forces = 1 << 0,
    Life = 1 << 1,
    MotorWeight = 1 << 2,
    DriveElement = 1 << 3,
    Brake = 1 << 4,
    ThroughTorque = 1 << 5,
    InputForces = 1 << 6,
    Misalignment = 1 << 7,
    MotorCooling = 1 << 8,
    Shock = 1 << 9,
    Inertia = 1 << 10,
    LineFrequency = 1 << 11,
    OneDirection = 1 << 12,
    Hours = 1 << 13,
    Starts = 1 << 14,
    LoadChanges = 1 << 15,
    Altitude = 1 << 16,

    /// <summary>No field states these. They follow from a mechanism.</summary>
    StopForces = 1 << 17,
}

/// <param name="IsLoad">
/// Whether it is a load or a demand that could break the product, as opposed to a condition that the method has no
/// factor for.
/// </param>
internal sealed record LoadPart(
    LoadParts Flag,
    string Field,
    string Name,
    bool IsLoad,
    Func<Application, bool> IsStated
)
{
    public static IReadOnlyList<LoadPart> All { get; } =
    [
        new(LoadParts.Forces, "phases", "forces on the shaft", true, HasForces),
        new(LoadParts.StopForces, "mechanism.emergencyStopSeconds", "the forces of an emergency stop", true, _ =>
            false
        ),
        new(LoadParts.Life, "lifeHours", "a required life", true, load => load.LifeHours is not null),
        new(LoadParts.MotorWeight, "motorWeightN", "a motor's weight", true, load =>
            load is { MotorWeightN: > 0, MotorHorizontal: not false }
        ),
        new(LoadParts.DriveElement, "driveElement", "the pull of a chain, belt or pinion", true, load =>
            load.DriveElement is not null
        ),
        new(LoadParts.Brake, "brake", "the duty of a brake", true, load => load.Brake is not null),
        new(LoadParts.ThroughTorque, "throughTorqueNm", "a through torque", true, load => IsSet(load.ThroughTorqueNm)),
        new(LoadParts.InputForces, "inputRadialForceN", "forces on the input shaft", true, load =>
            IsSet(load.InputRadialForceN, load.InputAxialForceN)
        ),
        new(LoadParts.Misalignment, "angularMisalignmentDeg", "misalignment", true, load =>
            IsSet(load.AngularMisalignmentDeg, load.RadialMisalignmentMm, load.AxialMisalignmentMm)
        ),
        new(LoadParts.MotorCooling, "motorCooling", "the motor's cooling", false, load =>
            load.MotorCooling == MotorCooling.Forced
        ),
        new(LoadParts.Shock, "shock", "shocks", false, load => load.Shock is Shock.Moderate or Shock.Heavy),
        new(LoadParts.Inertia, "inertiaKgm2", "inertia beyond the torques given", false, load =>
            IsSet(load.InertiaKgm2, load.MotorInertiaKgm2, load.MassAccelerationFactor)
        ),
        new(LoadParts.LineFrequency, "lineFrequencyHz", "the line frequency", false, load =>
            load.LineFrequencyHz is not null
        ),
        new(LoadParts.OneDirection, "oneDirection", "running in one direction", false, load =>
            load.OneDirection == true
        ),
        new(LoadParts.Hours, "hoursPerDay", "the hours of use", false, load => load.HoursPerDay is not null),
        new(LoadParts.Starts, "startsPerHour", "the number of starts", false, load => IsSet(load.StartsPerHour)),
        new(LoadParts.LoadChanges, "loadChangesPerHour", "the number of load changes", false, load =>
            IsSet(load.LoadChangesPerHour)
        ),
        new(LoadParts.Altitude, "altitudeM", "the altitude", false, load => load.AltitudeM > 1000),
    ];

    /// <summary>The parts that keep a product from passing if its method cannot check them.</summary>
    public static LoadParts Loads { get; } =
        All.Where(part => part.IsLoad).Aggregate(LoadParts.None, (all, part) => all | part.Flag);

    public static LoadParts Of(Application application) =>
        All.Where(part => part.IsStated(application)).Aggregate(LoadParts.None, (all, part) => all | part.Flag);

    private static bool HasForces(Application load) =>
        IsSet(load.Move?.RadialForceN, load.Move?.AxialForceN, load.Steady?.RadialForceN, load.Steady?.AxialForceN)
        || load.Phases?.Any(phase => IsSet(phase.RadialForceN, phase.AxialForceN)) == true;

    private static bool IsSet(params double?[] values) => values.Any(value => value is not (null or 0));
}
