using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.EndToEnd.Tests.Selecting;

public sealed class DriveTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    private const string Header =
        "Name;Rated torque (Nm);M0 (Nm);peakTorqueNm;nN (rpm);maxSpeedRpm;J (kg cm²);shaftDiameterMm;Price\n";

    private static readonly Application Belt = new()
    {
        Mechanism = new()
        {
            Kind = MechanismKind.Conveyor,
            MassKg = 400,
            DiameterMm = 200,
            Friction = 0.3,
            SpeedMPerS = 0.5,
            AccelerationSeconds = 1,
            RunSeconds = 20,
            PauseSeconds = 8,
        },
        Motor = new() { Name = "s 6", PeakTorqueNm = 17 },
        MachineShaftDiameterMm = 35,
    };

    private HttpClient Http => server.Http;

    [Fact]
    public async Task A_selected_train_is_quoted_and_keeps_the_motor_that_it_was_judged_with()
    {
        var loaded = await Http.CallAsync("PUT", "/v1/motors", $"{Header}S6;5;6;18;3000;5000;6,5;19;400");
        var request = new SelectionRequest
        {
            Application = Belt,
            Shafts = ["solid"],
            Language = "de",
        };
        var best = (await Http.CallAsync("POST", "/v1/selections", request)).As<Selection>().Candidates[0];
        var order = SampleLines.Order(
            new LineRequest
            {
                TypeCode = best.TypeCode,
                Quantity = 1,
                Options = best.Options,
                Drives = "20",
            },
            new LineRequest
            {
                TypeCode = best.Coupling.TypeCode,
                Quantity = 1,
                Id = "20",
                Application = Belt,
            }
        );

        var quoted = await Http.SettleAsync(order);
        await Http.CallAsync("PUT", "/v1/motors", $"{Header}S6;0,5;0,6;1,8;3000;5000;6,5;19;400");
        var repeated = await Http.SettleAsync(order);
        var later = await Http.SettleAsync(order with { Reference = "later" });

        Assert.Equal("Not used, since the name is unknown: row 1, column Price.", (string)loaded.Json["notes"][0]);
        Assert.StartsWith("Es ist das günstigste. Am höchsten ausgelastet: ", best.Why, StringComparison.Ordinal);
        Assert.Equal(
            (OrderStatus.Quoted, best.UnitPrice + best.Coupling.UnitPrice),
            (quoted.Status, quoted.Quote.Total)
        );
        Assert.Equal(("20", 0.00065), (quoted.Lines[0].Drives, quoted.Lines[1].Application.Motor.InertiaKgm2));
        Assert.Equal(17, quoted.Lines[0].Sizing.Motor.Figures.PeakTorqueNm);
        Assert.Equivalent(quoted, repeated, strict: true);
        Assert.Equal(OrderStatus.Rejected, later.Status);
    }

    [Theory]
    [InlineData($"{Header}A;5;6;4;3000;5000;6;19;", "row 2.peakTorqueNm")]
    [InlineData($"{Header}A;5;6;18;3.000;5000;6;19;", "row 2, column nN (rpm)")]
    [InlineData($"{Header}A 1;5;;;3000;;;;\na1;5;;;3000;;;;", "row 3.name")]
    [InlineData($"{Header}A;;;18;;;;;", "row 2")]
    [InlineData("name,inertiaKgm2,inertiaKgcm2\nA,1,1", "body")]
    [InlineData("name,ratedTorqueNm,ratedSpeedRpm\nA,5,3.000", "row 2.ratedSpeedRpm")]
    [InlineData("hello", "body")]
    [InlineData("""{ "motors": [{ "name": "A", "torque": 5 }] }""", "motors[0].torque")]
    public async Task A_faulty_table_is_refused_by_its_place(string table, string field)
    {
        var answer = await Http.CallAsync("PUT", "/v1/motors", table);

        Assert.Equal((HttpStatusCode.BadRequest, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Fact]
    public async Task A_train_is_judged_whole_across_the_slices_of_a_long_cart()
    {
        var filler = new LineRequest { TypeCode = "P431SGSS0100ME", Quantity = 1 };
        var coupling = new LineRequest
        {
            TypeCode = "KNK010-A-6/6",
            Quantity = 1,
            Id = "last",
        };
        var cart = new CheckRequest
        {
            Lines = [filler with { Drives = "last" }, .. Enumerable.Repeat(filler, 120), coupling],
        };

        var result = (await Http.CallAsync("POST", "/v1/checks", cart)).As<CheckResult>();

        Assert.Equal(cart.Lines.Select(line => line.TypeCode), result.Lines.Select(line => line.TypeCode));
        var failed = result.Lines.Index().Where(line => line.Item.Sizing.Verdict == Verdict.Fail);
        Assert.Equal([0, 121], failed.Select(line => line.Index));
    }

    [Fact]
    public async Task Every_step_check_and_default_of_a_machine_is_translated()
    {
        var rack = Belt.Mechanism with
        {
            Kind = MechanismKind.Rack,
            HelixAngleDeg = 19,
            RunSeconds = null,
            DistanceM = 2,
            PauseSeconds = null,
            EmergencyStopSeconds = 0.01,
            Cylinders = [new() { DiameterMm = 200, LengthMm = 30 }],
        };
        var motor = new Motor
        {
            RatedTorqueNm = 1,
            RatedSpeedRpm = 300,
            InertiaKgm2 = 1e-4,
            MassKg = 3,
            LengthMm = 200,
            ShaftDiameterMm = 38,
        };
        Mechanism[] machines = [rack, Belt.Mechanism with { Adhesion = 0.01 }];
        var lines = machines.Select(machine => new LineRequest
        {
            TypeCode = "P431SGSS0100ME",
            Quantity = 1,
            Application = Belt with { Mechanism = machine with { OnShaft = machine == rack }, Motor = motor },
        });

        var cart = (
            await Http.CallAsync("POST", "/v1/checks", new CheckRequest { Lines = [.. lines] })
        ).As<CheckResult>();

        var results = cart.Lines.Select(line => line.Sizing).ToList();
        List<string> texts =
        [
            .. results.SelectMany(result => result.Mechanism.Steps.Select(step => step.Label)),
            .. results.SelectMany(result => result.Checks.Select(check => CheckNames.Of(check.Rule))),
            .. results.SelectMany(result => result.Findings.SelectMany(each => new[] { each.Message, each.Source })),
            .. results.SelectMany(result => result.Defaults.Select(each => Assumptions.NameOf(each.Field).Name)),
        ];
        Assert.True(texts.Count > 100);
        Assert.All(Languages.Codes, code =>
            Assert.DoesNotContain(texts, text => !Languages.Of(code).TryTranslate(text).IsComplete)
        );
    }

    [Fact]
    public async Task A_loop_is_refused()
    {
        var line = new LineRequest { TypeCode = "RM 24 - 2", Quantity = 1 };
        var order = SampleLines.Order(line with { Id = "1", Drives = "2" }, line with { Id = "2", Drives = "1" });

        var answer = await Http.CallAsync("POST", "/v1/orders", order);

        Assert.Equal(["lines[0].drives", "lines[1].drives"], answer.Fields);
    }
}
