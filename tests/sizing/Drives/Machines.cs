using CsCheck;
using GearQuote.Contracts;
using static GearQuote.Sizing.Tests.Loads.Applications;

namespace GearQuote.Sizing.Tests.Drives;

internal static class Machines
{
    public const string K4 = "K402AG0560ME20";
    public const string P4 = "P431SGSS0100ME";
    public const string Upright = "mountingPosition=EL1";

    public static Mechanism Belt { get; } =
        new()
        {
            Kind = MechanismKind.Conveyor,
            MassKg = 400,
            DiameterMm = 200,
            Friction = 0.3,
            InclineDeg = 10,
            Efficiency = 0.9,
            SpeedMPerS = 0.5,
            AccelerationSeconds = 1,
            RunSeconds = 20,
            DecelerationSeconds = 1,
            PauseSeconds = 8,
        };

    public static Motor Servo { get; } =
        new()
        {
            Name = "S-6",
            RatedTorqueNm = 5,
            StallTorqueNm = 6,
            PeakTorqueNm = 18,
            RatedSpeedRpm = 3000,
            MaxSpeedRpm = 5000,
            InertiaKgm2 = 0.0006,
            MassKg = 6,
            LengthMm = 200,
            ShaftDiameterMm = 19,
        };

    /// <summary>Machines of every kind, steady and in strokes, with and without forces on the shaft.</summary>
    public static Gen<Mechanism> Plausible { get; } =
        from kind in Gen.Enum<MechanismKind>()
        from massKg in Spread(2, 2000)
        from diameterMm in Spread(40, 400)
        from speed in Spread(0.05, 1.5)
        from inclineDeg in Seeded.AnyOf<double?>(null, null, 8, -25)
        from counterShare in Seeded.AnyOf(0, 0, 0.5, 1.2)
        from efficiency in Seeded.AnyOf<double?>(null, 1, 0.6)
        from ratio in Seeded.AnyOf<double?>(null, null, 2.5)
        from upSeconds in Seeded.AnyOf<double?>(null, 0.1, 0.5, 2)
        from runSeconds in Seeded.AnyOf(0, 1, 30)
        from pauseSeconds in Seeded.AnyOf(0, 2, 300)
        from returns in Seeded.AnyOf<bool?>(null, true, false)
        from onShaft in Gen.Bool
        let isRotary = kind == MechanismKind.Rotary
        let isScrew = kind == MechanismKind.Screw
        let isOnShaft = onShaft && ratio is null
        select new Mechanism
        {
            Kind = kind,
            MassKg = massKg,
            CounterweightKg = kind == MechanismKind.Hoist ? counterShare * massKg : null,
            DiameterMm = isScrew ? null : diameterMm,
            LeadMm = isScrew ? diameterMm / 5 : null,
            Friction = 0.1,
            InclineDeg = inclineDeg,
            InertiaKgm2 = 0.01,
            Efficiency = efficiency,
            Ratio = ratio,
            SpeedMPerS = isRotary ? null : speed / (isScrew ? 10 : 1),
            SpeedRpm = isRotary ? 60 * speed : null,
            AccelerationSeconds = upSeconds,
            DecelerationSeconds = upSeconds * 0.7,
            RunSeconds = upSeconds is null ? null : runSeconds,
            PauseSeconds = upSeconds is null ? null : pauseSeconds,
            Returns = upSeconds is null ? null : returns,
            OnShaft = isOnShaft ? true : null,
            PreloadN = isOnShaft && kind == MechanismKind.Conveyor ? 500 : null,
            Wheels = kind == MechanismKind.Travel ? 4 : null,
        };

    public static Application Of(Mechanism mechanism, Motor motor = null) =>
        new() { Mechanism = mechanism, Motor = motor };

    public static double Step(this MechanismResult result, string name) =>
        Assert.Single(result.Steps, step => step.Name == name).Value;

    public static Finding Finding(this SizingResult result, string rule) =>
        Assert.Single(result.Findings, finding => finding.Rule == rule);

    public static void AssertNear(double expected, double? actual, double share = 0.001) =>
        Assert.Equal(expected, actual.Value, Math.Abs(expected * share));
}
