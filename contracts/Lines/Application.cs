using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>
/// The load at the output shaft. In phases and traces, signs give direction. A move has its own rule.
/// </summary>
public sealed record Application
{
    /// <summary>The duty cycle. Give exactly one of phases, move, steady, trace and mechanism.</summary>
    public IReadOnlyList<Phase>? Phases { get; init; }

    public Move? Move { get; init; }

    public SteadyLoad? Steady { get; init; }

    /// <summary>A recorded cycle. Each sample holds until the next.</summary>
    public IReadOnlyList<TraceSample>? Trace { get; init; }

    public Mechanism? Mechanism { get; init; }

    /// <summary>The buyer's motor. In a train it turns the first part, whichever line states it.</summary>
    public Motor? Motor { get; init; }

    /// <summary>The machine's own shaft, which the product, or the last part of a train, must fit.</summary>
    public double? MachineShaftDiameterMm { get; init; }

    /// <summary>
    /// Set by GearQuote where it has pooled a long trace into the phases. Send it back unchanged with those phases, or
    /// not at all.
    /// </summary>
    public MotionFigures? Recorded { get; init; }

    public Operation? Operation { get; init; }

    public double? HoursPerDay { get; init; }

    public double? AmbientC { get; init; }

    public double? AltitudeM { get; init; }

    public MotorCooling? MotorCooling { get; init; }

    /// <summary>A peak speed that the phases do not show.</summary>
    public double? MaxSpeedRpm { get; init; }

    /// <summary>A peak torque that the phases do not show.</summary>
    public double? PeakTorqueNm { get; init; }

    public double? EmergencyStopTorqueNm { get; init; }

    public double? LoadChangesPerHour { get; init; }

    public double? StartsPerHour { get; init; }

    /// <summary>x2: from the shaft shoulder or flange face to where the radial force acts.</summary>
    public double? RadialForceOffsetMm { get; init; }

    /// <summary>y2: from the shaft's axis to where the axial force acts.</summary>
    public double? AxialForceOffsetMm { get; init; }

    public Shock? Shock { get; init; }

    public double? LifeHours { get; init; }

    /// <summary>The weight force of the motor that hangs on the gear unit.</summary>
    public double? MotorWeightN { get; init; }

    /// <summary>From the motor's flange to its centre of gravity.</summary>
    public double? MotorCenterOfGravityMm { get; init; }

    /// <summary>False if the motor stands or hangs vertically, so that its weight does not tilt the input.</summary>
    public bool? MotorHorizontal { get; init; }

    /// <summary>The inertia of the driven machine, referred to the output shaft.</summary>
    public double? InertiaKgm2 { get; init; }

    public double? MotorInertiaKgm2 { get; init; }

    /// <summary>The driven inertia, referred to the motor shaft, over the motor's own.</summary>
    public double? MassAccelerationFactor { get; init; }

    /// <summary>50 or 60.</summary>
    public double? LineFrequencyHz { get; init; }

    /// <summary>A wheel on the output shaft, whose pull adds to the radial force.</summary>
    public DriveElement? DriveElement { get; init; }

    public BrakeDuty? Brake { get; init; }

    /// <summary>True if the unit only ever turns one way.</summary>
    public bool? OneDirection { get; init; }

    /// <summary>The torque that a through shaft passes on to further gearboxes in line.</summary>
    public double? ThroughTorqueNm { get; init; }

    public double? InputRadialForceN { get; init; }

    public double? InputAxialForceN { get; init; }

    public double? AngularMisalignmentDeg { get; init; }

    public double? RadialMisalignmentMm { get; init; }

    public double? AxialMisalignmentMm { get; init; }
}

/// <summary>A stretch of the duty cycle at one mean speed. Speed 0 is a pause.</summary>
public sealed record Phase
{
    public required double Seconds { get; init; }

    public required double SpeedRpm { get; init; }

    public required double TorqueNm { get; init; }

    public double? RadialForceN { get; init; }

    public double? AxialForceN { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<Operation>))]
public enum Operation
{
    Continuous,
    Cyclic,
    Reversing,
}

[JsonConverter(typeof(CamelCaseEnumConverter<MotorCooling>))]
public enum MotorCooling
{
    Convection,
    Forced,
}

[JsonConverter(typeof(CamelCaseEnumConverter<Shock>))]
public enum Shock
{
    Uniform,
    Moderate,
    Heavy,
}
