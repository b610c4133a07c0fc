using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Testing;
using static GearQuote.Sizing.Tests.Drives.Machines;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests.Drives;

/// <summary>Worked examples from the manuals of drive makers. Every published figure must hold to 1 %.</summary>
public sealed class PublishedExampleTests
{
    private static readonly JsonNode Cases = JsonNode.Parse(
        File.ReadAllText(Checkout.PathOf("tests/sizing/cases/mechanisms.json"))
    );

    private JsonNode example;

    [Fact]
    public void A_table_on_a_ball_screw_behind_a_gear()
    {
        Open("ball-screw-geared");
        var squaredRatio = Given("ratio") * Given("ratio");
        var rampSeconds = (double)example["published"]["rampSeconds"];
        var screw = Screw() with
        {
            Ratio = Given("ratio"),
            Friction = Given("friction"),
            Efficiency = Given("efficiency"),
            InertiaKgm2 = Given("gearAndCouplingInertiaAtMotorKgm2") * squaredRatio,
            SpeedMPerS = Given("speedMPerMin") / 60,
            AccelerationSeconds = rampSeconds,
            DistanceM = Given("distanceM"),
        };

        var result = Size(P4, Of(screw));

        var run = result.Phases[1];
        AssertPublished(
            ("rampSeconds", (Given("moveSeconds") - run.Seconds) / 2),
            ("motorRpm", run.SpeedRpm),
            ("loadTorqueNm", run.TorqueNm),
            ("tableInertiaKgm2", result.Mechanism.Step("mass-inertia") / squaredRatio),
            ("screwInertiaKgm2", result.Mechanism.Step("cylinder-inertia") / squaredRatio),
            ("loadInertiaKgm2", result.Mechanism.InertiaKgm2),
            ("runningPowerW", 1000 * Mechanics.PowerKw(run.TorqueNm, run.SpeedRpm))
        );
    }

    [Fact]
    public void Two_motors_against_an_inertia_ratio_of_30()
    {
        // The motor turns with the screw. The gear unit's ratio is undone, and its inertia is part of the coupling's.
        Open("ball-screw-inertia-ratio");
        const string Code = "P231SGSS0100ME";
        var gearsKgm2 = ShippedEdition.Product(Code).Number("J1").Value * 1e-4;
        var direct = Screw() with { InertiaKgm2 = Given("couplingInertiaKgm2"), Friction = 0, SpeedMPerS = 0.1 };
        var wholeKgm2 = Size(Code, Of(direct)).Mechanism.InertiaKgm2;
        var turningKgm2 = wholeKgm2 - Size(Code, Of(direct)).Mechanism.Step("mass-inertia");
        var geared = direct with { Ratio = 0.1, Cylinders = null, InertiaKgm2 = turningKgm2 - gearsKgm2 };

        var withA = RatioWith(Given("motorAInertiaKgm2"));
        var withB = RatioWith(Given("motorBInertiaKgm2"));

        AssertPublished(("loadInertiaKgm2", wholeKgm2), ("ratioMotorA", withA.Actual), ("ratioMotorB", withB.Actual));
        Assert.Equal((Verdict.Pass, Verdict.Fail), (withA.Verdict, withB.Verdict));

        LoadCheck RatioWith(double rotorKgm2) =>
            Size(Code, Of(geared, Servo with { InertiaKgm2 = rotorKgm2, MaxInertiaRatio = 30, ShaftDiameterMm = 14 }))
                .Check("inertia-ratio");
    }

