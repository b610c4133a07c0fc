using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Sizing.Methods;
using GearQuote.Testing;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests;

/// <summary>The texts of real results, put together as they really are, are translated whole.</summary>
public sealed class TranslatedResultsTests
{
    private static readonly Lazy<HashSet<string>> English = new(() =>
        [.. Cases().Concat(Loads()).Concat(Slips()).Select(line => Judge(line, Orders.Prices)).SelectMany(TextsOf)]
    );

    public static TheoryData<string> Others => [.. Languages.Codes.Except([Language.EnglishCode])];

    [Theory]
    [MemberData(nameof(Others))]
    public void No_result_stays_English(string code)
    {
        var missing = English.Value.Where(text => !Languages.Of(code).TryTranslate(text).IsComplete).ToList();

        Assert.InRange(English.Value.Count, 1000, 20_000);
        Assert.True(missing.Count == 0, string.Join('\n', missing.DistinctBy(WithoutFigures).Take(60)));
    }

    private static string WithoutFigures(string text) => string.Concat(text.Where(char.IsLower));

    private static IEnumerable<string> TextsOf(OrderLine line) =>
        [
            .. line.Validation.Findings.Concat(line.Sizing.Findings).Select(finding => finding.Message),
            .. line.Sizing.Checks.SelectMany(check => new[] { CheckNames.Of(check.Rule), check.Unit }),
            .. line.Sizing.Defaults.Select(assumed => Assumptions.NameOf(assumed.Field).Name),
            .. line.Sizing.Defaults.Select(assumed => assumed.Value).Except(["true", "false"]),
        ];

    private static IEnumerable<LineRequest> Cases() =>
        from file in Directory.GetFiles(Checkout.PathOf("tests/sizing/cases"), "*.jsonl")
        from text in File.ReadLines(file)
        select JsonDocument.Parse(text).RootElement.GetProperty("line").Deserialize<LineRequest>(ContractJson.Options);

    /// <summary>
    /// Ordinary loads, each also with everything stated that an application can state, and too much of it.
    /// </summary>
    private static IEnumerable<LineRequest> Loads()
    {
        var loads = new OrdinaryLoads(seed: 14);
        foreach (var method in Sizers.Methods.Keys.Except(["unrated"]))
        {
            for (var round = 0; round < 40; round++)
            {
                var line = loads.Next(method);
                yield return line;
                yield return line with
                {
                    Application = Demanding(line.Application, round),
                };
            }
        }
    }

    private static Application Demanding(Application load, int round) =>
        load with
        {
            Operation = round % 2 == 0 ? Operation.Continuous : null,
            AmbientC = round % 3 == 0 ? 55 : -30,
            AltitudeM = 2500,
            StartsPerHour = round * 30,
            LoadChangesPerHour = round * 100,
            LifeHours = 90_000,
            PeakTorqueNm = 5000,
            EmergencyStopTorqueNm = 9000,
            MotorWeightN = 900,
            MotorCenterOfGravityMm = 300,
            InertiaKgm2 = 40,
            ThroughTorqueNm = 900,
            InputRadialForceN = 5000,
            InputAxialForceN = 5000,
            AngularMisalignmentDeg = 3,
            RadialMisalignmentMm = 1,
            AxialMisalignmentMm = 4,
            Brake = new BrakeDuty { HoldingTorqueNm = 900 },
        };

    private static IEnumerable<LineRequest> Slips()
    {
        var random = new Random(14);
        foreach (var codes in ValidCodes.BySeries.Select(series => series.ToList()))
        {
            foreach (var kind in Enumerable.Repeat(ValidCodes.SlipKinds, 4).SelectMany(kinds => kinds))
            {
                var code = codes[random.Next(codes.Count)].Code;
                yield return Line(ValidCodes.Slip(code, kind, random), application: null);
            }

            var sound = codes[0].Code;
            yield return Line($"2 x {sound} please", application: null);
            yield return Line(sound[..^2], application: null);
            yield return Line(
                sound,
                application: null,
                "colour=red mountingPosition=EL9 motorShaftDiameterMm=x size=1"
            );
        }
    }
}
