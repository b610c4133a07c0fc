using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>The load at the output shaft. Signs give direction.</summary>
public sealed record Application
{
    public IReadOnlyList<Phase>? Phases { get; init; }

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
