namespace GearQuote.Loads.Mechanisms;

/// <summary>The times of one stroke from rest to rest.</summary>
/// <param name="RunSeconds">Negative where the stated way is too short for the ramps.</param>
internal sealed record Stroke(double UpSeconds, double RunSeconds, double DownSeconds, double PauseSeconds)
{
    /// <summary>
    /// A stroke with no run still touches its speed, and one with no pause still stops. Phases must show both, or the
    /// top speed, the starts and the ramps would be lost.
    /// </summary>
    public const double InstantSeconds = 1e-6;

    private const double SteadySeconds = 3600;

    /// <summary>The time that the ramps' way would take at full speed.</summary>
    public double RampWaySeconds => (UpSeconds + DownSeconds) / 2;

    /// <summary>Null for steady running.</summary>
    public static Stroke? Of(Machine machine)
    {
        var stated = machine.Stated;
        if (stated.AccelerationSeconds is not { } upSeconds)
        {
            return null;
        }

        var downSeconds = stated.DecelerationSeconds ?? upSeconds;
        var stroke = new Stroke(upSeconds, stated.RunSeconds ?? 0, downSeconds, stated.PauseSeconds ?? 0);
        var radians = (stated.DistanceM / machine.RadiusM) ?? (stated.AngleDeg * Math.Tau / 360);
        if (radians is null)
        {
            return stroke;
        }

        return stroke with
        {
            RunSeconds = (radians.Value / machine.RadiansPerSecond) - stroke.RampWaySeconds,
        };
    }

    public static List<Stage> CycleOf(Machine machine)
    {
        if (Of(machine) is not { } stroke)
        {
            return [new Stage("Steady running", SteadySeconds, machine.Direction, 1, 0)];
        }

        var stages = stroke.Stages(machine, machine.Direction, "Speeding up", "At full speed", "Slowing down");
        if (machine.Returns)
        {
            stages.AddRange(
                stroke.Stages(
                    machine,
                    -machine.Direction,
                    "Speeding up on the way back",
                    "At full speed on the way back",
                    "Slowing down on the way back"
                )
            );
        }

        return stages;
    }

    private List<Stage> Stages(Machine machine, int direction, string up, string run, string down)
    {
        var radiansPerSecond = direction * machine.RadiansPerSecond;
        return
        [
            new(up, UpSeconds, direction, 0.5, radiansPerSecond / UpSeconds),
            new(run, Math.Max(RunSeconds, InstantSeconds), direction, 1, 0),
            new(down, DownSeconds, direction, 0.5, -radiansPerSecond / DownSeconds),
            Stage.Rest(Math.Max(PauseSeconds, InstantSeconds)),
        ];
    }
}
