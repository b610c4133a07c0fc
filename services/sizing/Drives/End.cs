namespace GearQuote.Sizing.Drives;

internal enum EndKind
{
    /// <summary>A flange, or an end that the catalogue does not describe.</summary>
    Other,
    Shaft,
    Bore,

    /// <summary>A motor adapter, which takes any shaft up to its diameter.</summary>
    Adapter,

    /// <summary>Of a jaw coupling's half or spider, by their outer diameter.</summary>
    Jaws,
}

/// <summary>Where a part meets its neighbour.</summary>
/// <param name="Mm">The diameter; null where it is not known, as for a bore that is still to be confirmed.</param>
internal readonly record struct End(EndKind Kind, double? Mm)
{
    public static End? ShaftOf(double? diameterMm) => diameterMm is null ? null : new End(EndKind.Shaft, diameterMm);
}
