using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using static System.FormattableString;

namespace GearQuote.EndToEnd.Tests.Selecting;

public sealed class SelectionTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    private static readonly Application Conveyor = new()
    {
        Steady = new() { SpeedRpm = 30, PowerKw = 0.75 },
    };

    [Fact]
    public async Task The_best_candidate_is_quoted_at_its_price()
    {
        var request = new SelectionRequest
        {
            Application = Conveyor,
            Ratio = new() { Min = 45, Max = 55 },
            Shafts = ["hollow"],
            Limit = 3,
        };

        var selection = (await server.Http.CallAsync("POST", "/v1/selections", request)).As<Selection>();
        var order = await OrderAsync(selection.Candidates[0], Conveyor);

        Assert.Equal((3, "EUR"), (selection.Candidates.Count, selection.Currency));
        Assert.Equal(
            (OrderStatus.Quoted, selection.Candidates[0].UnitPrice),
            (order.Status, order.Quote.Lines[0].UnitPrice)
        );
    }

    [Fact]
    public async Task A_trace_of_100000_samples_is_stored_small_and_its_refusal_turns_into_a_quote()
    {
        // The one sample of 600 Nm is above this unit's acceleration torque of 508 Nm.
        var recorded = new Application
        {
            Trace =
            [
                .. Enumerable
                    .Range(0, 100_000)
                    .Select(index => new TraceSample
                    {
                        TimeSeconds = index / 100.0,
                        SpeedRpm = index % 400 < 300 ? 30 : 0,
                        TorqueNm = index == 54_321 ? 600 : 100 + (index % 97),
                    }),
            ],
        };
        var tooSmall = new Candidate
        {
            TypeCode = "K402AG0560ME20",
            Series = "K",
            Utilization = 0,
            Options = new Dictionary<string, OptionValue> { ["mountingPosition"] = "EL5" },
        };

        var line = (await OrderAsync(tooSmall, recorded)).Lines[0];
        var mended = await OrderAsync(line.Sizing.Alternatives[0], line.Application);

        Assert.Null(line.Application.Trace);
        Assert.Equal(
            ("acceleration-torque", 600),
            line.Sizing.Checks.Where(check => check.Verdict == Verdict.Fail)
                .Select(check => (check.Rule, check.Actual))
                .Single()
        );
        Assert.Equal(
            (OrderStatus.Quoted, "K", "EL5"),
            (mended.Status, mended.Lines[0].Series, mended.Lines[0].Options["mountingPosition"].Text)
        );
    }

    [Theory]
    [InlineData("""{ "ratio": { "min": 5 } }""", "application")]
    [InlineData("""{ "application": { "steady": { "speedRpm": 0, "torqueNm": 5 } } }""", "application.steady.speedRpm")]
    [InlineData("""{ "application": { "steady": { "speedRpm": 9, "torqueNm": 5 } }, "maker": "Rossi" }""", "maker")]
    [InlineData(
        """{ "application": { "steady": { "speedRpm": 9, "torqueNm": 5 } }, "makers": ["Acme"] }""",
        "makers[0]"
    )]
    public async Task A_bad_request_names_its_field(string body, string field)
    {
        var answer = await server.Http.CallAsync("POST", "/v1/selections", body);

        Assert.Equal((HttpStatusCode.BadRequest, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Theory]
    [InlineData("--speed 100 --torque 50 --ratio 9-11 --series P --limit 1 --demo", 0, "P431SGSS0100ME ")]
    [InlineData("--trace trace.csv --ratio 10 --series P --limit 1 --server SERVER", 0, "P431SGSS0100ME ")]
    [InlineData("request.json --max-mass 4", 1, "Equivalent torque of 80 Nm exceeds the limit of 62.5 Nm.")]
    [InlineData("--trace ambiguous.csv", 2, "row 2, column torqueNm")]
    [InlineData(
        "--mechanism hoist,massKg=200,diameterMm=200,speedMPerS=0.5,accelerationSeconds=0.5,distanceM=2,"
            + "pauseSeconds=5 --own-motor --limit 1 --server SERVER",
        0,
        "UFADB1P"
    )]
    [InlineData("--speed 100", 2, "--torque or --power")]
    public async Task The_command_prints_candidates_or_says_why_not(string arguments, int status, string expected)
    {
        using var folder = new TempFolder();
        await File.WriteAllLinesAsync(
            Path.Combine(folder.Path, "trace.csv"),
            [
                "Time [s];Speed [rpm];Torque [Nm]",
                .. Enumerable.Range(0, 50).Select(second => Invariant($"{second};100;49,5")),
            ]
        );
        await File.WriteAllLinesAsync(
            Path.Combine(folder.Path, "ambiguous.csv"),
            ["timeSeconds;speedRpm;torqueNm", "0;100;1,234", "1;100;5"]
        );
        await File.WriteAllTextAsync(
            Path.Combine(folder.Path, "request.json"),
            """{ "application": { "steady": { "speedRpm": 100, "torqueNm": 80 } }, "series": ["P"], "ratio": { "min": 10, "max": 10 } }"""
        );

        using var command = ChildProcess.GearQuote(
            [
                "select",
                .. arguments.Replace("SERVER", server.Http.BaseAddress.ToString(), StringComparison.Ordinal).Split(' '),
            ],
            folder.Path
        );

        Assert.Equal(status, await command.ExitStatusAsync());
        Assert.Contains(expected, command.Output, StringComparison.Ordinal);
    }

    private Task<Order> OrderAsync(Candidate candidate, Application application) =>
        server.Http.SettleAsync(
            SampleLines.Order(
                new LineRequest
                {
                    TypeCode = candidate.TypeCode,
                    Quantity = 1,
                    Options = candidate.Options,
                    Application = application,
                }
            )
        );
}
