using CsCheck;
using GearQuote.Contracts;
using GearQuote.Sizing.Selecting;
using GearQuote.Testing;
using static GearQuote.Sizing.Tests.Drives.Machines;
using static GearQuote.Sizing.Tests.Orders;

namespace GearQuote.Sizing.Tests.Drives;

public class DriveSelectionTests
{
    private static readonly SelectionRequest Plain = new()
    {
        Application = new()
        {
            Steady = new() { SpeedRpm = 47.7, TorqueNm = 120 },
        },
    };

    [Fact]
    public void Every_selected_drive_passes_as_an_order()
    {
        var requests =
            from mechanism in Plausible
            from motor in Seeded.AnyOf(null, Servo, Servo with { MaxInertiaRatio = 5, ShaftDiameterMm = 24 })
            from shaftMm in Seeded.AnyOf<double?>(null, 25, 30, 40)
            from bestPerType in Gen.Bool
            select new SelectionRequest
            {
                Application = Of(mechanism, motor) with { MachineShaftDiameterMm = shaftMm },
                BestPerType = bestPerType,
                Limit = 12,
            };
        List<Candidate> all = [];

        Seeded.Each(requests, 40, request =>
        {
            var candidates = Select(request).Candidates;
            Assert.All(candidates, candidate => AssertPassesWithCoupling(candidate, request.Application));
            all.AddRange(candidates);
        });

        Assert.True(all.Count(candidate => candidate.Coupling is not null) > 30);
        Assert.True(all.Count(candidate => candidate.Motor is not null) > 100);
    }

    [Fact]
    public void With_a_motor_it_finds_just_the_ratios_that_pass_as_orders()
    {
        var request = new SelectionRequest
        {
            Application = Of(Belt, Servo),
            Series = ["K"],
            MaxMassKg = 45,
            Limit = 10_000,
        };
        var ofAnyMotor = Select(request with { Application = Of(Belt) }).Candidates;

        var selection = Select(request);

        var passing = ofAnyMotor
            .Where(candidate => Judge(LineOf(candidate, request.Application)).Sizing.Verdict == Verdict.Pass)
            .ToList();
        Assert.InRange(passing.Count, 5, ofAnyMotor.Count / 2);
        Assert.Equal(
            passing.Select(each => each.TypeCode).Order(),
            selection.Candidates.Select(each => each.TypeCode).Order()
        );
        Assert.Equal(
            new Bounds { Min = passing.Min(each => each.Ratio), Max = passing.Max(each => each.Ratio) },
            selection.Ratios
        );
        Assert.All(selection.Candidates, each => Assert.Equal("19", each.Options["motorShaftDiameterMm"].Text));
    }

    [Fact]
    public void A_released_request_keeps_its_order_and_is_told_of_the_motor_that_it_needs()
    {
        var selection = Select(Plain);

        var first = selection.Candidates[0];
        Assert.Equal(
            selection.Candidates.OrderBy(each => each.UnitPrice).ThenBy(each => each.MassKg),
            selection.Candidates
        );
        AssertNear(47.7 * first.Ratio.Value, first.InputSpeedRpm);
        Assert.Contains(selection.Notes, note =>
            note.StartsWith("The first needs a motor that turns at only", StringComparison.Ordinal)
        );
        Assert.StartsWith("It is the cheapest. ", first.Why, StringComparison.Ordinal);
        Assert.All(selection.Candidates, each => Assert.Equal(each.Utilization, each.TightestCheck.Utilization));
        Assert.All(selection.Candidates, each =>
            Assert.Equal(ShippedEdition.Value.FindSeries(each.Series).Name, each.Name)
        );
    }

    [Fact]
    public void A_mechanism_leads_with_what_a_usual_motor_can_turn_and_hides_nothing()
    {
        var selection = Select(new() { Application = Of(Belt), Limit = 10_000 });

        var ofPhases = Select(
            new()
            {
                Application = new() { Phases = selection.Phases, InertiaKgm2 = selection.Mechanism.InertiaKgm2 },
            }
        );
        var isSlow = selection.Candidates.Select(each => each.InputSpeedRpm < 700 && each.OwnMotor == false).ToList();
        Assert.Equal((false, true), (isSlow[0], isSlow[^1]));
        Assert.Equal(isSlow.Order(), isSlow);
        Assert.Equal(ofPhases.Total, selection.Candidates.Count);
    }

    [Fact]
    public void It_keeps_to_products_with_their_own_motor_or_to_those_without()
    {
        var with = Select(Plain with { OwnMotor = true, Limit = 10_000 });
        var without = Select(Plain with { OwnMotor = false, Limit = 10_000 });

        Assert.NotEmpty(with.Candidates);
        Assert.All(with.Candidates, each => Assert.True(each is { Series: "MR" or "EZHP", OwnMotor: true }));
        Assert.DoesNotContain(without.Candidates, each => each.Series is "MR" or "EZHP");
        Assert.Equal(Select(Plain).Total, with.Total + without.Total);
    }

