using GearQuote.Contracts;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Trains;
using GearQuote.Sizing.Trains;
using static GearQuote.Sizing.Tests.Drives.Machines;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests.Drives;

public class TrainTests
{
    /// <summary>From the 22 mm of the planetary unit to the 24 mm of the bevel box.</summary>
    private const string Coupling = "KNK060-A-22/24";
    private const string Bevel = "RM 24 - 2";

    private static readonly Application Load = Steady(50, 48);

    [Fact]
    public void The_load_is_carried_back_through_every_part()
    {
        var lines = JudgeAll(Train(Load with { Motor = Servo, EmergencyStopTorqueNm = 56 }, P4, Coupling, Bevel));

        Assert.All(lines, line => Assert.True(line.Sizing.Verdict == Verdict.Pass, Json(line.Sizing)));
        AssertNear(25, lines[1].Sizing.Check("rated-torque").Actual);
        AssertNear(25, lines[0].Sizing.Check("equivalent-torque").Actual);
        AssertNear(28, lines[0].Sizing.Check("emergency-stop-torque").Actual);
        AssertNear(1000, lines[0].Sizing.Check("motor-speed").Actual);
        AssertNear(25 / 9.7, lines[0].Sizing.Motor.PeakTorqueNm);
        AssertNear(
            lines[2].Sizing.Check("corrected-torque").Limit / 1.92 / 9.7,
            lines[0].Sizing.Motor.TorqueLimitNm,
            share: 0.01
        );
        Assert.Equal([new("2", 1, 1), new CarriedLoad("3", 2, 0.96), null], lines.Select(line => line.Sizing.Carried));
        Assert.Null(lines[2].Sizing.Motor);
        Assert.Equal("19", lines[0].Product.Options.Single(option => option.Name == "motorShaftDiameterMm").Value);
    }

    [Fact]
    public void The_order_of_the_lines_and_of_a_couplings_bores_plays_no_part()
    {
        var lines = JudgeAll([.. Train(Load, P4, "KNK060-A-24/22", Bevel).Reverse()]);

        Assert.All(lines, line => Assert.Equal(Verdict.Pass, line.Sizing.Verdict));
    }

    [Fact]
    public void A_weak_part_fails_alone_and_its_alternatives_fit_the_train()
    {
        var lines = JudgeAll(Train(Load, P4, "KNK020-A-22/24", Bevel));

        Assert.Equal([Verdict.Pass, Verdict.Fail, Verdict.Pass], lines.Select(line => line.Sizing.Verdict));
        Assert.NotEmpty(lines[1].Sizing.Alternatives);
        Assert.All(lines[1].Sizing.Alternatives, other =>
            Assert.Equal(Verdict.Pass, WorstOf(Load, P4, other.TypeCode, Bevel))
        );
    }

    [Theory]
    [InlineData(
        Verdict.Fail,
        "A shaft of 22 mm (line 1) does not fit a bore of 19 mm (line 2).",
        P4,
        "KNK060-A-19/24",
        Bevel
    )]
    [InlineData(
        Verdict.Fail,
        "A shaft of 19 mm (line 3) does not fit a bore of 24 mm (line 2).",
        P4,
        Coupling,
        "RM 24 - 4"
    )]
    [InlineData(Verdict.Fail, "Two shafts meet", P4, Bevel)]
    [InlineData(Verdict.Fail, "own motor", P4, Coupling, "EZHP2511UFADB1P097")]
    [InlineData(Verdict.Fail, "no other jaws", P4, "100-22", Bevel)]
    [InlineData(Verdict.Fail, "different sizes", P4, "100-22", "110-24", Bevel)]
    [InlineData(Verdict.Review, "Two bores meet", "KL202AG0080MQ", "KNK060-A-20/24", Bevel)]
    [InlineData(Verdict.Review, "flange", "PH431SFSS0100ME", Coupling, Bevel)]
    [InlineData(Verdict.Review, "motor adapter", "P331SGSS0050ME", P4)]
    public void Parts_that_do_not_fit_never_pass_even_without_a_load(
        Verdict verdict,
        string words,
        params string[] codes
    )
    {
        var lines = JudgeAll(Train(null, codes));

        Assert.All(lines, line => Assert.True(line.Validation.Verdict == Verdict.Pass, Json(line.Validation)));
        Assert.Equal(verdict, lines.Min(line => line.Sizing.Verdict));
        var findings = lines.SelectMany(line => line.Sizing.Findings).Where(finding => finding.Rule == "shaft-fit");
        Assert.Contains(findings, finding => finding.Message.Contains(words, StringComparison.Ordinal));
    }

