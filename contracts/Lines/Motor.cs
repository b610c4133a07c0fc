namespace GearQuote.Contracts;

/// <summary>
/// The buyer's motor, by its data sheet. A name without any torque of the data sheet names a motor of the seller's
/// table, whose figures are then filled in.
/// </summary>
public sealed record Motor
{
    public string? Name { get; init; }

    /// <summary>The continuous torque at the rated speed.</summary>
    public double? RatedTorqueNm { get; init; }

    /// <summary>The continuous torque at rest.</summary>
    public double? StallTorqueNm { get; init; }

    public double? PeakTorqueNm { get; init; }

    public double? RatedSpeedRpm { get; init; }

    public double? MaxSpeedRpm { get; init; }

    /// <summary>Of the rotor, with its brake.</summary>
    public double? InertiaKgm2 { get; init; }

    public double? MassKg { get; init; }

    /// <summary>From the flange to the far end.</summary>
    public double? LengthMm { get; init; }

    public double? ShaftDiameterMm { get; init; }

    /// <summary>The limit that is set in the drive.</summary>
    public double? TorqueLimitNm { get; init; }

    /// <summary>The most that the load's inertia may be, as a multiple of the rotor's.</summary>
    public double? MaxInertiaRatio { get; init; }
}
