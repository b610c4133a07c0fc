using GearQuote.Contracts;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Motors;

/// <param name="Field">The motor's field that it fills.</param>
internal sealed record MotorColumn(string Field, Func<Motor, double, Motor> Fill, params string[] OtherHeadings);

/// <summary>
/// The columns of a table of motors. A figure's heading must state its unit, since data sheets give inertia in units
/// that differ by a factor of 10,000.
/// </summary>
internal static class MotorColumns
{
    private const double Kgm2PerKgcm2 = 1e-4;

    private static readonly string[] NameHeadings = ["name", "motor", "type", "model", "Bezeichnung", "désignation"];

    private static readonly MotorColumn[] Figures =
    [
        new(
            "ratedTorqueNm",
            (motor, nm) => motor with { RatedTorqueNm = nm },
            "MN (Nm)",
            "Nennmoment (Nm)",
            "couple nominal (Nm)"
        ),
        new("stallTorqueNm", (motor, nm) => motor with { StallTorqueNm = nm }, "M0 (Nm)", "Stillstandsmoment (Nm)"),
        new("peakTorqueNm", (motor, nm) => motor with { PeakTorqueNm = nm }, "Mmax (Nm)", "max torque (Nm)"),
        new(
            "ratedSpeedRpm",
            (motor, rpm) => motor with { RatedSpeedRpm = rpm },
            "nN (rpm)",
            "nN (1/min)",
            "Nenndrehzahl (1/min)"
        ),
        new("maxSpeedRpm", (motor, rpm) => motor with { MaxSpeedRpm = rpm }, "nmax (rpm)", "nmax (1/min)"),
        new(
            "inertiaKgm2",
            (motor, kgm2) => motor with { InertiaKgm2 = kgm2 },
            "inertia (kg m²)",
            "J (kg m2)",
            "J (kg m²)"
        ),
        new(
            "inertiaKgm2",
            (motor, kgcm2) => motor with { InertiaKgm2 = Math.Round(kgcm2 * Kgm2PerKgcm2, 14) },
            "inertiaKgcm2",
            "inertia (kg cm²)",
            "J (kg cm2)",
            "J (kg cm²)"
        ),
        new("massKg", (motor, kg) => motor with { MassKg = kg }, "weight (kg)", "Masse (kg)"),
        new("lengthMm", (motor, mm) => motor with { LengthMm = mm }, "Länge (mm)", "longueur (mm)"),
        new(
            "shaftDiameterMm",
            (motor, mm) => motor with { ShaftDiameterMm = mm },
            "shaft (mm)",
            "Welle (mm)",
            "arbre (mm)"
        ),
        new("torqueLimitNm", (motor, nm) => motor with { TorqueLimitNm = nm }),
        new("maxInertiaRatio", (motor, ratio) => motor with { MaxInertiaRatio = ratio }),
    ];

    public static bool Knows(string heading) => IsName(heading) || Find(heading) is not null;

    public static bool IsName(string heading) => NameHeadings.Any(known => AreSame(known, heading));

    /// <summary>
    /// Of several columns that could hold the name, the one that says so most plainly; -1 if none does.
    /// </summary>
    public static int PlaceOfName(List<string> headings) =>
        NameHeadings
            .Select(known => headings.FindIndex(heading => AreSame(known, heading)))
            .FirstOrDefault(place => place >= 0, -1);

    public static MotorColumn? Find(string heading) =>
        Array.Find(Figures, column => column.OtherHeadings.Prepend(column.Field).Any(known => AreSame(known, heading)));

    private static bool AreSame(string known, string heading) => TableFile.NameKey(known) == TableFile.NameKey(heading);
}
