using GearQuote.Contracts;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Motors;

/// <param name="Field">The motor's field that it fills.</param>
/// <param name="Names">What headings call it before their unit, parted by bars.</param>
internal sealed record MotorColumn(string Field, Func<Motor, double, Motor> Fill, string Names)
{
    /// <summary>The unit that its heading states, which may be one that cannot be converted.</summary>
    public string? Unit { get; init; }

    /// <summary>Null for a plain number.</summary>
    public string? WantedUnit => Units.OfField(Field);

    public bool LacksUnit => WantedUnit is not null && (Unit is null || Units.Convert(1, Unit, WantedUnit) is null);
}

/// <summary>
/// The columns of a table of motors. No unit is assumed, since data sheets give inertia in units that differ by a
/// factor of 10,000. A bare "l" is not read, since it can be the length of the shaft.
/// </summary>
internal static class MotorColumns
{
    private const string NameHeadings =
        "name|motor name|nom|motor|moteur|motor type|Motortyp|type|Typ|model|Modell|modèle|Bezeichnung|désignation";

    private static readonly MotorColumn[] Figures =
    [
        new(
            "ratedTorqueNm",
            (motor, nm) => motor with { RatedTorqueNm = nm },
            "MN|nominal torque|Nennmoment|Nenndrehmoment|Bemessungsmoment|Bemessungsdrehmoment|couple nominal"
        ),
        new(
            "stallTorqueNm",
            (motor, nm) => motor with { StallTorqueNm = nm },
            "M0|standstill torque|continuous stall torque|Stillstandsmoment|Stillstandsdrehmoment|couple à l'arrêt"
        ),
        new(
            "peakTorqueNm",
            (motor, nm) => motor with { PeakTorqueNm = nm },
            "Mmax|max torque|maximum torque|Spitzenmoment|Spitzendrehmoment|Maximalmoment|Maximaldrehmoment|"
                + "max. Drehmoment|max. Moment|couple max|couple maximal|couple crête|couple de crête|couple de pointe"
        ),
        new(
            "ratedSpeedRpm",
            (motor, rpm) => motor with { RatedSpeedRpm = rpm },
            "nN|nominal speed|Nenndrehzahl|Bemessungsdrehzahl|vitesse nominale"
        ),
        new(
            "maxSpeedRpm",
            (motor, rpm) => motor with { MaxSpeedRpm = rpm },
            "nmax|maximum speed|max. Drehzahl|maximale Drehzahl|Maximaldrehzahl|Höchstdrehzahl|vitesse max|"
                + "vitesse maximale"
        ),
        new(
            "inertiaKgm2",
            (motor, kgm2) => motor with { InertiaKgm2 = kgm2 },
            "J|Jm|Jmot|rotor inertia|moment of inertia|Trägheit|Trägheitsmoment|Traegheitsmoment|"
                + "Massenträgheitsmoment|Rotorträgheitsmoment|inertie|inertie du rotor|moment d'inertie"
        ),
        new("massKg", (motor, kg) => motor with { MassKg = kg }, "m|weight|Masse|Gewicht|poids"),
        new(
            "lengthMm",
            (motor, mm) => motor with { LengthMm = mm },
            "motor length|Länge|Laenge|Baulänge|Motorlänge|longueur"
        ),
        new(
            "shaftDiameterMm",
            (motor, mm) => motor with { ShaftDiameterMm = mm },
            "d|shaft|Welle|Wellendurchmesser|arbre|diamètre d'arbre|diamètre de l'arbre"
        ),
        new("torqueLimitNm", (motor, nm) => motor with { TorqueLimitNm = nm }, "Momentgrenze|limite de couple"),
        new("maxInertiaRatio", (motor, ratio) => motor with { MaxInertiaRatio = ratio }, "maximum inertia ratio"),
    ];

    private static readonly string[] NameKeys = [.. NameHeadings.Split('|').Select(TableFile.NameKey)];

    private static readonly Dictionary<string, MotorColumn> ByName = Index();

    public static bool Knows(string heading) =>
        NameKeys.Contains(TableFile.NameKey(heading)) || Find(heading) is not null;

    /// <summary>
    /// Of several columns that could hold the name, the one that says so most plainly; -1 if none does.
    /// </summary>
    public static int PlaceOfName(List<string> headings) =>
        NameKeys
            .Select(key => headings.FindIndex(heading => TableFile.NameKey(heading) == key))
            .FirstOrDefault(place => place >= 0, -1);

    public static MotorColumn? Find(string heading)
    {
        foreach (var (name, rest, isBracketed) in Headings.Splits(heading))
        {
            if (ByName.GetValueOrDefault(TableFile.NameKey(name)) is { } column && (isBracketed || Units.IsKnown(rest)))
            {
                return column.WantedUnit is null ? column : column with { Unit = rest };
            }
        }

        return ByName.GetValueOrDefault(TableFile.NameKey(heading));
    }

    /// <summary>A field's own name ends in its unit, and so needs no other.</summary>
    private static Dictionary<string, MotorColumn> Index()
    {
        Dictionary<string, MotorColumn> columns = [];
        foreach (var column in Figures)
        {
            foreach (var name in column.Names.Split('|').Append(Units.BareName(column.Field)))
            {
                columns[TableFile.NameKey(name)] = column;
            }

            columns[TableFile.NameKey(column.Field)] = column with { Unit = column.WantedUnit };
        }

        columns["inertiakgcm2"] = columns["inertia"] with { Unit = "kgcm2" };
        return columns;
    }
}