    [Fact]
    public void Parts_that_fit_and_have_no_load_stay_unchecked() =>
        Assert.Equal(Verdict.Skipped, WorstOf(null, P4, Coupling, Bevel));

    [Fact]
    public void A_jaw_coupling_is_two_halves_with_or_without_its_spider()
    {
        Assert.Equal(Verdict.Pass, WorstOf(Load, P4, "100-22", "100GS", "100-24", Bevel));
        Assert.Equal(Verdict.Pass, WorstOf(Load, P4, "100-22", "100-24", Bevel));
    }

    [Fact]
    public void A_wrong_bore_is_answered_with_the_coupling_that_fits()
    {
        var load = Steady(100, 25) with { MachineShaftDiameterMm = 25 };

        var coupling = JudgeAll(Train(load, P4, "KNK010-A-6/6"))[1].Sizing;

        Assert.Equal(2, coupling.Findings.Count(finding => finding.Rule == "shaft-fit"));
        Assert.Equal(Verdict.Pass, WorstOf(load, P4, Assert.Single(coupling.Alternatives).TypeCode));
    }

    [Theory]
    [InlineData(100, 25, Verdict.Pass)]
    [InlineData(100, 24, Verdict.Pass)]
    [InlineData(100, 12, Verdict.Fail)]
    [InlineData(100, 48, Verdict.Fail)]
    [InlineData(50, 25, Verdict.Fail)]
    public void A_load_that_is_stated_twice_must_agree(double speedRpm, double torqueNm, Verdict verdict)
    {
        var train = Train(Load, P4, Coupling, Bevel);
        train[0] = train[0] with { Application = Steady(speedRpm, torqueNm) };

        var first = JudgeAll(train)[0].Sizing;

        Assert.Equal(
            (verdict, verdict == Verdict.Fail),
            (first.Verdict, first.Findings.Any(finding => finding.Rule == "load-conflict"))
        );
    }

    [Fact]
    public void A_load_on_the_first_part_alone_does_not_leave_the_rest_unchecked()
    {
        var train = Train(null, P4, Coupling, Bevel);
        train[0] = train[0] with { Application = Load };

        Assert.Equal(Severity.Error, JudgeAll(train)[2].Sizing.Finding("train-load").Severity);
    }

    [Fact]
    public void The_first_line_may_state_the_motor_and_its_own_surroundings()
    {
        var train = Train(Load, P4, Coupling, Bevel);
        train[0] = train[0] with
        {
            Application = new() { Motor = Servo, AmbientC = 55 },
        };
        var twoMotors = Train(Load with { Motor = Servo with { Name = "S-7" } }, P4, Coupling, Bevel);
        twoMotors[0] = train[0];

        var first = JudgeAll(train)[0].Sizing;

        Assert.Equal(Verdict.Pass, first.Check("motor-rms-torque").Verdict);
        Assert.Equal(Severity.Review, first.Finding("ambient-temperature").Severity);
        Assert.Equal(Severity.Error, JudgeAll(twoMotors)[0].Sizing.Finding("motor-conflict").Severity);
    }

    [Fact]
    public void A_load_that_cannot_be_carried_back_holds_the_earlier_parts()
    {
        var unknown = JudgeAll(Train(Load, P4, Coupling, "RM 99 - 2"));
        var through = JudgeAll(Train(Load with { ThroughTorqueNm = 50 }, P4, Coupling, "RM 24 - 2 D"));

        Assert.All(unknown[..2].Concat(through[..2]), line =>
            Assert.Equal(Severity.Review, line.Sizing.Finding("load-not-carried").Severity)
        );
    }

    [Theory]
    [InlineData(13, Verdict.Pass)]
    [InlineData(16, Verdict.Review)]
    [InlineData(18, Verdict.Fail)]
    public void Losses_that_are_not_printed_lie_between_bounds(double torqueNm, Verdict verdict) =>
        Assert.Equal(
            verdict,
            JudgeAll(Train(Steady(100, torqueNm), "KNK020-A-17/17", "LMA 240 - 1"))[0].Sizing.Verdict
        );