    [Fact]
    public void The_best_of_each_type_is_its_first_in_the_whole_list()
    {
        var request = new SelectionRequest { Application = Of(Belt, Servo), Limit = 10_000 };

        var best = Select(request with { BestPerType = true });

        var all = Select(request);
        Assert.Equal(
            all.Candidates.DistinctBy(each => each.Type).Select(each => each.TypeCode).Order(),
            best.Candidates.Select(each => each.TypeCode).Order()
        );
        Assert.Equal(all.Total, best.Total);
        Assert.True(best.Candidates.Count < all.Total / 3);
    }

    [Fact]
    public void A_machines_shaft_gets_a_bore_or_a_coupling_whose_price_counts()
    {
        var request = Plain with
        {
            Application = Plain.Application with { MachineShaftDiameterMm = 30 },
            Limit = 10_000,
        };

        var candidates = Select(request).Candidates;

        var totals = candidates.Select(each => each.UnitPrice + (each.Coupling?.UnitPrice ?? 0)).ToList();
        Assert.Equal(totals.Order(), totals);
        Assert.EndsWith(
            "/30",
            candidates.First(each => each.Coupling is not null).Coupling.TypeCode,
            StringComparison.Ordinal
        );
        AssertPasses(candidates.First(each => each.Coupling is null), request.Application);
    }

    [Fact]
    public void A_motor_that_is_too_weak_is_named_as_the_reason()
    {
        var weak = Servo with { RatedTorqueNm = 0.5, StallTorqueNm = 0.6 };

        var selection = Select(new() { Application = Of(Belt, weak) });

        Assert.Equal(0, selection.Total);
        Assert.All(selection.Closest, miss => Assert.StartsWith("motor-", miss.Rule, StringComparison.Ordinal));
    }

    [Fact]
    public void A_request_that_contradicts_its_motor_is_refused()
    {
        var request = new SelectionRequest { Application = Of(Belt, Servo) };
        SelectionRequest[] faulty =
        [
            request with
            {
                OwnMotor = true,
            },
            request with
            {
                Options = Options("motorShaftDiameterMm=24"),
            },
            request with
            {
                Application = Of(Belt, new() { Name = "S-6" }),
            },
        ];

        var fields = faulty.Select(each =>
            Assert.Single(Selector.Select(ShippedEdition.Value, each, null).Problems).Field
        );

        Assert.Equal(["ownMotor", "options.motorShaftDiameterMm", "application.motor.name"], fields);
    }

    [Fact]
    public void A_hoist_gets_only_motors_with_a_brake()
    {
        var hoist = new Mechanism
        {
            Kind = MechanismKind.Hoist,
            MassKg = 200,
            DiameterMm = 200,
            SpeedMPerS = 0.5,
            AccelerationSeconds = 0.5,
            DistanceM = 2,
            PauseSeconds = 5,
        };

        var candidates = Select(
            new()
            {
                Application = Of(hoist),
                OwnMotor = true,
                Limit = 100,
            }
        ).Candidates;

        Assert.NotEmpty(candidates);
        Assert.All(candidates, each => Assert.Contains("B1P", each.TypeCode, StringComparison.Ordinal));
    }

    [Fact]
    public void A_candidate_says_that_its_shaft_is_too_thick_for_the_pinion()
    {
        var rack = Belt with { Kind = MechanismKind.Rack, MassKg = 20, DiameterMm = 10, SpeedMPerS = 0.1 };

        var first = Select(new() { Application = Of(rack), Shafts = ["solid"] }).Candidates[0];

        Assert.Equal("too-small-for-shaft", Assert.Single(first.Warnings).Rule);
    }

    private static Selection Select(SelectionRequest request) =>
        Selector.Select(ShippedEdition.Value, request, Orders.Prices).Selection;

    private static LineRequest LineOf(Candidate candidate, Application application) =>
        Line(candidate.TypeCode, application) with
        {
            Options = candidate.Options,
        };

    private static void AssertPassesWithCoupling(Candidate candidate, Application application)
    {
        if (candidate.Coupling is not { } coupling)
        {
            AssertPasses(candidate, application);
            return;
        }

        var last = Line(coupling.TypeCode, application) with { Id = "20", Options = coupling.Options };
        var lines = JudgeAll(LineOf(candidate, null) with { Drives = "20" }, last);
        Assert.All(lines, line =>
            Assert.True(line is { Validation.Verdict: Verdict.Pass, Sizing.Verdict: Verdict.Pass }, Json(line))
        );
        Assert.Equal(candidate.Motor?.TorqueLimitNm, lines[0].Sizing.Motor?.TorqueLimitNm);
    }
}