    [Fact]
    public void A_belt_behind_a_gear_pair()
    {
        Open("belt-geared");
        var squaredRatio = Given("ratio") * Given("ratio");
        var belt = new Mechanism
        {
            Kind = MechanismKind.Conveyor,
            MassKg = Given("massKg"),
            DiameterMm = 1000 * Given("pulleyDiameterM"),
            Friction = Given("friction"),
            LoadTorqueNm = Given("extraTorqueAtPulleyNm"),
            Ratio = Given("ratio"),
            Efficiency = Given("efficiency"),
            SpeedMPerS = Given("speedMPerMin") / 60,
            AccelerationSeconds = (double)example["published"]["rampSeconds"],
            DistanceM = Given("distanceM"),
            Cylinders =
            [
                Body("pulleyDiameterM", "pulleyWidthM", "pulleyDensity") with
                {
                    Count = (int)Given("pulleys"),
                },
                Body("loadGearDiameterM", "gearWidthM", "gearDensity"),
            ],
        };
        var coupling = new Cylinder
        {
            DiameterMm = 1000 * Given("couplingDiameterM"),
            MassKg = Given("couplingMassKg"),
        };
        var atMotor = belt with { Cylinders = [Body("motorGearDiameterM", "gearWidthM", "gearDensity"), coupling] };
        var motorShaftKgm2 = Size(P4, Of(atMotor)).Mechanism.Step("cylinder-inertia");

        var result = Size(P4, Of(belt with { InertiaKgm2 = motorShaftKgm2 * squaredRatio }));

        AssertPublished(
            ("rampSeconds", (Given("moveSeconds") - Given("settlingSeconds") - result.Phases[1].Seconds) / 2),
            ("pulleyRpm", result.Mechanism.Step("shaft-speed")),
            ("motorRpm", result.Phases[1].SpeedRpm),
            ("loadTorqueNm", result.Phases[1].TorqueNm),
            ("linearInertiaKgm2", result.Mechanism.Step("mass-inertia") / squaredRatio),
            ("pulleyShaftInertiaKgm2", result.Mechanism.Step("cylinder-inertia") / squaredRatio),
            ("motorShaftInertiaKgm2", motorShaftKgm2),
            ("loadInertiaKgm2", result.Mechanism.InertiaKgm2)
        );
    }

    [Fact]
    public void A_hoist_that_speeds_up()
    {
        Open("hoist-one-stage");
        var hoist = new Mechanism
        {
            Kind = MechanismKind.Hoist,
            MassKg = Given("massKg"),
            DiameterMm = 2000 * Given("drumRadiusM"),
            InertiaKgm2 = Given("drumInertiaKgm2"),
            Efficiency = Given("efficiency"),
            SpeedMPerS = Given("accelerationMPerS2"),
            AccelerationSeconds = 1,
            RunSeconds = 5,
        };

        var points = new Load(Of(hoist, Servo)).MotorCycle.Points(new(Given("ratio"), 1, 1), Given("motorInertiaKgm2"));

        AssertPublished(("motorTorqueNm", points[0].TorqueNm));
    }

    [Fact]
    public void The_peak_torque_of_a_travel_drives_motor()
    {
        Open("travel-motor-peak");
        var radiansPerSecond2 = Given("motorAccelerationRadPerS2") / Given("ratio");
        var wheel = new Mechanism
        {
            Kind = MechanismKind.Rotary,
            InertiaKgm2 = Given("loadAccelerationTorqueNm") / radiansPerSecond2,
            LoadTorqueNm = Given("travelResistanceTorqueNm"),
            Efficiency = Given("mechanicalEfficiency"),
            SpeedRpm = 0.25 * radiansPerSecond2 * 60 / Math.Tau,
            AccelerationSeconds = 0.25,
            RunSeconds = 1,
        };
        var cycle = new Load(Of(wheel, Servo)).MotorCycle;
        var gearing = new Gearing(Given("ratio"), Given("gearEfficiency"), Given("gearEfficiency"));

        var withoutRotorNm = cycle.Torques(gearing, Given("gearInertiaAtMotorKgm2")).PeakNm;
        var peakNm = cycle.Torques(gearing, Given("gearInertiaAtMotorKgm2") + Given("motorInertiaKgm2")).PeakNm;

        AssertPublished(
            ("torqueWithoutRotorNm", withoutRotorNm),
            ("rotorTorqueNm", peakNm - withoutRotorNm),
            ("peakMotorTorqueNm", peakNm)
        );
    }

    private void Open(string id) => example = Cases["examples"].AsArray().Single(each => (string)each["id"] == id);

    private double Given(string name) => (double)example["inputs"][name];

    private Cylinder Body(string diameter, string length, string density) =>
        new()
        {
            DiameterMm = 1000 * Given(diameter),
            LengthMm = 1000 * Given(length),
            DensityKgPerM3 = Given(density),
        };

    private Mechanism Screw() =>
        new()
        {
            Kind = MechanismKind.Screw,
            MassKg = Given("massKg"),
            LeadMm = 1000 * Given("leadM"),
            Cylinders = [Body("screwDiameterM", "screwLengthM", "screwDensity")],
        };

    private void AssertPublished(params (string Name, double Value)[] ours)
    {
        var published = example["published"].AsObject();
        Assert.Equal(published.Select(figure => figure.Key), ours.Select(figure => figure.Name));
        Assert.All(ours, figure => AssertNear((double)published[figure.Name], figure.Value, share: 0.01));
    }
}
