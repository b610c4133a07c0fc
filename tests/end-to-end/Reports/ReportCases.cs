namespace GearQuote.EndToEnd.Tests.Reports;

/// <param name="Line">An order line's JSON, without its braces and its quantity.</param>
/// <param name="Given">
/// The symbols whose values the report does not hold, or reads back from a limit. They are taken from the line and from
/// the catalogue's tables.
/// </param>
internal sealed record ReportCase(string Line, string Given);

/// <summary>Lines that between them meet every check, and every form of its formula.</summary>
internal static class ReportCases
{
    private const string Cycle = """
        "phases": [
          { "seconds": 20, "speedRpm": 120, "torqueNm": 30, "radialForceN": 900, "axialForceN": 200 },
          { "seconds": 40, "speedRpm": 240, "torqueNm": 12, "radialForceN": 500, "axialForceN": 300 },
          { "seconds": 20, "speedRpm": 0, "torqueNm": 0 }]
        """;

    private const string OfCycle = "nmax=240 nm=150 Mp=30 Ms=30";

    private const string Move = """
        "move": { "inertiaKgm2": 0.1, "loadTorqueNm": 20, "speedRpm": 150, "accelerationSeconds": 0.25,
          "decelerationSeconds": 0.5, "runSeconds": 2, "pauseSeconds": 1, "radialForceN": 500, "axialForceN": 200 }
        """;

    private const string OfMove = "nmax=150 nm=95 Mp=26.2827 JL=0.1 y2=0";

    private const string Steady = """ "steady": { "speedRpm": 6.8, "torqueNm": 80, "axialForceN": 300 """;
    private const string Rossi = "MR 3I 3 PC3E – 63A 6 230.400 B5/6,57";

