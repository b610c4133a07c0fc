using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Mechanisms;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Drives;

/// <summary>What a mechanism needs whatever product drives it, and what its designer should know.</summary>
internal static class MachineCheck
{
    public const string TooSmallRule = "too-small-for-shaft";

    private const string Source = "The mechanism";

    /// <summary>About that of dry steel wheels on steel rails.</summary>
    private const double UsualAdhesion = 0.15;

    private const double SmallestUsualDiameterMm = 5;
    private const double SmallestUsualLeadMm = 0.25;
    private const double HighestUsualSpeedMPerS = 10;

    /// <param name="load">One that was given as a mechanism.</param>
    public static void Run(Load load, Checklist checks)
    {
        var machine = load.Machine!.Machine;
        CheckSlip(load.Machine, checks);
        if (!checks.Explains)
        {
            return;
        }

        WarnOfUnits(machine.Stated, checks);
        WarnOfIdleFields(machine, checks);
        WarnOfBalance(load, checks);
        if (machine.RunsBackNm > 0)
        {
            checks.Warn(
                "load-runs-back",
                "mechanism",
                Source,
                $"Without power, the weight turns the output back with {machine.RunsBackNm} Nm. "
                    + $"The machine needs a brake that holds it."
            );
        }

        var isShaftDescribed = load.Stated.DriveElement is not null || load.Stated.MachineShaftDiameterMm is not null;
        if (machine.Stated.OnShaft is null && !machine.IsOnShaft && !isShaftDescribed)
        {
            checks.Warn(
                "no-shaft-force",
                "mechanism.onShaft",
                Source,
                $"The machine was taken to have bearings of its own, and to put no force on the output shaft."
            );
        }
    }

    /// <param name="output">That of the product which the machine may sit on.</param>
    public static void WarnOfSize(Machine machine, End output, Checklist checks)
    {
        var sitsOnIt = machine.IsOnShaft && machine.Kind != MechanismKind.Rotary;
        if (sitsOnIt && machine.Stated.DiameterMm is { } wheelMm && output.Mm is { } shaftMm && wheelMm <= shaftMm)
        {
            checks.Warn(
                TooSmallRule,
                "mechanism.diameterMm",
                Source,
                $"A pinion, wheel or drum of {wheelMm} mm is no larger than the shaft of {shaftMm} mm that it sits on."
            );
        }
    }

    private static void WarnOfBalance(Load load, Checklist checks)
    {
        var isTableOnShaft =
            load.Machine!.Machine is { Kind: MechanismKind.Rotary, IsOnShaft: true, MassKg: > 0, Cosine: > 0 };
        if (isTableOnShaft && load.Stated.AxialForceOffsetMm is null)
        {
            checks.Warn(
                "balanced-table",
                "mechanism.massKg",
                Source,
                $"The table's mass was taken to be balanced about the axis. "
                    + $"Give a mass on one side under cylinders, with its offsetMm, since it tilts the shaft."
            );
        }
    }

    private static void CheckSlip(MachineLoad load, Checklist checks)
    {
        if (load.NeededAdhesion is not { } needed)
        {
            return;
        }

        if (load.Machine.Stated.Adhesion is { } adhesion)
        {
            checks.Compare("needed-adhesion", needed, adhesion, "", Source, isLoad: false);
        }
        else if (load.Machine.Kind == MechanismKind.Travel && needed > UsualAdhesion)
        {
            checks.Warn(
                "needed-adhesion",
                "mechanism.adhesion",
                Source,
                $"The wheels need an adhesion of {needed}, and steel on steel slips at about {UsualAdhesion}."
            );
        }
    }

    private static void WarnOfUnits(Mechanism stated, Checklist checks)
    {
        const string Rule = "unusual-figure";
        if (stated.DiameterMm < SmallestUsualDiameterMm || stated.LeadMm < SmallestUsualLeadMm)
        {
            var field = stated.LeadMm is null ? "mechanism.diameterMm" : "mechanism.leadMm";
            var smallMm = (stated.LeadMm ?? stated.DiameterMm)!.Value;
            checks.Warn(
                Rule,
                field,
                Source,
                $"A diameter or lead of {smallMm} mm is unusually small. Is it in metres?"
            );
        }

        var speedMPerS = Math.Abs(stated.SpeedMPerS ?? 0);
        if (speedMPerS > HighestUsualSpeedMPerS)
        {
            checks.Warn(
                Rule,
                "mechanism.speedMPerS",
                Source,
                $"A speed of {speedMPerS} m/s is unusually high. Is it in metres a minute?"
            );
        }
    }

    private static void WarnOfIdleFields(Machine machine, Checklist checks)
    {
        const string Rule = "field-not-used";
        if (machine.Stated.Friction > 0 && machine.Cosine == 0)
        {
            checks.Warn(
                Rule,
                "mechanism.friction",
                Source,
                $"On an upright way no weight rests on the guides, so the friction has no effect. "
                    + $"Give the guides' drag as forceN."
            );
        }

        if (machine.MassKg > 0 && machine.RadiusM == 0 && !machine.IsOnShaft)
        {
            checks.Warn(
                Rule,
                "mechanism.massKg",
                Source,
                $"Without a diameter, the table's mass adds nothing to its inertia."
            );
        }
    }
}
