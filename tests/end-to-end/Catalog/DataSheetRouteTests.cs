using System.Net;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Catalog;

public sealed class DataSheetRouteTests(EmbeddedServer server) : IClassFixture<EmbeddedServer>
{
    [Fact]
    public async Task A_sheet_has_the_published_names_and_takes_a_code_as_an_order_does()
    {
        var answer = await GetAsync("datasheet?code=stober%20p431-spss-0100-me");

        var shaft = answer.Json["dimensions"].AsArray().Single(dimension => (string)dimension["symbol"] == "d");
        Assert.Equal("P431SPSS0100ME", (string)answer.Json["typeCode"]);
        Assert.Equal(
            (22, "k6", "Output shaft diameter", "STÖBER 443054, 2.3.2"),
            ((int)shaft["value"], (string)shaft["tolerance"], (string)shaft["label"], (string)shaft["source"])
        );
        Assert.Contains(answer.As<DataSheet>().Properties, figure => figure.Name == "efficiency");
    }

    [Fact]
    public async Task Options_a_language_and_an_edition_are_taken()
    {
        var version = ShippedEdition.Value.Version;

        var answer = await GetAsync(
            $"datasheet?code=K102AG0040ME10&options=hollowShaftBoreMm=25,mountingPosition=EL1"
                + $"&language=de&version={version}"
        );

        var bore = answer.As<DataSheet>().Dimensions.Single(dimension => dimension.Symbol == "dh");
        Assert.Equal(("25", "Bohrung der Hohlwelle"), (bore.Value.Text, bore.Label));
    }

    [Fact]
    public async Task A_code_without_ratings_has_a_sheet_that_says_so()
    {
        var sheet = (await GetAsync("datasheet?code=K402AG0560MB")).As<DataSheet>();

        Assert.DoesNotContain(sheet.Ratings, figure => figure.Name == "M2N");
        Assert.True(sheet.Notes[0].NeedsReview);
        Assert.Contains(sheet.Dimensions, dimension => dimension.Symbol == "dh");
    }

    [Theory]
    [InlineData("", HttpStatusCode.BadRequest, "code")]
    [InlineData("code=K402AG0560ME20&options=cover", HttpStatusCode.BadRequest, "options")]
    [InlineData("code=K402AG0560ME20&language=xx", HttpStatusCode.BadRequest, "language")]
    [InlineData("code=K402AG0560ME20&version=0123456789abcdef", HttpStatusCode.NotFound, "version")]
    [InlineData("code=K402AG0561ME20", HttpStatusCode.NotFound, "code")]
    [InlineData("code=P231SGDS0040ME", HttpStatusCode.NotFound, "code")]
    [InlineData("code=K402AG0560ME20&options=hollowShaftBoreMm=25", HttpStatusCode.NotFound, "options")]
    [InlineData("code=K402AG0560ME20&options=mountingPosition=EL9", HttpStatusCode.NotFound, "options")]
    [InlineData("code=K402AG0560ME20&options=colour=red", HttpStatusCode.NotFound, "options")]
    public async Task What_names_no_product_is_refused_with_the_reason(
        string query,
        HttpStatusCode status,
        string field
    )
    {
        var answer = await GetAsync($"datasheet.pdf?{query}");

        Assert.Equal((status, field), (answer.Status, Assert.Single(answer.Fields)));
    }

    [Fact]
    public async Task A_sheet_is_printed_under_a_plain_file_name()
    {
        using var response = await server.Http.GetAsync(
            "/v1/catalog/datasheet.pdf?language=fr&code=KNK060-A-19/24",
            TestContext.Current.CancellationToken
        );

        Assert.Equal("application/pdf", response.Content.Headers.ContentType.MediaType);
        Assert.Equal("KNK060-A-19-24.pdf", response.Content.Headers.ContentDisposition.FileName.Trim('"'));
    }

    private Task<Answer> GetAsync(string path) => server.Http.CallAsync("GET", $"/v1/catalog/{path}");
}
