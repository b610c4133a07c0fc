namespace GearQuote.Editions.Sheets;

/// <summary>The dimensions that the program understands: it checks them against each other, and draws them.</summary>
internal static class DimensionRoles
{
    public const string Shaft = "shaft";
    public const string ShaftLength = "shaft-length";
    public const string Key = "key";
    public const string KeyHeight = "key-height";
    public const string Bore = "bore";
    public const string KeywayWidth = "keyway-width";
    public const string KeywayHeight = "keyway-height";
    public const string OutputBoltCircle = "output-bolt-circle";
    public const string OutputPilot = "output-pilot";
    public const string Pilot = "pilot";
    public const string BoltCircle = "bolt-circle";
    public const string OverallLength = "overall-length";

    /// <summary>The diameters about the output's axis, from the inside out.</summary>
    public static IReadOnlyList<string> Circles { get; } =
    [Shaft, Bore, OutputBoltCircle, OutputPilot, Pilot, BoltCircle];

    public static IReadOnlyList<string> All { get; } =
    [.. Circles, ShaftLength, Key, KeyHeight, KeywayWidth, KeywayHeight, OverallLength];
}