    [Fact]
    public void A_mechanism_behind_a_coupling_is_the_same_load_for_the_gear_unit()
    {
        var rack = Belt with { Kind = MechanismKind.Rack, MassKg = 60 };

        var lines = JudgeAll(Train(Of(rack, Servo), P4, Coupling));

        var alone = Size(P4, Of(rack with { OnShaft = false }, Servo));
        Assert.Equal(Json(alone.Checks), Json(lines[0].Sizing.Checks));
        Assert.Equal(Verdict.Pass, lines[1].Sizing.Verdict);
    }

    [Fact]
    public void A_pooled_trace_is_carried_back_with_its_figures()
    {
        var samples = Enumerable
            .Range(0, 3001)
            .Select(index => new TraceSample
            {
                TimeSeconds = index,
                SpeedRpm = 50,
                TorqueNm = 48 - (index * 1e-4),
            });
        var pooled = TraceReduction.Reduce(new() { Trace = [.. samples] });

        var coupling = JudgeAll(Train(pooled, Coupling, Bevel))[0].Sizing;

        Assert.NotNull(pooled.Recorded);
        AssertNear(25, coupling.Check("rated-torque").Actual);
        AssertNear(100, coupling.Check("max-speed").Actual);
    }

    [Fact]
    public void An_optional_driver_is_judged_beside_the_ordered_one_and_does_not_fail_it()
    {
        var spare = Line("P531SGSS0100ME", null) with { Drives = "2", Optional = true };

        var lines = JudgeAll([spare, .. Train(Load, P4, Coupling, Bevel)]);

        Assert.Equal(
            [Verdict.Fail, Verdict.Pass, Verdict.Pass, Verdict.Pass],
            lines.Select(line => line.Sizing.Verdict)
        );
        AssertNear(25, lines[0].Sizing.Check("equivalent-torque").Actual);
    }

    [Fact]
    public void An_optional_part_in_a_train_is_pointed_out()
    {
        var train = Train(Load, P4, Coupling, Bevel);
        train[1] = train[1] with { Optional = true };

        Assert.Equal(Severity.Warning, JudgeAll(train)[0].Sizing.Finding("optional-part").Severity);
    }

    [Theory]
    [InlineData("1", "0")]
    [InlineData("2 3 1 1", "0 1 2")]
    [InlineData("9 -", "0")]
    [InlineData("3 3 -", "1")]
    [InlineData("2 3 4 5 6 7 8 9 10 11 12 13 -", "0 1 2 3 4 5 6 7 8 9 10 11")]
    public void A_link_that_leads_nowhere_is_an_error(string drives, string faulty)
    {
        var lines = drives
            .Split(' ')
            .Select((id, index) => Line(P4, null) with { Id = $"{index + 1}", Drives = id == "-" ? null : id })
            .ToArray();

        Assert.Equal(
            faulty.Split(' ').Select(place => $"lines[{place}].drives"),
            TrainLinks.Check(lines).Select(problem => problem.Field)
        );
        var judged = JudgeAll(lines)
            .Index()
            .Where(line => line.Item.Sizing.Findings.Any(finding => finding.Rule == "drives"));
        Assert.Equal(faulty, string.Join(' ', judged.Select(line => line.Index)));
    }

    [Fact]
    public void Peaks_on_an_earlier_line_reach_the_later_parts_as_if_they_stood_there()
    {
        var light = Steady(100, 10);
        var peaks = new Application { PeakTorqueNm = 135, EmergencyStopTorqueNm = 270 };
        var twice = light with { PeakTorqueNm = 135, EmergencyStopTorqueNm = 270 };
        var expected = JudgeAll(Train(twice, P4, "KNK020-A-22/24"))[1].Sizing;

        Assert.Equal(Verdict.Fail, expected.Verdict);
        Assert.All([peaks, twice], first =>
            Assert.Equal(Json(expected.Checks), Json(JudgeFrom(first, light, P4, "KNK020-A-22/24")[1].Checks))
        );
    }

