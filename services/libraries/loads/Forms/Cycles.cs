using GearQuote.Contracts;
using GearQuote.Loads.Motions;

namespace GearQuote.Loads.Forms;

/// <summary>Turns every form of load into phases.</summary>
internal static class Cycles
{
    private const double SteadySeconds = 3600;

    /// <summary>A move with no run still touches its speed between the ramps.</summary>
    private const double InstantSeconds = 1e-12;

    public static int CountForms(Application application)
    {
        object?[] forms =
        [
            application.Phases,
            application.Move,
            application.Steady,
            application.Trace,
            application.Mechanism,
        ];
        return forms.Count(form => form is not null);
    }

    /// <summary>A mechanism's phases are those of its <c>MachineLoad</c>.</summary>
    public static Application AsPhases(Application application) =>
        application switch
        {
            { Move: { } move } => FromMove(application, move),
            { Steady: { } steady } => application with { Steady = null, Phases = [FromSteady(steady)] },
            _ => TraceReduction.Reduce(application),
        };

    /// <summary>A move with no pause still stops between its ramps, which its phases do not show.</summary>
    public static IReadOnlyList<Phase> WithStop(IReadOnlyList<Phase> phases, Move? move)
    {
        if (move is null || move.PauseSeconds > 0)
        {
            return phases;
        }

        var stop = new Phase
        {
            Seconds = InstantSeconds,
            SpeedRpm = 0,
            TorqueNm = 0,
        };
        return [.. phases, stop];
    }

    /// <summary>The phases as a result shows them.</summary>
    public static IReadOnlyList<Phase> Shown(IReadOnlyList<Phase> phases) =>
        [.. phases.Where(phase => phase.Seconds > InstantSeconds)];

    private static Phase FromSteady(SteadyLoad steady) =>
        new()
        {
            Seconds = SteadySeconds,
            SpeedRpm = steady.SpeedRpm,
            TorqueNm = steady.TorqueNm ?? Mechanics.TorqueNm(steady.PowerKw!.Value, steady.SpeedRpm),
            RadialForceN = steady.RadialForceN,
            AxialForceN = steady.AxialForceN,
        };

    /// <summary>
    /// M2 = Jtot · Δn2 / (9.55 · Δt) + ML. A ramp's mean speed is half the move's. The load torque's sign says whether
    /// the load resists or pulls, so the speed's sign plays no part.
    /// </summary>
    private static Application FromMove(Application application, Move move)
    {
        var speedRpm = Math.Abs(move.SpeedRpm);
        Phase[] phases =
        [
            PhaseOf(
                move.AccelerationSeconds,
                speedRpm / 2,
                move.LoadTorqueNm + InertiaTorqueNm(move.AccelerationSeconds)
            ),
            PhaseOf(Math.Max(move.RunSeconds ?? 0, InstantSeconds), speedRpm, move.LoadTorqueNm),
            PhaseOf(
                move.DecelerationSeconds,
                speedRpm / 2,
                move.LoadTorqueNm - InertiaTorqueNm(move.DecelerationSeconds)
            ),
            PhaseOf(move.PauseSeconds ?? 0, 0, move.HoldingTorqueNm ?? 0),
        ];

        var stopTorqueNm = application.EmergencyStopTorqueNm;
        if (move.EmergencyStopSeconds is { } stopSeconds)
        {
            stopTorqueNm = Math.Max(
                InertiaTorqueNm(stopSeconds) + Math.Abs(move.LoadTorqueNm),
                Math.Abs(stopTorqueNm ?? 0)
            );
        }

        return application with
        {
            Move = null,
            Phases = [.. phases.Where(phase => phase.Seconds > 0)],
            PeakTorqueNm = Math.Max(Math.Abs(move.HoldingTorqueNm ?? 0), Math.Abs(application.PeakTorqueNm ?? 0)),
            EmergencyStopTorqueNm = stopTorqueNm,
            InertiaKgm2 = Math.Max(application.InertiaKgm2 ?? 0, move.InertiaKgm2),
        };

        double InertiaTorqueNm(double seconds) => Mechanics.InertiaTorqueNm(move.InertiaKgm2, speedRpm / seconds);

        Phase PhaseOf(double seconds, double meanRpm, double torqueNm) =>
            new()
            {
                Seconds = seconds,
                SpeedRpm = meanRpm,
                TorqueNm = torqueNm,
                RadialForceN = move.RadialForceN,
                AxialForceN = move.AxialForceN,
            };
    }
}
