using GearQuote.Contracts;

namespace GearQuote.Loads.Mechanisms;

/// <summary>Magnitudes on the product's shaft.</summary>
internal readonly record struct ForcesOnShaft(double RadialN, double AxialN);

/// <summary>What a pinion, wheel, drum, screw or table does to the shaft that it sits on.</summary>
internal static class MachineForces
{
    public static ForcesOnShaft In(Machine machine, Stage stage)
    {
        var forces = machine.Kind switch
        {
            MechanismKind.Rack => OfPinion(machine, stage),
            MechanismKind.Travel => new(double.Hypot(WheelLoadN(machine), RimForceN(machine, stage)), 0),
            MechanismKind.Hoist => OfRopes(machine, stage),
            MechanismKind.Screw => new(0, Math.Abs(machine.ForceN(stage))),
            MechanismKind.Rotary => OfTable(machine, stage),
            _ => new(RimForceN(machine, stage), 0),
        };

        // Their directions are not known, so they are added as if they pointed the same way.
        var weight = WeightOfCylinders(machine);
        var radialN = forces.RadialN + weight.RadialN + (machine.Stated.PreloadN ?? 0);
        return new ForcesOnShaft(radialN, forces.AxialN + weight.AxialN);
    }

    /// <summary>
    /// From the shaft's shoulder to the middle of the longest cylinder on the axis; 0 if none has a length.
    /// </summary>
    public static double OverhangMm(Machine machine)
    {
        var onAxis = machine.Stated.Cylinders?.Where(cylinder => cylinder.OffsetMm is null or 0);
        return (onAxis?.Max(cylinder => cylinder.LengthMm) ?? 0) / 2;
    }

    /// <summary>Whether the cylinders' weight adds to the forces of the kind. A table's have it already.</summary>
    public static bool AddsCylinders(Machine machine) =>
        machine.CylindersKg > 0 && machine.Kind != MechanismKind.Rotary;

    /// <summary>From the axis to where the axial force acts; null if it acts on the axis.</summary>
    public static double? AxialOffsetMm(Machine machine)
    {
        if (machine.Kind == MechanismKind.Rack && machine.Stated.HelixAngleDeg > 0)
        {
            return machine.RadiusM * 1000;
        }

        var unbalanceKgMm = machine.Stated.Cylinders?.Sum(Cylinders.UnbalanceKgMm) ?? 0;
        return machine.Kind == MechanismKind.Rotary && unbalanceKgMm > 0 ? unbalanceKgMm / TableKg(machine) : null;
    }

    /// <summary>The formulas of the radial and the axial force, without the preload.</summary>
    public static (string Radial, string Axial) FormulasOf(Machine machine)
    {
        var (radial, axial) = FormulasOf(machine.Kind);
        if (!AddsCylinders(machine))
        {
            return (radial, axial);
        }

        return machine.Kind == MechanismKind.Screw
            ? ("Fc · cos α", $"{axial} + Fc · |sin α|")
            : ($"{radial} + Fc", axial);
    }

    /// <summary>The coefficient of friction that keeps the wheels from spinning, or the goods on their belt.</summary>
    public static double? NeededAdhesion(Machine machine, IEnumerable<Stage> stages)
    {
        var normalMPerS2 = Machine.Gravity * machine.Cosine;
        if (normalMPerS2 <= 0)
        {
            return null;
        }

        if (machine.Kind == MechanismKind.Travel)
        {
            var drivenShare = ((double?)machine.Stated.DrivenWheels / machine.Stated.Wheels) ?? 1;
            return stages.Max(stage => Math.Abs(machine.ForceN(stage))) / (machine.MassKg * normalMPerS2 * drivenShare);
        }

        return machine.Kind == MechanismKind.Conveyor ? stages.Max(AlongTheBeltMPerS2) / normalMPerS2 : null;

        double AlongTheBeltMPerS2(Stage stage) =>
            Math.Abs((Machine.Gravity * machine.Sine) + (machine.RadiusM * stage.RadiansPerSecond2));
    }

    /// <summary>The whole output torque is taken to arrive at the rim, unless the losses feed the rim more.</summary>
    public static double RimForceN(Machine machine, Stage stage) =>
        Math.Max(Math.Abs(machine.OutputTorqueNm(stage)) / machine.RadiusM, Math.Abs(machine.ForceN(stage)));

    private static (string Radial, string Axial) FormulasOf(MechanismKind kind) =>
        kind switch
        {
            MechanismKind.Rack => ("Ft · √(1 + (tan αn / cos β)²)", "Ft · tan β"),
            MechanismKind.Travel => ("√((m · g · cos α / z)² + Ft²)", "0"),
            MechanismKind.Hoist => ("Ft + 2 · mc · (g + |a|)", "0"),
            MechanismKind.Screw => ("0", "|Fg + s · Fw + (m + mc) · a|"),
            MechanismKind.Rotary => ("Σm · g · |sin α| + F", "Σm · g · cos α"),
            _ => ("Ft", "0"),
        };

    /// <summary>A screw lies along the way. Any other shaft is taken to be level.</summary>
    private static ForcesOnShaft WeightOfCylinders(Machine machine)
    {
        var weightN = AddsCylinders(machine) ? machine.CylindersKg * Machine.Gravity : 0;
        return machine.Kind == MechanismKind.Screw
            ? new ForcesOnShaft(weightN * machine.Cosine, weightN * Math.Abs(machine.Sine))
            : new ForcesOnShaft(weightN, 0);
    }

    private static double WheelLoadN(Machine machine) =>
        machine.MassKg * Machine.Gravity * machine.Cosine / (machine.Stated.Wheels ?? 1);

    private static ForcesOnShaft OfPinion(Machine machine, Stage stage)
    {
        var tangentialN = RimForceN(machine, stage);
        var helix = double.DegreesToRadians(machine.Stated.HelixAngleDeg ?? 0);
        var pressure = double.DegreesToRadians(machine.Stated.PressureAngleDeg ?? Machine.UsualPressureAngleDeg);
        var partingN = tangentialN * Math.Tan(pressure) / Math.Cos(helix);
        return new ForcesOnShaft(double.Hypot(tangentialN, partingN), tangentialN * Math.Tan(helix));
    }

    /// <summary>A counterweight eases the torque, but both ropes pull on the sheave.</summary>
    private static ForcesOnShaft OfRopes(Machine machine, Stage stage)
    {
        var accelerationMPerS2 = Math.Abs(machine.RadiusM * stage.RadiansPerSecond2);
        var counterweightN = machine.CounterweightKg * (Machine.Gravity + accelerationMPerS2);
        return new ForcesOnShaft(RimForceN(machine, stage) + (2 * counterweightN), 0);
    }

    /// <summary>The axis is upright, or tilted from that by the incline.</summary>
    private static ForcesOnShaft OfTable(Machine machine, Stage stage)
    {
        var weightN = TableKg(machine) * Machine.Gravity;
        var processN = stage.Direction == 0 ? 0 : machine.Stated.ForceN ?? 0;
        return new ForcesOnShaft((weightN * Math.Abs(machine.Sine)) + processN, weightN * machine.Cosine);
    }

    private static double TableKg(Machine machine) => machine.MassKg + machine.CounterweightKg + machine.CylindersKg;
}
