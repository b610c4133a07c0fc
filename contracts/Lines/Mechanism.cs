using System.Text.Json.Serialization;

namespace GearQuote.Contracts;

/// <summary>A machine as its designer knows it. The load at the product's output is worked out from it.</summary>
public sealed record Mechanism
{
    public required MechanismKind Kind { get; init; }

    /// <summary>All that moves in a straight line. On a rotary table, a mass at the rim of the diameter.</summary>
    public double? MassKg { get; init; }

    public double? CounterweightKg { get; init; }

    /// <summary>Of the drum, wheel or pinion.</summary>
    public double? DiameterMm { get; init; }

    /// <summary>A screw's travel in one turn.</summary>
    public double? LeadMm { get; init; }

    /// <summary>The coefficient of friction, or the rolling resistance as a share of the weight.</summary>
    public double? Friction { get; init; }

    /// <summary>Positive where the first stroke goes uphill.</summary>
    public double? InclineDeg { get; init; }

    /// <summary>A process force against the motion.</summary>
    public double? ForceN { get; init; }

    /// <summary>Of what turns with the mechanism's shaft.</summary>
    public double? InertiaKgm2 { get; init; }

    /// <summary>Discs, drums and screws that turn with that shaft. They add to <see cref="InertiaKgm2"/>.</summary>
    public IReadOnlyList<Cylinder>? Cylinders { get; init; }

    /// <summary>A torque against the motion, at the mechanism's shaft.</summary>
    public double? LoadTorqueNm { get; init; }

    /// <summary>The product's output speed over that of the mechanism's shaft.</summary>
    public double? Ratio { get; init; }

    /// <summary>Of the mechanism, and of all between it and the product's output.</summary>
    public double? Efficiency { get; init; }

    public double? SpeedMPerS { get; init; }

    /// <summary>A rotary table's speed.</summary>
    public double? SpeedRpm { get; init; }

    public double? AccelerationSeconds { get; init; }

    public double? DecelerationSeconds { get; init; }

    /// <summary>The time at full speed.</summary>
    public double? RunSeconds { get; init; }

    /// <summary>The length of one stroke, with its ramps.</summary>
    public double? DistanceM { get; init; }

    /// <summary>The angle of one stroke of a rotary table, with its ramps.</summary>
    public double? AngleDeg { get; init; }

    /// <summary>The rest after each stroke.</summary>
    public double? PauseSeconds { get; init; }

    /// <summary>Whether the stroke is followed by the same one back.</summary>
    public bool? Returns { get; init; }

    /// <summary>The time in which an emergency stop halts the machine from full speed.</summary>
    public double? EmergencyStopSeconds { get; init; }

    /// <summary>
    /// Whether the pinion, wheel, drum, screw or table sits on the product's shaft with no bearing of its own.
    /// </summary>
    public bool? OnShaft { get; init; }

    /// <summary>A radial force that is there at rest, such as the tension of both runs of a belt.</summary>
    public double? PreloadN { get; init; }

    /// <summary>Of a rack's teeth.</summary>
    public double? PressureAngleDeg { get; init; }

    /// <summary>Of a rack's teeth.</summary>
    public double? HelixAngleDeg { get; init; }

    /// <summary>How many wheels share a travel drive's weight evenly.</summary>
    public int? Wheels { get; init; }

    public int? DrivenWheels { get; init; }

    /// <summary>The coefficient of friction at which the driven wheels slip, or the goods on a belt.</summary>
    public double? Adhesion { get; init; }
}

[JsonConverter(typeof(CamelCaseEnumConverter<MechanismKind>))]
public enum MechanismKind
{
    Conveyor,
    Travel,
    Rack,
    Screw,
    Hoist,
    Rotary,
}

/// <summary>A round body, by its mass or by its length and density.</summary>
public sealed record Cylinder
{
    public required double DiameterMm { get; init; }

    public double? BoreMm { get; init; }

    public double? MassKg { get; init; }

    public double? LengthMm { get; init; }

    /// <summary>That of steel if left out.</summary>
    public double? DensityKgPerM3 { get; init; }

    /// <summary>From the shaft's axis to its own, as for a workpiece on a table.</summary>
    public double? OffsetMm { get; init; }

    public int? Count { get; init; }
}
