using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Mechanisms;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>A product between its motor and its machine. Orders and selections both check it here.</summary>
internal readonly record struct Drive(Sizer Sizer, Part Part)
{
    /// <summary>Whether the load asks for more than the maker's own method checks.</summary>
    public static bool IsNeededFor(Load load) =>
        load.Machine is not null || load.Stated.Motor is not null || load.Stated.MachineShaftDiameterMm is not null;

    /// <summary>The part as it would be fitted between the load's motor and its machine's shaft.</summary>
    public Part FittedFor(Load load)
    {
        if (!Part.IsReversible)
        {
            return Part;
        }

        var motor = End.ShaftOf(load.Stated.Motor?.ShaftDiameterMm);
        return End.ShaftOf(load.Stated.MachineShaftDiameterMm) is { } machine
            ? Part.Facing(motor, machine)
            : Part.Facing(motor);
    }

    /// <summary>Returns how many of the objections concern the motor.</summary>
    public int Check(Load load, Checklist checks)
    {
        var part = FittedFor(load);
        Sizer.Check(load, checks);
        if (load.Machine is not null)
        {
            MachineCheck.Run(load, checks);
            MachineCheck.WarnOfSize(load.Machine.Machine, part.Output, checks);
        }

        if (End.ShaftOf(load.Stated.MachineShaftDiameterMm) is { } shaft)
        {
            new Joint(part.Output, "this product", shaft, "machine").Check(
                checks,
                "machineShaftDiameterMm",
                part.Source
            );
        }

        var objections = checks.Objections;
        if (load.Stated.Motor is not null)
        {
            MotorCheck.Run(part, Sizer, load, checks);
        }

        return checks.Objections - objections;
    }

    /// <summary>Every check spelled out, with the phases and the steps that led to them.</summary>
    public SizingResult Judge(Product product, Load load)
    {
        var checks = new Checklist(explains: true);
        Check(load, checks);
        CheckShaftIsOne(product, load.Stated.Motor, checks);
        var result = checks.ToResult() with
        {
            Phases = Cycles.Shown(load.Stated.Phases!),
            Motor = MotorResultFor(load),
        };
        if (load.Machine is not { } machine)
        {
            return result;
        }

        return result with
        {
            Mechanism = MachineSteps.Of(machine),
            Defaults = [.. MachineSteps.DefaultsOf(machine.Machine), .. result.Defaults],
        };
    }

    public MotorResult? MotorResultFor(Load load) =>
        MotorCheck.Applies(Part, load) ? new MotorWork(Part, load).ToResult(Sizer) : null;

    private static void CheckShaftIsOne(Product product, Motor? motor, Checklist checks)
    {
        if (
            product.Number(MotorFit.ShaftOption) is { } orderedMm
            && motor?.ShaftDiameterMm is { } shaftMm
            && Math.Abs(orderedMm - shaftMm) > MotorFit.SameShaftWithinMm
        )
        {
            checks.Fail(
                "motor-shaft",
                MotorFit.ShaftOption,
                MotorCheck.Source,
                $"The adapter is ordered for a shaft of {orderedMm} mm, and the motor's has {shaftMm} mm."
            );
        }
    }
}