    [Fact]
    public void Earlier_figures_go_forward_through_the_ratio_and_do_not_come_back()
    {
        var first = new Application { PeakTorqueNm = 30, MaxSpeedRpm = 300 };
        string[] codes = [P4, Coupling, Bevel, "KNK060-A-24/24"];

        var results = JudgeFrom(first, Load, codes);

        AssertNear(30, results[0].Check("acceleration-torque").Actual);
        AssertNear(30, results[1].Check("peak-torque").Actual);
        AssertNear(30 * 2, results[3].Check("peak-torque").Actual);
        AssertNear(150, results[3].Check("max-speed").Actual);
        AssertNear(80, PeakAtEnd(new() { EmergencyStopTorqueNm = -40 }));
        AssertNear(70, PeakAtEnd(new() { Brake = new() { HoldingTorqueNm = 35 } }));
        AssertNear(
            15,
            JudgeFrom(new() { PeakTorqueNm = 15 }, Steady(100, 5), "KNK020-A-17/17", "LMA 240 - 1")[0]
                .Check("peak-torque")
                .Actual
        );

        double PeakAtEnd(Application stated) => JudgeFrom(stated, Load, codes)[3].Check("peak-torque").Actual;
    }

    [Fact]
    public void The_harder_use_counts_for_the_whole_train_whichever_line_states_it()
    {
        var hard = new Application
        {
            Shock = Shock.Heavy,
            HoursPerDay = 24,
            StartsPerHour = 200,
        };
        var onLast = Load with { Shock = Shock.Heavy, HoursPerDay = 24, StartsPerHour = 200 };
        var expected = JudgeAll(Train(onLast, P4, Coupling, Bevel));

        var results = JudgeFrom(hard, Load, P4, Coupling, Bevel);

        Assert.NotEqual(Verdict.Pass, results[2].Verdict);
        Assert.Equal(expected.Select(line => Json(line.Sizing.Checks)), results.Select(result => Json(result.Checks)));
        Assert.DoesNotContain(results[1].Findings, finding => finding.Rule == "field-not-used");
    }

    [Fact]
    public void Surroundings_on_an_earlier_line_hold_where_no_other_states_them()
    {
        var hot = new Application { AmbientC = 55 };

        Assert.Equal(55, JudgeFrom(hot, Load with { AmbientC = null }, P4, Coupling)[1].Check("temperature").Actual);
        Assert.Equal(20, JudgeFrom(hot, Load, P4, Coupling)[1].Check("temperature").Actual);
    }

    [Fact]
    public void Likely_slips_are_warned_of()
    {
        var sound = Train(Load, P4, "100-22", "100GS", "100-24", Bevel);
        var more = Train(Load, P4, Coupling);
        more[1] = more[1] with { Quantity = 4 };
        var mixed = Train(Load, P4, "100-22", "100-24", Bevel);
        mixed[1] = mixed[1] with { Options = Options("spider=Hy") };

        Assert.Empty(SlipsIn(sound));
        Assert.Equal(["train-quantity"], SlipsIn(more));
        Assert.Equal(["spider-differs"], SlipsIn(mixed));
        Assert.Equal(["half-coupling"], SlipsIn(Train(Load, P4, "100-22")));
        Assert.Equal(["half-coupling"], SlipsIn(Train(Load, "100-24", Bevel)));

        static IEnumerable<string> SlipsIn(LineRequest[] train) =>
            JudgeAll(train)
                .SelectMany(line => line.Sizing.Findings)
                .Where(finding => finding is { Severity: Severity.Warning, Source: TrainRules.Source })
                .Select(finding => finding.Rule);
    }

    private static List<SizingResult> JudgeFrom(Application first, Application last, params string[] codes)
    {
        var train = Train(last, codes);
        train[0] = train[0] with { Application = first };
        return JudgeAll(train).ConvertAll(line => line.Sizing);
    }

    private static Verdict WorstOf(Application application, params string[] codes) =>
        JudgeAll(Train(application, codes))
            .Min(line => line.Validation.Verdict == Verdict.Pass ? line.Sizing.Verdict : Verdict.Fail);

    private static LineRequest[] Train(Application application, params string[] codes) =>
        [
            .. codes.Select(
                (code, index) =>
                    index == codes.Length - 1
                        ? Line(code, application) with
                        {
                            Id = $"{index + 1}",
                        }
                        : Line(code, null) with
                        {
                            Id = $"{index + 1}",
                            Drives = $"{index + 2}",
                        }
            ),
        ];
}