    public static IReadOnlyDictionary<string, ReportCase> All { get; } =
        new Dictionary<string, ReportCase>
        {
            ["planetary"] = new(
                $$"""
                "typeCode": "P431SGSR0100ME", "application": { {{Cycle}}, "ambientC": 30, "hoursPerDay": 16,
                  "emergencyStopTorqueNm": 90, "radialForceOffsetMm": 25, "axialForceOffsetMm": 40, "lifeHours": 9000,
                  "motorWeightN": 80, "motorCenterOfGravityMm": 110, "loadChangesPerHour": 2000 }
                """,
                $"{OfCycle} fBT=1.1 fBop=1 fBt=1.15 Me=90 x2=25 y2=40 Lreq=9000 L10h=30000 ED=75 F1k=80 lsp=110"
            ),
            ["keyed, with a motor"] = new(
                $$"""
                "typeCode": "P431SPSS0100ME", "application": { {{Move}},
                  "motor": { "name": "S-2", "ratedTorqueNm": 4, "stallTorqueNm": 5, "peakTorqueNm": 15,
                    "torqueLimitNm": 12,
                    "ratedSpeedRpm": 3000, "maxSpeedRpm": 6000, "inertiaKgm2": 0.0004, "shaftDiameterMm": 19 } }
                """,
                $"{OfMove} fBT=1.25 fBop=1 fBt=1.2 x2=18"
            ),
            ["a motor above its rated speed"] = new(
                $$"""
                "typeCode": "PH531SFVS0050ME", "application": { {{Move}},
                  "motor": { "ratedTorqueNm": 9, "ratedSpeedRpm": 400, "maxSpeedRpm": 900, "inertiaKgm2": 0.002,
                    "maxInertiaRatio": 5 } }
                """,
                $"{OfMove} fBT=1.25 fBop=1 fBt=1.2 x2=0"
            ),
            ["both sides"] = new(
                $$"""
                "typeCode": "K402VG0040ME30", "options": { "mountingPosition": "EL3", "outputSide": "both" },
                "application": { {{Cycle}} }
                """,
                $"{OfCycle} fBT=1.25 fBop=1.25 fBt=1.2 x2=40 y2=0"
            ),
            ["no factor on the lever"] = new(
                $$"""
                "typeCode": "KS502FF0200ME", "options": { "mountingPosition": "EL1" },
                "application": { {{Cycle}}, "axialForceOffsetMm": 50 }
                """,
                $"{OfCycle} fBT=1.25 fBop=1 fBt=1.2 x2=0 y2=50"
            ),
            ["geared motor"] = new(
                $$"""
                "typeCode": "EZHP2511UFADB1P097", "application": { {{Move}}, "ambientC": 20,
                  "brake": { "holdingTorqueNm": 22, "pullingTorqueNm": 15, "stopsPerHour": 4, "maxStopSeconds": 0.5 } }
                """,
                $"{OfMove} fBT=1 fBop=1 fBt=1.2 x2=0 Mh=22 ML=15 zB=4 tmax=0.5"
            ),
            ["travel"] = new(
                """
                "typeCode": "K402VG0560ME20", "options": { "mountingPosition": "EL1" }, "application": {
                  "mechanism": { "kind": "travel", "massKg": 800, "diameterMm": 250, "friction": 0.02,
                    "speedMPerS": 0.5,
                    "accelerationSeconds": 1, "runSeconds": 10, "pauseSeconds": 12, "adhesion": 0.15, "wheels": 4,
                    "drivenWheels": 2, "emergencyStopSeconds": 0.5, "onShaft": true } }
                """,
                "nmax=38.1972 nm=17.5070 Mp=77.3556 Me=100 fBT=1.25 fBop=1.4 fBt=1.2 x2=40 y2=0 "
                    + "μa=0.15 μ0=0.141937 Fae=0 Fre=2118.83"
            ),
            ["mains"] = new(
                $$"""
                "typeCode": "{{Rossi}}", "application": { {{Steady}}, "radialForceN": 400 }, "shock": "moderate",
                  "emergencyStopTorqueNm": 150, "radialForceOffsetMm": 45, "lifeHours": 10000,
                  "driveElement": { "kind": "toothedBelt", "diameterMm": 160 } }
                """,
                "nmax=6.8 Ms=80 Mp=80 Me=150 fsr=1.32 x2=45 kd=1.5 dd=160 Lreq=10000"
            ),
            ["60 Hz"] = new(
                $$""" "typeCode": "{{Rossi}}", "application": { {{Steady}} }, "lineFrequencyHz": 60 } """,
                "nmax=6.8 Ms=80 Mp=80 Me=0 fsr=1.6"
            ),
            ["bevel box"] = new(
                """
                "typeCode": "RM 24 - 2 D", "application": { "steady": { "speedRpm": 500, "torqueNm": 20,
                  "radialForceN": 300, "axialForceN": 100 }, "hoursPerDay": 4, "lifeHours": 10000, "shock": "uniform",
                  "startsPerHour": 1, "ambientC": 30, "oneDirection": true, "peakTorqueNm": 30, "throughTorqueNm": 50,
                  "emergencyStopTorqueNm": 40, "inputRadialForceN": 120, "inputAxialForceN": 60 }
                """,
                "nmax=500 Ms=20 Mp=30 Me=40 H=0.9 L=0.9 F=1 kr=1.3 M2=56.6 Ps=1.04712 T=0.9 ED=1 Mt=50 Fr1=120 Fa1=60"
            ),
            ["light bevel box"] = new(
                """
                "typeCode": "LMA 60 - 1", "application": { "steady": { "speedRpm": 400, "torqueNm": 2 },
                  "startsPerHour": 200, "lifeHours": 5000, "peakTorqueNm": 3 }
                """,
                "nmax=400 Ms=2 Mp=3 M2=6.59 kz=3 Lreq=5000"
            ),
            ["clamp coupling"] = new(
                """
                "typeCode": "KNK060-A-19/24", "application": { "steady": { "speedRpm": 400, "torqueNm": 30 },
                  "peakTorqueNm": 50, "ambientC": 35, "angularMisalignmentDeg": 0.5, "radialMisalignmentMm": 0.1,
                  "axialMisalignmentMm": 1 }
                """,
                "nmax=400 Ms=30 Mp=50 Me=0 TH=120 Ta=35 Kw=0.5 Kr=0.1 Ka=1"
            ),
            ["jaw coupling"] = new(
                """ "typeCode": "075-14", "application": { "steady": { "speedRpm": 400, "torqueNm": 5 } } """,
                "nmax=400 Ms=5 Mp=5 Me=0 Ta=40"
            ),
        };

    public static string CartOf(params IEnumerable<string> names) =>
        $$"""{ "lines": [{{string.Join(", ", names.Select(name => $"{{ \"quantity\": 1, {All[name].Line} }}"))}}] }""";
}
