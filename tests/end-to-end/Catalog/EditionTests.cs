using System.Net;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Catalog;

public sealed class EditionTests
{
    private static readonly LineRequest Invented = new()
    {
        TypeCode = "xg 80-10-h",
        Quantity = 1,
        Application = new()
        {
            Steady = new()
            {
                SpeedRpm = 100,
                TorqueNm = 50,
                RadialForceN = 1000,
            },
        },
    };

    [Fact]
    public async Task An_invented_series_is_published_to_running_services_and_ordered_while_an_order_under_way_keeps_its_edition()
    {
        await using var services = await Deployment.OnRabbitMqAsync(
            1,
            "--demo",
            "--GearQuote:QuestionTimeoutSeconds=120"
        );
        await services.StartAsync();
        await services.ReadyAsync();
        var http = services.Http;
        var shipped = (await http.CallAsync("GET", "/v1/catalog/editions/current")).As<EditionDraft>();

        // These two wait in the validator's queue while the new edition, which has XG and no K, is published.
        services["validator"].Kill();
        var underWay = await Task.WhenAll(http.PlaceAsync(Order(Passing)), http.PlaceAsync(Order(Invented)));
        var draft = shipped with { Files = ExampleEdition.Files(), Note = "Only the example" };
        var broken = await http.CallAsync(
            "POST",
            "/v1/catalog/editions",
            draft with
            {
                Files = draft.Files.Changing("ratings.csv", "30,45,90", "50,45,90"),
            }
        );
        var published = (await http.CallAsync("POST", "/v1/catalog/editions", draft)).As<EditionReport>();
        services["validator"].Start();

        Assert.Equal(
            (HttpStatusCode.UnprocessableEntity, "example-maker/ratings.csv:3"),
            (broken.Status, Assert.Single(broken.Fields))
        );
        var (old, tooEarly) = (await http.SettledAsync(underWay[0].Id), await http.SettledAsync(underWay[1].Id));
        Assert.Equal(
            (OrderStatus.Quoted, shipped.BasedOn, shipped.BasedOn),
            (old.Status, old.CatalogVersion, old.Quote.CatalogVersion)
        );
        Assert.Equal(OrderStatus.Rejected, tooEarly.Status);
        var order = await http.SettleAsync(Order(Invented));
        Assert.Equal(
            (OrderStatus.Quoted, published.Version, "XG80-10-H"),
            (order.Status, order.CatalogVersion, order.Lines[0].CanonicalCode)
        );
        Assert.Equal(
            80 / 1.2,
            order.Lines[0].Sizing.Checks.Single(check => check.Rule == "equivalent-torque").Limit,
            1e-4
        );
        Assert.Equal(HttpStatusCode.Conflict, (await http.CallAsync("POST", "/v1/catalog/editions", shipped)).Status);

        // The others work from their own copies.
        services["catalog"].Kill();
        Assert.Equal(OrderStatus.Quoted, (await http.SettleAsync(Order(Invented))).Status);
    }

    [Fact]
    public async Task An_edition_is_exported_changed_compared_and_published_from_the_command_line()
    {
        using var folder = new TempFolder();
        await using var server = await EmbeddedServer.StartAsync(("GearQuote:QuestionTimeoutSeconds", "120"));
        string[] remote = ["--server", server.Http.BaseAddress.ToString()];

        await RunAsync(folder, 0, "Wrote", ["catalog", "export", "edition", .. remote]);
        Directory.Delete(Path.Combine(folder.Path, "edition/stober"), recursive: true);
        EditionFolder.Write(
            Path.Combine(folder.Path, "edition"),
            ExampleEdition.Files().Changing("ratings.csv", "30,45,90", "50,45,90")
        );
        await RunAsync(folder, 1, "example-maker/ratings.csv:3: torque-order", ["catalog", "check", "edition"]);
        EditionFolder.Write(Path.Combine(folder.Path, "edition"), ExampleEdition.Files());
        await RunAsync(folder, 0, "example-maker/xg.series.json: added", ["catalog", "diff", "edition", .. remote]);
        await RunAsync(folder, 0, "is now current", ["catalog", "publish", "edition", "--data", server.DataFolder]);

        await Eventually.TrueAsync(async () =>
            (await server.Http.CallAsync("POST", "/v1/checks", new CheckRequest { Lines = [Invented] }))
                .As<CheckResult>()
                .Verdict == Verdict.Pass
        );
        Assert.Equal(
            ["XG80-5-N", "XG80-10-N"],
            (await server.Http.CallAsync("GET", "/v1/catalog/products?q=xg80"))
                .As<ProductPage>()
                .Items.Select(item => item.TypeCode)
        );
        Assert.Equal(
            "XG60-5-N",
            (
                await server.Http.CallAsync(
                    "POST",
                    "/v1/configure",
                    """{"series":"XG","choices":{"ratio":5,"size":60}}"""
                )
            )
                .As<Configuration>()
                .TypeCode
        );
        Assert.Equal(HttpStatusCode.NotFound, (await server.Http.CallAsync("GET", "/v1/catalog/series/K")).Status);
        Assert.Equal(
            HttpStatusCode.OK,
            (await server.Http.CallAsync("GET", $"/v1/catalog/series/K?version={ShippedEdition.Value.Version}")).Status
        );
    }

    [Theory]
    [InlineData(0, "Hollow shaft with keyway", "k402-ag-0560-me20")]
    [InlineData(1, "did you mean: K402AG0560ME20", "P431SGSS0100ME", "K402AG0557ME20")]
    [InlineData(1, "error: The mounting position", "K402AG0560ME20", "-o", "motorShaftDiameterMm=24")]
    [InlineData(
        1,
        "torque of 981 Nm exceeds",
        "K402VG0560ME20",
        "-o",
        "mountingPosition=EL1",
        "--mechanism",
        "hoist,massKg=1000,diameterMm=200,speedMPerS=-0.3,efficiency=0.35"
    )]
    [InlineData(2, "CODE")]
    public async Task Check_explains_codes_with_no_server_and_stores_nothing(
        int status,
        string printed,
        params string[] arguments
    )
    {
        using var folder = new TempFolder();

        await RunAsync(folder, status, printed, ["check", .. arguments]);

        Assert.Empty(Directory.GetFileSystemEntries(folder.Path));
    }

    private static async Task RunAsync(TempFolder folder, int status, string printed, string[] arguments)
    {
        using var command = ChildProcess.GearQuote(arguments, folder.Path);
        Assert.True(
            await command.ExitStatusAsync() == status && command.Output.Contains(printed, StringComparison.Ordinal),
            command.Output
        );
    }
}
