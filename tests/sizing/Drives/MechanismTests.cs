using GearQuote.Contracts;
using GearQuote.Loads.Limits;
using static GearQuote.Sizing.Tests.Drives.Machines;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests.Drives;

public class MechanismTests
{
    private const string Rossi = "MR 3I 5 PC3E – 71A 4 230.400 B5/9,89";

    private static readonly Mechanism Hoist = new()
    {
        Kind = MechanismKind.Hoist,
        MassKg = 100,
        DiameterMm = 200,
        Efficiency = 0.8,
        SpeedMPerS = 0.5,
        AccelerationSeconds = 0.5,
        DistanceM = 2,
        PauseSeconds = 5,
    };

    private static readonly Mechanism Rack = new()
    {
        Kind = MechanismKind.Rack,
        MassKg = 100,
        DiameterMm = 80,
        Friction = 0,
        Efficiency = 1,
        SpeedMPerS = 1,
        AccelerationSeconds = 0.2,
        RunSeconds = 1,
        PauseSeconds = 1,
    };

    public static TheoryData<string, string> Unusable { get; } =
        new()
        {
            { Json(Belt with { MassKg = null }), "massKg" },
            { Json(Belt with { MassKg = -4 }), "massKg" },
            { Json(Belt with { Friction = null }), "friction" },
            { Json(Belt with { Friction = 30 }), "friction" },
            { Json(Belt with { Efficiency = 90 }), "efficiency" },
            { Json(Belt with { SpeedMPerS = 0 }), "speedMPerS" },
            { Json(Belt with { SpeedRpm = 40 }), "speedRpm" },
            { Json(Belt with { LeadMm = 10 }), "leadMm" },
            { Json(Belt with { InclineDeg = 120 }), "inclineDeg" },
            { Json(Belt with { AccelerationSeconds = null }), "accelerationSeconds" },
            { Json(Belt with { DistanceM = 3 }), "runSeconds" },
            { Json(Belt with { RunSeconds = null, DistanceM = 0.4 }), "distanceM" },
            { Json(Belt with { OnShaft = true }), "preloadN" },
            { Json(Belt with { PreloadN = 900 }), "preloadN" },
            { Json(Rack with { OnShaft = true, Ratio = 2 }), "onShaft" },
            { Json(Belt with { Wheels = 4 }), "wheels" },
            { Json(Belt with { MassKg = 1e9, DiameterMm = 1e9 }), "kind" },
            { Json(Belt with { DiameterMm = 1e-9 }), "kind" },
            { Json(Belt with { Cylinders = [new() { DiameterMm = 50 }] }), "cylinders[0].massKg" },
            { """{ "kind": "rotary", "massKg": 50, "speedRpm": 10, "accelerationSeconds": 1 }""", "diameterMm" },
            { """{ "kind": "rotary", "speedRpm": 10, "accelerationSeconds": 1 }""", "inertiaKgm2" },
        };

    [Fact]
    public void A_belt_is_worked_out_step_by_step()
    {
        var result = Size(K4, Of(Belt), Upright);

        // Mg = 68.139, Mw = 115.932 and Jt · dω/dt = 4 · 5.
        double[] torquesNm = [226.746, 204.523, 182.301, 68.139];
        Assert.All(torquesNm.Zip(result.Phases), each => AssertNear(each.First, each.Second.TorqueNm));
        Assert.Equal([1, 20, 1, 8], result.Phases.Select(phase => phase.Seconds));
        AssertNear(47.746, result.Phases[1].SpeedRpm);
        AssertNear(68.139, result.Mechanism.Step("weight-torque"));
        AssertNear(4, result.Mechanism.InertiaKgm2);
        Assert.Equal(["Speeding up", "At full speed", "Slowing down", "At rest"], result.Mechanism.PhaseNames);
        Assert.Equal(Severity.Warning, result.Finding("no-shaft-force").Severity);
        Assert.Contains(
            new("mechanism.efficiency", "0.9"),
            Size(K4, Of(Belt with { Efficiency = null }), Upright).Defaults
        );
    }

