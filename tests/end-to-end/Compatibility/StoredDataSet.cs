using System.IO.Compression;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.EndToEnd.Tests.Sending;
using GearQuote.Loads.Forms;
using GearQuote.Testing;
using Microsoft.Data.Sqlite;
using static GearQuote.Testing.SampleLines;

namespace GearQuote.EndToEnd.Tests.Compatibility;

/// <summary>Makes a zip of this version's SQLite files, with what the API answered about them.</summary>
internal static class StoredDataSet
{
    public const string Answers = "answers.json";

    /// <summary>The administrator's key of the data sets, and of nothing else.</summary>
    public const string Key = "the-key-of-the-stored-data-set-in-the-tests";

    /// <summary>Quotes that last ten years keep a data set from changing by itself when it is opened.</summary>
    private const string Prices = """
        { "currency": "EUR", "validFrom": "2020-01-01", "quoteValidDays": 3650,
          "prices": [{ "product": "K402", "price": 1180.50, "leadDays": 21 },
          { "product": "P431", "price": 64050, "per": 100 }],
          "quantityBreaks": [{ "from": 2, "percent": 5 }], "customerDiscounts": [{ "customer": "C-1001", "percent": 10 }] }
        """;

    public static async Task<EmbeddedServer> ServeAsync(TempFolder data, params (string, string)[] settings)
    {
        var server = await EmbeddedServer.StartAsync([
            ("GearQuote:Data", data.Path),
            ("GearQuote:Demo", "false"),
            .. settings,
        ]);
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", Key);
        return server;
    }

    public static async Task WriteAsync(string zip)
    {
        using var data = new TempFolder();
        using var copy = new TempFolder();
        await using (var server = await ServeAsync(data, ("GearQuote:Access:BootstrapKey", Key)))
        {
            var answers = new JsonObject();
            foreach (var path in await FillAsync(server.Http))
            {
                answers[path] = (await server.Http.CallAsync("GET", path)).As<JsonNode>();
            }

            await File.WriteAllTextAsync(Path.Combine(copy.Path, Answers), answers.ToJsonString());
        }

        foreach (var file in Directory.GetFiles(data.Path, "*.db"))
        {
            await using var store = new SqliteConnection($"Data Source={file};Pooling=false");
            await store.OpenAsync();
            await using var compact = new SqliteCommand("VACUUM INTO $copy", store);
            compact.Parameters.AddWithValue("$copy", Path.Combine(copy.Path, Path.GetFileName(file)));
            await compact.ExecuteNonQueryAsync();
        }

        await ZipFile.CreateFromDirectoryAsync(
            copy.Path,
            zip,
            CompressionLevel.SmallestSize,
            includeBaseDirectory: false
        );
    }

    /// <summary>
    /// Stores orders in each status that lasts, and the lists beside them. Returns the paths that show it all.
    /// </summary>
    private static async Task<string[]> FillAsync(HttpClient http)
    {
        await CallAsync("PUT", "/v1/price-lists/main", Prices);
        await CallAsync("PUT", "/v1/cross-references?customer=C-1001", "article;typeCode\n0017;P431SGSS0100ME");
        var orders = await Task.WhenAll(
            new[] { Passing, Passing, Passing, Mistyped, TooHot, TooHot, Overloaded }.Select(
                (line, index) => http.SettleAsync(Order(line) with { Reference = $"PO-{index}" })
            )
        );
        await CallAsync("POST", $"/v1/orders/{orders[1].Id}/accept");
        await CallAsync("POST", $"/v1/orders/{orders[2].Id}/cancel");
        await CallAsync(
            "PUT",
            $"/v1/orders/{orders[3].Id}?wait=120",
            Order(Passing) with
            {
                Reference = "PO-3",
            },
            ifMatch: "\"1\""
        );
        await CallAsync(
            "POST",
            $"/v1/orders/{orders[4].Id}/review?wait=120",
            new ReviewRequest
            {
                Decision = ReviewDecision.Approve,
                Reason = "Cooled.",
                Prices = [new(1, 999.99m)],
            }
        );

        var newer = await FillFormat2Async(http);

        // No order is this customer's, so nothing is ever sent.
        await CallAsync("POST", "/v1/webhooks", """{ "url": "https://shop.invalid/hook", "customer": "nobody" }""");
        return
        [
            .. orders.Select(order => $"/v1/orders/{order.Id}"),
            $"/v1/orders/{orders[3].Id}/revisions/1",
            "/v1/orders?status=quoted&customer=C-1001",
            "/v1/orders?rule=equivalent-torque",
            .. newer,
            "/v1/failures",
            "/v1/price-lists",
            "/v1/price-lists/main",
            "/v1/cross-references?customer=C-1001",
            "/v1/webhooks",
            $"/v1/catalog/series/K?version={orders[0].CatalogVersion}",
        ];

        async Task CallAsync(string method, string path, object body = null, string ifMatch = null) =>
            (await http.CallAsync(method, path, body, ifMatch)).As<JsonNode>();
    }

    /// <summary>
    /// The parties, a motor, and a whole order with a discount, a comment and a link, which is accepted.
    /// </summary>
    private static async Task<string[]> FillFormat2Async(HttpClient http)
    {
        const string Motors = "name;ratedTorqueNm;peakTorqueNm;ratedSpeedRpm;inertiaKgm2\nM-80;9;30;3000;0.002";
        await CallAsync("PUT", "/v1/seller", Distributor.Example("seller.json"));
        await CallAsync("POST", "/v1/customers", Distributor.Example("customers.csv"));
        await CallAsync("PUT", "/v1/motors", Motors);
        (await http.PutAsync("/v1/seller/logo", new ByteArrayContent(Pngs.Striped(300, 80)))).EnsureSuccessStatusCode();

        var driven = Passing with
        {
            Application = SampleSelections.Conveyor.Application with { Motor = new() { Name = "M-80" } },
        };
        var whole = Distributor.Order();
        var lines = whole.Lines.Select(line =>
            line.Optional == true ? Passing with { Id = line.Id, Optional = true } : line
        );
        var order = await http.SettleAsync(whole with { Reference = "PO-7", Lines = [.. lines] });
        var withMotor = await http.SettleAsync(Order(driven) with { Customer = "C-2002", Reference = "PO-8" });
        var path = $"/v1/orders/{order.Id}";
        await CallAsync(
            "POST",
            $"{path}/discounts?wait=120",
            """{ "discounts": [{ "line": 1, "percent": 5, "reason": "Fair" }] }"""
        );
        await CallAsync("POST", $"{path}/comments", """{ "text": "Called the buyer." }""");
        await CallAsync("POST", $"{path}/link");
        await CallAsync("POST", $"{path}/accept");
        return
        [
            path,
            $"{path}/comments",
            $"/v1/orders/{withMotor.Id}",
            "/v1/orders?q=PO-7",
            "/v1/seller",
            "/v1/customers",
            "/v1/motors",
        ];

        async Task CallAsync(string method, string path, string body = null) =>
            (await http.CallAsync(method, path, body)).As<JsonNode>();
    }
}
