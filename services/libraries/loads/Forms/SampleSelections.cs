using GearQuote.Contracts;

namespace GearQuote.Loads.Forms;

/// <summary>Requests that between them take most paths of a selection. A starting server tries them.</summary>
internal static class SampleSelections
{
    public static SelectionRequest Conveyor { get; } =
        new()
        {
            Application = new()
            {
                Mechanism = new()
                {
                    Kind = MechanismKind.Conveyor,
                    MassKg = 300,
                    DiameterMm = 200,
                    Friction = 0.1,
                    SpeedMPerS = 0.5,
                    AccelerationSeconds = 0.5,
                    RunSeconds = 5,
                    PauseSeconds = 4,
                },
                Motor = new()
                {
                    RatedTorqueNm = 5,
                    PeakTorqueNm = 18,
                    RatedSpeedRpm = 3000,
                    InertiaKgm2 = 0.0006,
                    ShaftDiameterMm = 19,
                },
            },
        };

    /// <summary>Nearly every product carries the first, and none the second.</summary>
    public static IReadOnlyList<SelectionRequest> All { get; } = [Steady(1), Cycle(1e6), Cycle(400), Conveyor];

    private static SelectionRequest Steady(double torqueNm) =>
        new()
        {
            Application = new()
            {
                Steady = new() { SpeedRpm = 10, TorqueNm = torqueNm },
            },
        };

    private static SelectionRequest Cycle(double torqueNm)
    {
        Phase run = new()
        {
            Seconds = 3,
            SpeedRpm = 30,
            TorqueNm = torqueNm,
            RadialForceN = 4 * torqueNm,
        };
        Phase pause = new()
        {
            Seconds = 2,
            SpeedRpm = 0,
            TorqueNm = 0,
        };
        return new()
        {
            Application = new() { Phases = [run, pause], EmergencyStopTorqueNm = 1.5 * torqueNm },
        };
    }
}
