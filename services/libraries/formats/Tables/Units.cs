using System.Text.RegularExpressions;

namespace GearQuote.Formats.Tables;

/// <summary>
/// The units that figures are given in, by their usual signs and their codes in UN/ECE Recommendation 20. A mass is no
/// force, and a sign whose letter case decides between milli and mega is left out.
/// </summary>
internal static partial class Units
{
    private const decimal Pound = 4.4482216152605m;
    private const decimal Kilopond = 9.80665m;
    private const decimal Inch = 0.0254m;
    private const decimal Foot = 0.3048m;
    private const decimal Turn = 6.283185307179586m;

    private static readonly Dictionary<string, Unit> ByKey = Index(
        new Unit("force", 1, "N|NEW|newton"),
        new Unit("force", 10, "daN"),
        new Unit("force", 1000, "kN|B47"),
        new Unit("force", Kilopond, "kgf|kp|B37"),
        new Unit("force", Pound, "lbf|C78"),
        new Unit("torque", 1, "Nm|NU"),
        new Unit("torque", 0.01m, "Ncm|cNm"),
        new Unit("torque", 0.001m, "Nmm"),
        new Unit("torque", 10, "daNm"),
        new Unit("torque", 1000, "kNm|B48"),
        new Unit("torque", Kilopond, "kgfm|kpm"),
        new Unit("torque", Pound * Foot, "lbf ft|lb ft|ft lbf|ft lb|ft lbs"),
        new Unit("torque", Pound * Inch, "lbf in|lb in|in lbf|in lb|in lbs"),
        new Unit("power", 1, "W|WTT|watt"),
        new Unit("power", 1000, "kW|KWT"),
        new Unit("power", 550 * Pound * Foot, "hp|bhp"),
        new Unit("power", 75 * Kilopond, "PS|CV|ch"),
        new Unit("speed", 1, "rpm|1/min|/min|min-1|min^-1|min⁻¹|U/min|Upm|tr/min|r/min|rev/min|M46"),
        new Unit("speed", 60, "1/s|s-1|rps|U/s|tr/s|r/s|rev/s"),
        new Unit("speed", 60 / Turn, "rad/s"),
        new Unit("length", 0.001m, "mm|MMT"),
        new Unit("length", 0.01m, "cm|CMT"),
        new Unit("length", 1, "m|MTR"),
        new Unit("length", Inch, "in|inch|inches|Zoll|\"|″|INH"),
        new Unit("length", Foot, "ft|FOT"),
        new Unit("time", 0.001m, "ms|C26"),
        new Unit("time", 1, "s|sec|seconds"),
        new Unit("time", 60, "min|minutes"),
        new Unit("time", 3600, "h|hr|hrs|hours|Std|HUR|h/d|h/day"),
        new Unit("temperature", 1, "°C|ºC|℃|C|degC|CEL"),
        new Unit("temperature", 5m / 9, "°F|ºF|℉|F|degF|FAH", Zero: 32),
        new Unit("frequency", 1, "Hz|HTZ"),
        new Unit("rate", 1, "1/h|/h"),
        new Unit("inertia", 1, "kgm2|kgm²|kgm^2|B32"),
        new Unit("inertia", 0.0001m, "kgcm2|kgcm²|kgcm^2|10^-4kgm2|10^-4kgm²|10^-4kgm^2|10⁻⁴kgm²|10-4kgm2|10-4kgm²"),
        new Unit("inertia", 0.0000001m, "gcm2|gcm²|gcm^2"),
        new Unit("angle", 1, "°|deg|DD"),
        new Unit("mass", 1, "kg|KGM"),
        new Unit("current", 1, "A|AMP")
    );

    private static readonly (string Ending, string Unit)[] FieldEndings =
    [
        ("Nm", "Nm"),
        ("Rpm", "rpm"),
        ("Kw", "kW"),
        ("Mm", "mm"),
        ("Hz", "Hz"),
        ("Kgm2", "kgm2"),
        ("Kgcm2", "kgcm2"),
        ("Kg", "kg"),
        ("Deg", "deg"),
        ("Hours", "h"),
        ("Seconds", "s"),
        ("PerDay", "h"),
        ("PerHour", "1/h"),
        ("N", "N"),
        ("M", "m"),
        ("C", "°C"),
    ];

    public static bool IsKnown(string unit) => Find(unit) is not null;

    public static bool IsPieces(string unit) => Pieces().IsMatch(unit);

    /// <summary>The unit that a field's name ends in, such as N for <c>radialForceN</c>; null if it has none.</summary>
    public static string? OfField(string field) => EndingOf(field).Unit;

    /// <summary>A field's name without its unit.</summary>
    public static string BareName(string field) => field[..^(EndingOf(field).Ending?.Length ?? 0)];

    /// <summary>Null if either unit is unknown, or if they measure different things.</summary>
    public static decimal? Convert(decimal value, string from, string to)
    {
        const decimal LargestConvertible = 1e18m;
        const int Decimals = 12;
        var source = Find(from);
        var target = Find(to);
        if (source is null || source.Measures != target?.Measures)
        {
            return null;
        }

        if (source == target)
        {
            return value;
        }

        return Math.Abs(value) > LargestConvertible
            ? null
            : Math.Round(((value - source.Zero) * source.Size / target.Size) + target.Zero, Decimals);
    }

    private static (string? Ending, string? Unit) EndingOf(string field) =>
        Array.Find(FieldEndings, each => field.EndsWith(each.Ending, StringComparison.Ordinal));

    private static Unit? Find(string unit)
    {
        if (unit.Length > 20)
        {
            return null;
        }

        // A slash may part the unit from a name, as in "Force / kN".
        var key = Key(unit);
        return ByKey.GetValueOrDefault(key) ?? ByKey.GetValueOrDefault(key.TrimStart('/'));
    }

    private static string Key(string unit) =>
        string.Concat(unit.Where(each => !char.IsWhiteSpace(each) && !".·⋅*-−".Contains(each)));

    private static Dictionary<string, Unit> Index(params Unit[] units) =>
        units
            .SelectMany(unit => unit.Signs.Split('|').Select(sign => (Key: Key(sign), Unit: unit)))
            .ToDictionary(each => each.Key, each => each.Unit, StringComparer.OrdinalIgnoreCase);

    [GeneratedRegex(
        @"^(?:C62|EA|H87|PCE|NAR|NMB|XPP|PCS?|pi[eè]ces?|each|units?|unit\(s\)|ST|STK|Stck|Stück|Stueck|Nos|"
            + @"Einheit(?:en|\(en\))?|unité(?:s|\(s\))?|U|UN|UDS?|unidad(?:es)?|PZA|piezas?|x)\.*\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex Pieces();

    /// <param name="Size">In the first unit of its kind.</param>
    /// <param name="Zero">Its figure where the first unit of its kind has 0.</param>
    private sealed record Unit(string Measures, decimal Size, string Signs, decimal Zero = 0);
}
