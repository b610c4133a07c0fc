using System.IO.Compression;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Testing;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Compatibility;

/// <summary>
/// Each version leaves a data set in stored-data. It is never changed, and every later version must work on it.
/// </summary>
public sealed class StoredDataTests
{
    private static readonly string Folder = Checkout.PathOf("tests/end-to-end/Compatibility/stored-data");

    public static TheoryData<string> DataSets => [.. Directory.GetFiles(Folder, "*.zip").Select(Path.GetFileName)];

    /// <summary>With <c>GEARQUOTE_UPDATE_SNAPSHOTS=1</c>, a missing one is made.</summary>
    [Fact]
    public async Task This_version_has_a_data_set()
    {
        var zip = Path.Combine(Folder, $"{typeof(Order).Assembly.GetName().Version.ToString(2)}.zip");
        if (!File.Exists(zip) && Environment.GetEnvironmentVariable("GEARQUOTE_UPDATE_SNAPSHOTS") == "1")
        {
            await StoredDataSet.WriteAsync(zip);
        }

        Assert.True(File.Exists(zip), $"{zip} is missing.");
    }

    [Theory]
    [MemberData(nameof(DataSets))]
    public async Task A_data_set_reads_as_it_did_and_its_orders_go_on(string name)
    {
        using var data = new TempFolder();
        await ZipFile.ExtractToDirectoryAsync(Path.Combine(Folder, name), data.Path);
        var answers = JsonNode
            .Parse(await File.ReadAllTextAsync(Path.Combine(data.Path, StoredDataSet.Answers)))
            .AsObject();
        await using var server = await StoredDataSet.ServeAsync(data);
        var http = server.Http;

        foreach (var (path, then) in answers)
        {
            Assert.Empty(Lost(path, then, (await http.CallAsync("GET", path)).As<JsonNode>()));
        }

        var stored = await http.ListAsync("customer=C-1001");
        var (quoted, held) = (
            stored.Single(order => order.Reference == "PO-0"),
            stored.Single(order => order.Status == OrderStatus.Review)
        );
        var repeated = await http.SettleAsync(Order(Passing) with { Reference = quoted.Reference });
        var approved = (
            await http.CallAsync(
                "POST",
                $"/v1/orders/{held.Id}/review?wait=120",
                new ReviewRequest { Decision = ReviewDecision.Approve, Reason = "Cooled." }
            )
        ).Order;

        Assert.Equal(quoted.Quote.Number, repeated.Quote.Number);
        Assert.Equal((held.CatalogVersion, quoted.Quote.Total), (approved.Quote.CatalogVersion, approved.Quote.Total));
        Assert.DoesNotContain(approved.Quote.Number[^6..], stored.Select(order => order.Quote?.Number[^6..]));
        Assert.StartsWith("%PDF", (await http.CallAsync("GET", $"/v1/orders/{quoted.Id}/quote.pdf")).Text);
        await HasEveryQuoteInItsValuesAsync(http);
    }

    private static async Task HasEveryQuoteInItsValuesAsync(HttpClient http)
    {
        const string AllTime = "/v1/values?from=2000-01-01&to=2100-01-01";
        await Eventually.TrueAsync(async () => !(bool)(await http.CallAsync("GET", AllTime)).Json["counting"]);
        var quotes = (await http.ListAsync("")).Select(order => order.Quote).OfType<Quotation>().ToList();
        var values = (await http.CallAsync("GET", AllTime)).Json["currencies"][0]["quoted"];
        Assert.True(quotes.Count > 1);
        Assert.Equal(
            (quotes.Count, quotes.Sum(quote => quote.Total)),
            ((int)values["orders"], (decimal)values["value"])
        );
    }

    /// <summary>The places where an answer has lost or changed something. It may have gained fields.</summary>
    internal static IEnumerable<string> Lost(string place, JsonNode then, JsonNode now) =>
        (then, now) switch
        {
            (JsonObject fields, JsonObject others) => fields.SelectMany(field =>
                Lost($"{place}.{field.Key}", field.Value, others[field.Key])
            ),
            (JsonArray items, JsonArray others) when items.Count == others.Count => items.SelectMany(
                (item, index) => Lost($"{place}[{index}]", item, others[index])
            ),
            _ => JsonNode.DeepEquals(then, now) ? [] : [place],
        };
}
