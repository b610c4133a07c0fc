namespace GearQuote.Loads.Mechanisms;

/// <summary>A part of a machine's cycle.</summary>
/// <param name="Direction">The sign of its speed; 0 at rest.</param>
/// <param name="SpeedShare">Its mean speed, as a share of the full speed.</param>
/// <param name="RadiansPerSecond2">The acceleration of the mechanism's shaft, with its sign.</param>
internal readonly record struct Stage(
    string Name,
    double Seconds,
    int Direction,
    double SpeedShare,
    double RadiansPerSecond2
)
{
    public static Stage Rest(double seconds) => new("At rest", seconds, 0, 0, 0);
}
