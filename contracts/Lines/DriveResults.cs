namespace GearQuote.Contracts;

/// <summary>The way from a mechanism to the phases at the product's output.</summary>
public sealed record MechanismResult
{
    /// <summary>In the order of the calculation.</summary>
    public required IReadOnlyList<CalculationStep> Steps { get; init; }

    /// <summary>What the machine does in each of the phases, such as "Speeding up".</summary>
    public required IReadOnlyList<string> PhaseNames { get; init; }

    /// <summary>The machine's inertia, referred to the product's output.</summary>
    public required double InertiaKgm2 { get; init; }

    public double? EmergencyStopTorqueNm { get; init; }

    /// <summary>The highest on the product's shaft. Absent where the machine has bearings of its own.</summary>
    public double? RadialForceN { get; init; }

    /// <summary>The highest on the product's shaft. Absent where the machine has bearings of its own.</summary>
    public double? AxialForceN { get; init; }

    /// <summary>From the shaft's axis to where the axial force acts, as on a helical pinion.</summary>
    public double? AxialForceOffsetMm { get; init; }
}

/// <summary>One figure of a calculation.</summary>
/// <param name="Name">In kebab case, and the same in every language.</param>
/// <param name="Formula">In symbols, such as <c>r = d / 2</c>.</param>
public sealed record CalculationStep(string Name, string Label, string Formula, double Value, string Unit);

/// <summary>What the buyer's motor must do. All figures are at its shaft.</summary>
public sealed record MotorResult
{
    /// <summary>The motor that was checked. In a train, another line may have stated it.</summary>
    public required Motor Figures { get; init; }

    /// <summary>The efficiency of the product that the motor drives, as it was counted.</summary>
    public required double Efficiency { get; init; }

    /// <summary>The working points, in the cycle's order. A ramp has its mean speed.</summary>
    public IReadOnlyList<WorkingPoint> Points { get; init; } = [];

    public required double PeakTorqueNm { get; init; }

    public required double RmsTorqueNm { get; init; }

    public required double MeanSpeedRpm { get; init; }

    public required double MaxSpeedRpm { get; init; }

    /// <summary>The torque that the motor is sure to keep up at the mean speed.</summary>
    public double? ContinuousTorqueNm { get; init; }

    /// <summary>The inertia of the machine and the gears.</summary>
    public double? LoadInertiaKgm2 { get; init; }

    public double? InertiaRatio { get; init; }

    /// <summary>The limit to set in the drive, where the motor could otherwise overload the product.</summary>
    public double? TorqueLimitNm { get; init; }
}

/// <summary>Signs give direction.</summary>
public sealed record WorkingPoint(double Seconds, double SpeedRpm, double TorqueNm);

/// <summary>How a line's load follows from that of the line that it drives.</summary>
/// <param name="From">The id of the driven line.</param>
/// <param name="Ratio">That of the driven part.</param>
/// <param name="Efficiency">That of the driven part, as it was counted.</param>
public sealed record CarriedLoad(string From, double Ratio, double Efficiency);