    [Fact]
    public void A_hoist_comes_down_with_the_losses_on_its_side_and_holds_its_load()
    {
        var result = Size(K4, Of(Hoist), Upright);

        double[] torquesNm = [108.1 / 0.8, 98.1 / 0.8, 88.1 / 0.8, 98.1, 88.1 * 0.8, 98.1 * 0.8, 108.1 * 0.8, 98.1];
        Assert.Equal(8, result.Phases.Count);
        Assert.All(torquesNm.Zip(result.Phases), each => AssertNear(each.First, each.Second.TorqueNm));
        AssertNear(3.5, result.Phases[5].Seconds);
        AssertNear(-47.746, result.Phases[5].SpeedRpm);
        Assert.Contains("98.1 Nm", result.Finding("load-runs-back").Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_gearmotor_without_a_brake_never_passes_on_a_hoist()
    {
        var slow = Hoist with { SpeedMPerS = 0.1036, DistanceM = 20, PauseSeconds = 3000 };
        var steady = slow with { AccelerationSeconds = null, DistanceM = null, PauseSeconds = null };

        Assert.Equal(Severity.Error, Size(Rossi, Of(slow)).Finding("no-brake").Severity);
        Assert.Equal(Severity.Review, Size(Rossi, Of(steady)).Finding("pulling-load").Severity);
        var level = Size(Rossi, Of(steady with { Kind = MechanismKind.Conveyor, Friction = 1 }));
        Assert.Equal(Verdict.Pass, level.Verdict);
    }

    [Fact]
    public void A_geared_servo_motor_needs_its_brake_on_a_hoist_and_the_brake_must_stop_the_weight()
    {
        var hoist = Hoist with { MassKg = 200, Efficiency = null };
        var steady = hoist with { AccelerationSeconds = null, DistanceM = null, PauseSeconds = null };

        Assert.All([hoist, steady], machine =>
        {
            var braked = Size("EZHP3712UFADB1P133", Of(machine));
            Assert.Equal(Severity.Review, Size("EZHP3712UFADB1O133", Of(machine)).Finding("pulling-load").Severity);
            AssertNear(196.2, braked.Check("brake-holding-torque").Actual);
            Assert.True(braked.Check("brake-stop-torque").Actual > 196.2);
        });
        Assert.Equal(Verdict.Pass, Size("EZHP3712UFADB1P133", Of(hoist)).Verdict);
    }

    [Fact]
    public void A_load_that_is_steadily_lowered_is_checked_at_rest_too()
    {
        var lowered = new Mechanism
        {
            Kind = MechanismKind.Hoist,
            MassKg = 1000,
            DiameterMm = 200,
            SpeedMPerS = -0.3,
            Efficiency = 0.35,
        };
        var sliding = lowered with { InclineDeg = 30, Friction = 0.3, OnShaft = true };

        var result = Size(K4, Of(lowered), Upright);

        AssertNear(981, result.Check("acceleration-torque").Actual);
        AssertNear(981, result.Mechanism.Step("torque-at-rest"));
        Assert.Equal(Verdict.Fail, result.Verdict);
        AssertNear(4905, Size(K4, Of(sliding), Upright).Check("peak-radial-force").Actual);
    }

    [Fact]
    public void A_drum_weighs_on_the_shaft_at_half_its_length()
    {
        const double DrumN = 1175.77;
        var bare = Hoist with
        {
            MassKg = 20,
            DiameterMm = 300,
            AccelerationSeconds = null,
            DistanceM = null,
            PauseSeconds = null,
            OnShaft = true,
        };
        var drum = bare with
        {
            Cylinders =
            [
                new()
                {
                    DiameterMm = 300,
                    BoreMm = 240,
                    LengthMm = 600,
                },
            ],
        };
        var upright = drum with
        {
            Kind = MechanismKind.Screw,
            DiameterMm = null,
            LeadMm = 40,
            Friction = 0,
            InclineDeg = 90,
        };

        var result = Size(P4, Of(drum));

        AssertNear((196.2 / 0.8) + DrumN, result.Check("peak-radial-force").Actual);
        Assert.Contains(new("radialForceOffsetMm", "300"), result.Defaults);
        Assert.Equal((Verdict.Pass, Verdict.Fail), (Size(P4, Of(bare)).Verdict, result.Verdict));
        Assert.Equal(Verdict.Pass, Size(P4, Of(drum) with { RadialForceOffsetMm = 18 }).Verdict);
        Assert.Contains(new("radialForceOffsetMm", "300"), Size(Rossi, Of(drum)).Defaults);
        Assert.Equal(Severity.Review, Size("RM 32 - 1", Of(drum)).Finding("point-of-action").Severity);
        AssertNear(196.2 + DrumN, Size(P4, Of(upright)).Mechanism.AxialForceN);
    }

    [Fact]
    public void A_table_that_is_taken_to_be_balanced_and_a_pinion_that_cannot_be_made_are_warned_of()
    {
        var table = new Mechanism
        {
            Kind = MechanismKind.Rotary,
            MassKg = 25,
            DiameterMm = 600,
            SpeedRpm = 5,
            OnShaft = true,
        };

        Assert.Equal(Severity.Warning, Size(P4, Of(table)).Finding("balanced-table").Severity);
        Assert.Equal(
            Severity.Warning,
            Size(P4, Of(Rack with { DiameterMm = 22 })).Finding("too-small-for-shaft").Severity
        );
        Assert.DoesNotContain(Size(P4, Of(table with { OnShaft = false })).Findings, each =>
            each.Rule == "balanced-table"
        );
        Assert.DoesNotContain(Size(P4, Of(Rack)).Findings, each => each.Rule == "too-small-for-shaft");
    }

    [Fact]
    public void A_pinion_on_the_shaft_loads_the_bearings()
    {
        var straight = Size(P4, Of(Rack));
        var helical = Size(P4, Of(Rack with { HelixAngleDeg = 19.528 }));

        AssertNear(500 / Math.Cos(double.DegreesToRadians(20)), straight.Check("peak-radial-force").Actual);
        AssertNear(177.33, helical.Check("axial-force").Actual);
        Assert.Equal(40, helical.Mechanism.AxialForceOffsetMm);
        Assert.True(helical.Check("peak-tilting-moment").Actual > straight.Check("peak-tilting-moment").Actual + 14);
        Assert.Null(Size(P4, Of(Rack with { OnShaft = false })).Mechanism.RadialForceN);
        Assert.Null(Size(P4, Of(Rack with { Ratio = 2 })).Mechanism.RadialForceN);
    }

    [Fact]
    public void Each_kind_has_its_own_forces()
    {
        var wheel = Rack with { Kind = MechanismKind.Travel, OnShaft = true, Wheels = 4 };
        var screw = Rack with
        {
            Kind = MechanismKind.Screw,
            DiameterMm = null,
            LeadMm = 40,
            OnShaft = true,
            ForceN = 300,
        };
        var table = new Mechanism
        {
            Kind = MechanismKind.Rotary,
            Cylinders =
            [
                new() { DiameterMm = 400, MassKg = 30 },
                new()
                {
                    DiameterMm = 40,
                    MassKg = 10,
                    OffsetMm = 160,
                },
            ],
            SpeedRpm = 20,
            OnShaft = true,
        };

        AssertNear(double.Hypot(245.25, 500), ForcesOf(wheel).RadialForceN);
        AssertNear(800, ForcesOf(screw).AxialForceN);
        AssertNear(
            500 + 2000,
            ForcesOf(Rack with { Kind = MechanismKind.Conveyor, OnShaft = true, PreloadN = 2000 }).RadialForceN
        );
        AssertNear(
            200 * 10.81 + (200 * 1),
            ForcesOf(Hoist with { CounterweightKg = 100, Efficiency = 1, OnShaft = true }).RadialForceN
        );
        AssertNear(40 * 9.81, ForcesOf(table).AxialForceN);
        AssertNear(40, ForcesOf(table).AxialForceOffsetMm);
        AssertNear(0.6 + 0.002 + 0.256, ForcesOf(table).InertiaKgm2);

        static MechanismResult ForcesOf(Mechanism mechanism) => Size(P4, Of(mechanism)).Mechanism;
    }

    [Fact]
    public void An_emergency_stop_is_checked_with_its_forces()
    {
        var result = Size(P4, Of(Rack with { EmergencyStopSeconds = 0.01 }));
        var bevel = Size("RM 32 - 1", Of(Rack with { EmergencyStopSeconds = 0.1 }));

        AssertNear(400, result.Check("emergency-stop-torque").Actual);
        AssertNear(10_642, result.Check("emergency-stop-radial-force").Actual);
        Assert.Equal(Verdict.Fail, result.Check("emergency-stop-radial-force").Verdict);
        Assert.Equal("mechanism.emergencyStopSeconds", bevel.Finding("load-not-checked").Segment);
        AssertNear(
            98.1 + 50,
            Size(K4, Of(Hoist with { EmergencyStopSeconds = 0.1 }), Upright).Mechanism.EmergencyStopTorqueNm
        );
    }

    [Fact]
    public void Wheels_that_would_slip_fail_if_their_adhesion_is_known_and_are_warned_of_if_not()
    {
        var carriage = Rack with { Kind = MechanismKind.Travel, AccelerationSeconds = 1, Wheels = 4, DrivenWheels = 2 };

        var known = Size(P4, Of(carriage with { Adhesion = 0.15 }));

        AssertNear(2 / 9.81, known.Check("needed-adhesion").Actual);
        Assert.Equal(Verdict.Fail, known.Verdict);
        Assert.Equal(Severity.Warning, Size(P4, Of(carriage)).Finding("needed-adhesion").Severity);
        Assert.Equal(Verdict.Pass, Size(P4, Of(carriage with { Adhesion = 0.5 })).Verdict);
    }

    [Fact]
    public void A_stroke_without_a_run_or_a_pause_keeps_its_top_speed_and_its_starts()
    {
        var result = Size(
            P4,
            Of(Rack with { RunSeconds = null, DistanceM = 0.2, PauseSeconds = null, Returns = false })
        );

        AssertNear(2387.3, result.Check("max-input-speed").Actual);
        AssertNear(9000, double.Parse(result.Defaults.Single(each => each.Field == "loadChangesPerHour").Value, null));
    }

    [Theory]
    [MemberData(nameof(Unusable))]
    public void What_cannot_be_worked_out_is_refused_by_its_field(string json, string field)
    {
        var mechanism = System.Text.Json.JsonSerializer.Deserialize<Mechanism>(json, ContractJson.Options);

        Assert.Equal($"a.mechanism.{field}", Assert.Single(ApplicationLimits.Check(Of(mechanism), "a")).Field);
    }
}
