using CsCheck;
using GearQuote.Contracts;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Limits;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;
using GearQuote.Sizing.Methods;
using GearQuote.Sizing.Methods.Stober;
using GearQuote.Testing;
using static GearQuote.Sizing.Tests.Drives.Machines;

namespace GearQuote.Sizing.Tests.Drives;

public class MechanismPropertyTests
{
    private static readonly Drive[] Products =
    [
        .. new[]
        {
            P4,
            "K402AG0560ME20",
            "MR 3I 5 PC3E – 71A 4 230.400 B5/9,89",
            "EZHP2511UFADB1P097",
            "RM 32 - 2",
            "LMA 240 - 1",
            "KNK150-A-24/32",
        }
            .Select(code => ShippedEdition.Product(code))
            .Select(product => new Drive(Sizers.For(product), new Part(product))),
    ];

    [Fact]
    public void A_mechanism_and_its_phases_get_one_verdict()
    {
        HashSet<Verdict> seen = [];
        Seeded.Each(Gen.Select(Plausible, Seeded.AnyOf(null, Servo), Of), 300, application =>
        {
            Assert.Empty(ApplicationLimits.Check(application, ""));
            var machine = new Load(application);
            var written = application with
            {
                Mechanism = null,
                Phases = machine.Machine.Phases,
                InertiaKgm2 = machine.Machine.InertiaKgm2,
                PeakTorqueNm = machine.Machine.RestPeakNm,
            };
            Assert.Empty(ApplicationLimits.Check(written, ""));

            // Phases cannot say that a load which is never shown at rest would run back.
            var phases = new Load(written)
            {
                RunsBackNm = application.Mechanism.AccelerationSeconds is null ? machine.RunsBackNm : 0,
            };

            // A servo motor's brake is told of the weight's pull by its duty.
            var duty = machine.RunsBackNm > 0 ? new BrakeDuty { PullingTorqueNm = machine.RunsBackNm } : null;
            var braked = new Load(written with { Brake = duty });
            foreach (var product in Products)
            {
                var same = product.Sizer is GearedMotor ? braked : phases;
                Assert.Equal(VerdictOf(product, same), VerdictOf(product, machine));
                seen.Add(VerdictOf(product, machine));
            }
        });

        Assert.Equal(3, seen.Count);
    }

    [Fact]
    public void Energy_out_never_exceeds_energy_in() => Seeded.Each(Plausible, 300, mechanism =>
        {
            var load = new Load(Of(mechanism, Servo));
            var phases = load.Machine.Phases;
            var turned = phases
                .Select(phase => phase.SpeedRpm * Math.Tau / 60 * phase.Seconds / (mechanism.Ratio ?? 1))
                .ToList();

            // A cycle ends at the speed at which it began, so its work is that of lifting and of friction alone.
            var radiusM = (mechanism.LeadMm / 1000 / Math.Tau) ?? (mechanism.DiameterMm.Value / 2000);
            var incline = double.DegreesToRadians(
                mechanism.InclineDeg ?? (mechanism.Kind == MechanismKind.Hoist ? 90 : 0)
            );
            var liftedKg = (mechanism.MassKg.Value * Math.Sin(incline)) - (mechanism.CounterweightKg ?? 0);
            var rubbedKg = mechanism.Friction.Value * mechanism.MassKg.Value * Math.Cos(incline);
            var usefulJ = 9.81 * radiusM * ((liftedKg * turned.Sum()) + (rubbedKg * turned.Sum(Math.Abs)));
            var atOutputJ = phases.Sum(phase => WorkJ(phase.TorqueNm, phase.SpeedRpm, phase.Seconds));
            var points = Products[0].MotorResultFor(load).Points;
            var atMotorJ = points.Sum(point => WorkJ(point.TorqueNm, point.SpeedRpm, point.Seconds));

            var roundingJ = 1e-4 * points.Sum(point => Math.Abs(WorkJ(point.TorqueNm, point.SpeedRpm, point.Seconds)));
            Assert.True(usefulJ <= atOutputJ + roundingJ, $"{usefulJ} J came of {atOutputJ} J.");
            Assert.True(atOutputJ <= atMotorJ + roundingJ, $"{atOutputJ} J came of {atMotorJ} J.");
            if (mechanism.Efficiency == 1)
            {
                Assert.Equal(usefulJ, atOutputJ, roundingJ);
            }
        });

    [Fact]
    public void The_same_machine_said_another_way_gets_the_same_checks() =>
        Seeded.Each(
            Plausible.Where(each => each is { Kind: not MechanismKind.Rotary, RunSeconds: > 0 }),
            100,
            mechanism =>
            {
                var waySeconds =
                    mechanism.RunSeconds + ((mechanism.AccelerationSeconds + mechanism.DecelerationSeconds) / 2);
                var byDistance = mechanism with { RunSeconds = null, DistanceM = mechanism.SpeedMPerS * waySeconds };
                var inclineDeg = mechanism.InclineDeg ?? (mechanism.Kind == MechanismKind.Hoist ? 90 : 0);
                var mirrored = mechanism with { SpeedMPerS = -mechanism.SpeedMPerS, InclineDeg = -inclineDeg };

                AssertSame(mechanism, byDistance);
                AssertSame(mechanism, mechanism.CounterweightKg > 0 ? mechanism : mirrored);
            }
        );

    private static double WorkJ(double torqueNm, double speedRpm, double seconds) =>
        torqueNm * speedRpm * Math.Tau / 60 * seconds;

    private static Verdict VerdictOf(Drive product, Load load)
    {
        var checks = new Checklist(explains: false);
        product.Check(load, checks);
        return checks.Verdict;
    }

    private static void AssertSame(Mechanism one, Mechanism other)
    {
        var expected = Products[0].Judge(ShippedEdition.Product(P4), new Load(Of(one, Servo))).Checks;
        var actual = Products[0].Judge(ShippedEdition.Product(P4), new Load(Of(other, Servo))).Checks;
        Assert.Equal(expected.Select(check => check.Rule), actual.Select(check => check.Rule));
        Assert.All(expected.Zip(actual), pair => Assert.Equal(pair.First.Actual, pair.Second.Actual, 1e-4));
    }
}
