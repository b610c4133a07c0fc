using GearQuote.Contracts;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Loads.Motors;
using GearQuote.Testing;
using static GearQuote.Sizing.Tests.Drives.Machines;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests.Drives;

public class BuyersMotorTests
{
    /// <summary>At the output: 20 Nm to speed up, 10 Nm of load, and 2,000 rpm/s.</summary>
    private static readonly Application Axis = new()
    {
        Move = new()
        {
            InertiaKgm2 = 0.0955,
            LoadTorqueNm = 10,
            SpeedRpm = 200,
            AccelerationSeconds = 0.1,
            RunSeconds = 0.8,
            DecelerationSeconds = 0.1,
            PauseSeconds = 1,
        },
        Motor = Servo,
    };

    private static readonly double GearsKgm2 = ShippedEdition.Product(P4).Number("J1").Value * 1e-4;
    private static readonly double RotorNm = (0.0006 + GearsKgm2) * 20_000 / 9.55;

    [Fact]
    public void Each_working_point_follows_the_formula()
    {
        var result = Size(P4, Axis);

        double[] torquesNm = [(30 / 9.7) + RotorNm, 10 / 9.7, (-10 * 0.097) - RotorNm, 0];
        var rmsNm = Math.Sqrt(torquesNm.Zip([0.1, 0.8, 0.1, 1], (nm, seconds) => nm * nm * seconds).Sum() / 2);
        Assert.All(torquesNm.Zip(result.Motor.Points), each => AssertNear(each.First, each.Second.TorqueNm));
        AssertNear(torquesNm[0], result.Check("motor-peak-torque").Actual);
        AssertNear(rmsNm, result.Check("motor-rms-torque").Actual);
        AssertNear(6 - (900.0 / 3000), result.Check("motor-rms-torque").Limit);
        Assert.Equal((2000, 5000), (result.Check("motor-speed").Actual, result.Check("motor-speed").Limit));
        AssertNear((0.000955 + GearsKgm2) / 0.0006, result.Check("inertia-ratio").Actual);
        AssertNear(6 * 9.81 * 0.1, result.Check("input-tilting-moment").Actual);
        Assert.Equal(Verdict.Pass, result.Verdict);
    }

    [Fact]
    public void A_move_without_a_pause_has_the_same_peak() =>
        AssertNear(
            (30 / 9.7) + RotorNm,
            Size(P4, Axis with { Move = Axis.Move with { PauseSeconds = null } }).Motor.PeakTorqueNm
        );

    [Fact]
    public void Each_rule_fails_on_its_own()
    {
        AssertOnly("motor-peak-torque", Verdict.Fail, Servo with { TorqueLimitNm = 4 });
        AssertOnly("motor-rms-torque", Verdict.Fail, Servo with { RatedTorqueNm = 1, StallTorqueNm = 1.1 });
        AssertOnly("motor-speed", Verdict.Fail, Servo with { RatedSpeedRpm = 1500, MaxSpeedRpm = 1900 });
        AssertOnly("inertia-ratio", Verdict.Fail, Servo with { MaxInertiaRatio = 1 });
        AssertOnly("input-tilting-moment", Verdict.Fail, Servo with { MassKg = 60 });
        AssertOnly("motor-shaft", Verdict.Fail, Servo with { ShaftDiameterMm = 38 });
        AssertOnly("motor-unknown", Verdict.Fail, new() { Name = "S-7" });
    }

