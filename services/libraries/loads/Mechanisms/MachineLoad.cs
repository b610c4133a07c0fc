using GearQuote.Contracts;

namespace GearQuote.Loads.Mechanisms;

/// <summary>The load that a mechanism puts on the product's output.</summary>
internal sealed class MachineLoad
{
    /// <param name="application">One that has a mechanism with all that its kind needs.</param>
    public MachineLoad(Application application)
    {
        Machine = new Machine(application);
        Stages = Stroke.CycleOf(Machine);
        Phases = [.. Stages.Select(PhaseOf)];
        NeededAdhesion = MachineForces.NeededAdhesion(Machine, Stages);
        AxialOffsetMm = Machine.IsOnShaft ? MachineForces.AxialOffsetMm(Machine) : null;
        OverhangMm = Machine.IsOnShaft ? MachineForces.OverhangMm(Machine) : 0;
        var atRestNm = Math.Abs(Machine.OutputTorqueNm(Stage.Rest(0)));
        RestPeakNm = atRestNm > Phases.Max(phase => Math.Abs(phase.TorqueNm)) ? atRestNm : null;
        if (Machine.EmergencyStop() is { } stop)
        {
            StopTorqueNm = Math.Abs(Machine.OutputTorqueNm(stop));
            StopForces = Machine.IsOnShaft ? MachineForces.In(Machine, stop) : null;
        }
    }

    public Machine Machine { get; }

    public IReadOnlyList<Stage> Stages { get; }

    /// <summary>One for each stage.</summary>
    public IReadOnlyList<Phase> Phases { get; }

    public double InertiaKgm2 => Machine.InertiaKgm2 / (Machine.Ratio * Machine.Ratio);

    public double? NeededAdhesion { get; }

    public double? AxialOffsetMm { get; }

    /// <summary>The radial force acts at least this far out, unless the application says where.</summary>
    public double OverhangMm { get; }

    /// <summary>The torque at rest, if no phase is as hard: losses ease a load that is steadily lowered.</summary>
    public double? RestPeakNm { get; }

    public double? StopTorqueNm { get; }

    public ForcesOnShaft? StopForces { get; }

    /// <summary>Whether an emergency stop puts more force on the shaft than any phase.</summary>
    public bool HasHarderStop =>
        StopForces?.RadialN > Phases.Max(phase => phase.RadialForceN ?? 0)
        || StopForces?.AxialN > Phases.Max(phase => phase.AxialForceN ?? 0);

    /// <summary>
    /// The application with phases in place of its mechanism. A stated figure stays where it is harder.
    /// </summary>
    public Application AsPhases(Application application) =>
        application with
        {
            Mechanism = null,
            Phases = Phases,
            InertiaKgm2 = Math.Max(application.InertiaKgm2 ?? 0, InertiaKgm2),
            PeakTorqueNm = Harder(application.PeakTorqueNm, RestPeakNm),
            EmergencyStopTorqueNm = Harder(application.EmergencyStopTorqueNm, StopTorqueNm),
            AxialForceOffsetMm = Harder(application.AxialForceOffsetMm, AxialOffsetMm),
        };

    private static double? Harder(double? stated, double? workedOut) =>
        workedOut is { } figure ? Math.Max(Math.Abs(stated ?? 0), figure) : stated;

    /// <summary>
    /// Steady running has no phase at rest, so its one phase has the forces at rest where those are higher.
    /// </summary>
    private ForcesOnShaft ForcesIn(Stage stage)
    {
        var forces = MachineForces.In(Machine, stage);
        if (!Machine.IsSteady)
        {
            return forces;
        }

        var atRest = MachineForces.In(Machine, Stage.Rest(0));
        return new ForcesOnShaft(Math.Max(forces.RadialN, atRest.RadialN), Math.Max(forces.AxialN, atRest.AxialN));
    }

    /// <summary>Adding 0 turns a negative zero, which would not survive every JSON reader, into a plain one.</summary>
    private Phase PhaseOf(Stage stage)
    {
        var forces = Machine.IsOnShaft ? ForcesIn(stage) : default;
        return new Phase
        {
            Seconds = stage.Seconds,
            SpeedRpm = (stage.Direction * stage.SpeedShare * Machine.ShaftRpm * Machine.Ratio) + 0.0,
            TorqueNm = Machine.OutputTorqueNm(stage) + 0.0,
            RadialForceN = forces.RadialN > 0 ? forces.RadialN : null,
            AxialForceN = forces.AxialN > 0 ? forces.AxialN : null,
        };
    }
}
