using System.IO.Compression;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Compatibility;

/// <summary>
/// The edition of release 0.1 has none of the entries that the format has gained since, and needs none.
/// </summary>
public sealed class FirstEditionTests
{
    private static readonly string[] Codes =
    [
        "P431SGSS0100ME",
        "MR 3I 5 PC3E – 71A 4 230.400 B5/9,89 position de montage V5",
        "P431SGSS01O0ME",
        "MR 3I 5 – 71A 4 B5/9,89",
        "VW60-972-A-19/24",
        "Rossi MR V 63 UO3A",
    ];

    [Fact]
    public async Task An_edition_that_a_user_makes_from_it_is_checked_published_and_judges_codes()
    {
        using var data = new TempFolder();
        await using var server = await ServeAsync(data);
        var http = server.Http;

        await PublishOwnAsync(http);

        var results = (await CheckAsync(http)).Lines.Select(line => line.Validation).ToList();
        Assert.Equal(
            [Verdict.Pass, Verdict.Pass, Verdict.Fail, Verdict.Fail, Verdict.Fail, Verdict.Fail],
            results.Select(result => result.Verdict)
        );
        Assert.Equal("look-alike", results[2].Findings[0].Rule);
        Assert.Equal(
            ["P431SGSS0100ME", "MR 3I 5 PC3E – 71A 4 230.400 B5/9,89", "VW60 – LA972-A – 19/24"],
            results[2..5].Select(result => result.Suggestions[0])
        );
    }

    [Fact]
    public async Task Its_products_get_a_thinner_data_sheet()
    {
        using var data = new TempFolder();
        await using var server = await ServeAsync(data);
        var version = await PublishOwnAsync(server.Http);

        var sheet = (await server.Http.CallAsync("GET", "/v1/catalog/datasheet?code=P431SGSS0100ME")).As<DataSheet>();
        var printed = await server.Http.CallAsync("GET", "/v1/catalog/datasheet.pdf?code=P431SGSS0100ME");

        Assert.Equal(version, sheet.CatalogVersion);
        Assert.Contains(sheet.Ratings, figure => figure.Name == "M2N");
        Assert.Equal("22", sheet.Dimensions.Single(dimension => dimension.Symbol == "shaftDiameterMm").Value.Text);
        Assert.StartsWith("%PDF", printed.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Every_method_judges_loads_on_it()
    {
        using var data = new TempFolder();
        await using var server = await ServeAsync(data);
        var version = await PublishOwnAsync(server.Http);
        // It has no covers, so it refuses that one case's option.
        var cases = CasesOf("verdicts.jsonl")
            .Concat(CasesOf("load-checks.jsonl"))
            .Where(one => one.Line.Options?.ContainsKey("cover") != true)
            .ToList();

        var request = new CheckRequest { Lines = [.. cases.Select(one => one.Line)] };
        var result = (await server.Http.CallAsync("POST", "/v1/checks", request)).As<CheckResult>();

        Assert.Equal(version, result.CatalogVersion);
        Assert.Equal(72, result.Lines.Count);
        List<string> departures = [];
        foreach (var (expected, line) in cases.Zip(result.Lines))
        {
            // The verdicts are declared from worst to best.
            var worse = new[] { line.Validation.Verdict, line.Sizing.Verdict }.Min();
            if (expected.Verdict != worse && expected.Verdicts?.Contains(worse) != true)
            {
                departures.Add($"{expected.Line.TypeCode} at {expected.Line.Application.AmbientC} °C: {worse}");
            }
        }

        // It does not give the housing's highest temperature, so it cannot refuse surroundings that are hotter.
        Assert.Equal(["K402AG0560ME20 at 100 °C: Review"], departures);
    }

    /// <summary>Publishes it with a user's own series, and returns that version once it is in use.</summary>
    private static async Task<string> PublishOwnAsync(HttpClient http)
    {
        var version = (await http.ListAsync("customer=C-1001"))[0].CatalogVersion;
        var first = (await http.CallAsync("GET", $"/v1/catalog/editions/{version}")).As<EditionDraft>();
        Assert.NotEqual(ShippedEdition.Value.Version, version);
        Assert.DoesNotContain(first.Files, file => file.Text.Contains("otherFamilies", StringComparison.Ordinal));

        var own = new EditionDraft { Files = [.. first.Files, .. ExampleEdition.Files()] };
        var report = (await http.CallAsync("POST", "/v1/catalog/editions", own)).As<EditionReport>();

        Assert.Empty(report.Problems);
        Assert.Equal(report.Version, report.Publication.Version);
        await Eventually.TrueAsync(async () => (await CheckAsync(http)).CatalogVersion == report.Version);
        return report.Version;
    }

    private static IEnumerable<Case> CasesOf(string file) =>
        File.ReadLines(Checkout.PathOf($"tests/sizing/cases/{file}"))
            .Select(line => JsonSerializer.Deserialize<Case>(line, ContractJson.Options));

    private static async Task<EmbeddedServer> ServeAsync(TempFolder data)
    {
        var stored = Checkout.PathOf("tests/end-to-end/Compatibility/stored-data/0.1.zip");
        await ZipFile.ExtractToDirectoryAsync(stored, data.Path);
        return await StoredDataSet.ServeAsync(data, ("GearQuote:QuestionTimeoutSeconds", "120"));
    }

    private static async Task<CheckResult> CheckAsync(HttpClient http)
    {
        var request = new CheckRequest
        {
            Lines = [.. Codes.Select(code => new LineRequest { TypeCode = code, Quantity = 1 })],
        };
        return (await http.CallAsync("POST", "/v1/checks", request)).As<CheckResult>();
    }

    private sealed record Case(LineRequest Line, Verdict? Verdict = null, Verdict[] Verdicts = null);
}