    [Fact]
    public void A_missing_figure_passes_only_as_far_as_the_others_reach()
    {
        var small = Servo with { RatedTorqueNm = 3, StallTorqueNm = 3.5 };

        AssertOnly("motor-peak-torque", Verdict.Review, small with { PeakTorqueNm = null });
        AssertOnly("motor-rms-torque", Verdict.Review, Servo with { RatedTorqueNm = 1.2, StallTorqueNm = null });
        AssertOnly("motor-rms-torque", Verdict.Review, Servo with { RatedSpeedRpm = null });
        AssertOnly("motor-speed", Verdict.Review, Servo with { RatedSpeedRpm = 1500, MaxSpeedRpm = null });
        AssertOnly("motor-inertia", Verdict.Review, Servo with { InertiaKgm2 = null });
        AssertOnly("input-tilting-moment", Verdict.Review, Servo with { LengthMm = null });
        var plain = new Motor { RatedTorqueNm = 3, RatedSpeedRpm = 1450 };
        Assert.Equal(Verdict.Pass, Size(P4, Steady(145, 25) with { Motor = plain }).Verdict);
        Assert.Equal(Verdict.Fail, Size(P4, Steady(145, 30) with { Motor = plain }).Verdict);
    }

    [Fact]
    public void The_torque_limit_that_is_advised_ends_the_warning()
    {
        var result = Size(P4, Axis);
        var limitNm = result.Motor.TorqueLimitNm.Value;

        var limited = Size(P4, Axis with { Motor = Servo with { TorqueLimitNm = limitNm } });

        var exactNm = ShippedEdition.Product(P4).Number("M2acc").Value / 9.7;
        Assert.InRange(limitNm, 0.99 * exactNm, exactNm);
        Assert.Contains(
            FormattableString.Invariant($"to {limitNm} Nm"),
            result.Finding("motor-overloads-gear-unit").Message,
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(limited.Findings, finding => finding.Rule == "motor-overloads-gear-unit");
        Assert.Equal(Verdict.Pass, limited.Verdict);
    }

    [Fact]
    public void A_high_inertia_ratio_is_a_warning_without_a_limit()
    {
        var result = Size(P4, Axis with { Motor = Servo with { InertiaKgm2 = 0.00005 } });

        Assert.Equal((Verdict.Pass, Severity.Warning), (result.Verdict, result.Finding("inertia-ratio").Severity));
    }

    [Fact]
    public void A_long_pause_does_not_excuse_a_spell_that_overheats_the_motor()
    {
        var motor = Servo with { RatedTorqueNm = 2, StallTorqueNm = 2 };

        var result = Size(P4, Cycle(Phase(1200, 100, 30), Phase(7200, 0, 0)) with { Motor = motor });

        Assert.Equal(Verdict.Pass, result.Check("motor-rms-torque").Verdict);
        Assert.Equal(Severity.Review, result.Finding("motor-sustained-torque").Severity);
    }

    [Theory]
    [InlineData(2000, true)]
    [InlineData(400, false)]
    public void A_trace_asks_no_less_of_the_motor_than_its_move(int perSecond, bool isPooled)
    {
        var phases = Size(P4, Axis).Phases;
        var trace = Enumerable.Range(0, (2 * perSecond) + 1).Select(SampleAt).ToList();
        var pooled = TraceReduction.Reduce(new() { Trace = trace, Motor = Servo });

        var motor = Size(P4, pooled).Motor;

        var exact = Size(P4, Axis).Motor;
        Assert.Equal(isPooled, pooled.Recorded is not null);
        Assert.InRange(motor.PeakTorqueNm, 0.99 * exact.PeakTorqueNm, 1.1 * exact.PeakTorqueNm);
        Assert.InRange(motor.RmsTorqueNm, 0.99 * exact.RmsTorqueNm, 1.1 * exact.RmsTorqueNm);

        TraceSample SampleAt(int index)
        {
            var seconds = (double)index / perSecond;
            var place = new[] { 0.1, 0.9, 1 }.Count(end => seconds >= end);
            var speedRpm = Math.Clamp(2000 * Math.Min(seconds, 1 - seconds), 0, 200);
            return new()
            {
                TimeSeconds = seconds,
                SpeedRpm = speedRpm,
                TorqueNm = phases[place].TorqueNm + (index % 7 / 100.0),
            };
        }
    }

    [Fact]
    public void The_motors_shaft_is_the_orders_too()
    {
        var line = Judge(Line(P4, Axis));
        var other = Judge(Line(P4, Axis, "motorShaftDiameterMm=14"));

        Assert.Equal("19", line.Product.Options.Single(option => option.Name == "motorShaftDiameterMm").Value);
        Assert.DoesNotContain(line.Validation.Findings, finding => finding.Rule == "motor-unconfirmed");
        Assert.Equal(Severity.Error, other.Sizing.Finding("motor-shaft").Severity);
    }

    [Fact]
    public void Other_products_take_a_motor_in_their_own_way()
    {
        var load = Steady(1400, 3) with { Motor = Servo };

        Assert.Equal(Severity.Error, Size("EZHP2511UFADB1P097", Axis).Finding("own-motor").Severity);
        Assert.Equal(Severity.Warning, Size("RM 24 - 1", load).Finding("motor-coupling").Severity);
        Assert.Equal(Verdict.Pass, Size("RM 24 - 1 H M 080", load).Verdict);
        Assert.Equal(Severity.Error, Size("RM 24 - 1 H M 090", load).Finding("shaft-fit").Severity);
    }

    [Theory]
    [InlineData(3.9, Verdict.Pass)]
    [InlineData(4.5, Verdict.Review)]
    [InlineData(5.1, Verdict.Fail)]
    public void An_efficiency_that_is_not_printed_lies_between_bounds(double torqueNm, Verdict verdict) =>
        Assert.Equal(
            verdict,
            Size("LMA 240 - 1", Steady(900, torqueNm) with { Motor = Servo with { StallTorqueNm = 5 } }).Verdict
        );

    [Fact]
    public void Every_alternative_suits_the_motor()
    {
        var heavy = Axis with { PeakTorqueNm = 140 };

        var alternatives = Size(P4, heavy).Alternatives;

        Assert.NotEmpty(alternatives);
        Assert.All(alternatives, alternative => AssertPasses(alternative, heavy));
        Assert.Empty(Size(P4, Axis with { Motor = Servo with { TorqueLimitNm = 2 } }).Alternatives);
    }

    [Fact]
    public void Figures_that_contradict_each_other_are_refused()
    {
        Motor[] motors =
        [
            new(),
            Servo with
            {
                PeakTorqueNm = 5.5,
            },
            Servo with
            {
                MaxSpeedRpm = 2000,
            },
            Servo with
            {
                LengthMm = 0.2,
            },
        ];

        var fields = motors.Select(motor => Assert.Single(MotorLimits.Check(motor, "m")).Field);

        Assert.Equal(["m.ratedTorqueNm", "m.peakTorqueNm", "m.maxSpeedRpm", "m.lengthMm"], fields);
    }

    [Fact]
    public void A_name_with_some_figures_is_filled_from_the_table_or_said_not_to_be_in_it()
    {
        var stated = new Motor { Name = "S-6", PeakTorqueNm = 12 };

        Assert.True(stated.NeedsLookUp());
        Assert.Equal(Servo with { PeakTorqueNm = 12 }, stated.FilledFrom(Servo));
        Assert.Equal(Severity.Warning, Size(P4, Axis with { Motor = stated }).Finding("motor-unknown").Severity);
    }

    [Theory]
    [InlineData(3, 0.00077, "m.ratedSpeedRpm")]
    [InlineData(3000, 7.7, "m.inertiaKgm2")]
    [InlineData(3000, 7.7e-8, "m.inertiaKgm2")]
    public void A_figure_that_no_motor_has_is_refused(double ratedRpm, double inertiaKgm2, string field)
    {
        var motor = Servo with { RatedSpeedRpm = ratedRpm, InertiaKgm2 = inertiaKgm2 };

        Assert.Equal(field, Assert.Single(MotorLimits.Check(motor, "m")).Field);
    }

    private static void AssertOnly(string rule, Verdict verdict, Motor motor)
    {
        var result = Judge(Line(P4, Axis with { Motor = motor })).Sizing;
        var objections = result.Findings.Where(finding => finding.Severity != Severity.Warning);
        Assert.Equal((rule, verdict), (string.Join(' ', objections.Select(finding => finding.Rule)), result.Verdict));
    }
}
