using System.Net;
using System.Text;
using GearQuote.Testing;
using static GearQuote.EndToEnd.Tests.Admission.Bodies;

namespace GearQuote.EndToEnd.Tests.Admission;

public sealed class SmallHeapTests(SmallHeapServer server) : IClassFixture<SmallHeapServer>
{
    private const string Orders = "POST /v1/orders";
    private const string Imports = "POST /v1/imports?dryRun=true";
    private const string Prices = "PUT /v1/price-lists/a";
    private const string Articles = "PUT /v1/cross-references?customer=C";
    private const string Editions = "POST /v1/catalog/editions/check";

    private const string Order = """{"customer":"C","reference":"R","currency":"EUR","lines":[""";
    private const string Line = """{"typeCode":"K","quantity":1}""";
    private const string Header = "customer,reference,currency,typeCode,quantity";
    private const string Message = "UNB+UNOC:3+S+R'UNH+1+ORDERS:D:96A:UN'";
    private const string Edition = "{\"files\":[{\"path\":\"a.csv\",\"text\":\"";

    private static readonly string Escaped = new('<', 200);

    private static readonly Dictionary<string, Case> Cases = new()
    {
        ["an order of 550,000 lines"] = new(Orders, 400, "1 to 1000 lines", () =>
            Repeated(Order, $"{Line},", $"{Line}]}}", 16)
        ),
        ["an order of numbers"] = new(Orders, 400, "must be an object", () => Repeated(Order, "1,", "1]}", 16)),
        ["an order of one text"] = new(Orders, 400, "far too long", () => Repeated("{\"customer\":\"", "<", "\"}", 16)),
        ["a trace of 300,000 samples"] = new("POST /v1/selections", 400, "far too many", () =>
            Numbered("""{"application":{"trace":[""", Sample, $"{Sample(0)}0]}}}}", 300_000)
        ),
        ["CSV of commas"] = new(Imports, 422, "no column", () => Repeated("", ",", "", 49)),
        ["CSV of wide rows"] = new(Imports, 422, "million cells", () =>
            Repeated($"{Header}\n", $"a{new string(',', 499)}x\n", "", 20)
        ),
        ["CSV of one row"] = new(Imports, 422, "500 columns", () => Repeated($"{Header}\n", "x,", "", 49)),
        ["CSV of 550,000 lines"] = new(Imports, 422, "250000 lines", () => Numbered($"{Header}\n", Row, "", 550_000)),
        ["JSON of empty orders"] = new(Imports, 422, "far more values", () => Repeated("[", "{},", "{}]", 49)),
        ["JSON of one text"] = new(Imports, 422, "far longer", () => Repeated("{\"customer\":\"", "x", "\"}", 49)),
        ["XML of one text"] = new(Imports, 422, "at most 100", () => Repeated("<Order><ID>", "x", "</ID></Order>", 49)),
        ["XML of one section"] = new(Imports, 422, "CDATA", () => Repeated("<Order><![CDATA[", "x", "]]></Order>", 49)),
        ["XML of new names"] = new(Imports, 422, "different names", () =>
            Numbered("<Order>", at => $"<OrderLine><a{at}/></OrderLine>", "", 200_000)
        ),
        ["EDIFACT of lines"] = new(Imports, 422, "250000 lines", () => Repeated(Message, "LIN'", "", 49)),
        ["XLSX of one cell"] = new(Imports, 422, "far longer", () =>
            Workbook("<row><c t='str'><v>", at => $"{at}xxxxxxxxxx", "</v></c></row>", 1_000_000)
        ),
        ["XLSX of one row"] = new(Imports, 422, "500 columns", () => Workbook("<row>", Cells, "</row>", 200_000)),
        ["prices of terms"] = new(Prices, 400, "one currency", () =>
            Repeated("currency,EUR\n", "currency,USD\n", "", 12)
        ),
        ["prices as JSON"] = new(Prices, 400, "far too many", () =>
            Repeated("""{"prices":[""", """{"product":"K"},""", "", 20)
        ),
        ["prices of escapes"] = new(Prices, 400, "larger than 8 MB", () =>
            Numbered("product,price,currency\n", at => $"{at}{Escaped[..190]},1,EUR\n", "", 99_000)
        ),
        ["articles as CSV"] = new(Articles, 400, "at most", () =>
            Numbered("article,typeCode\n", at => $"{at},{Escaped}\n", "", 200_000)
        ),
        ["articles as JSON"] = new(Articles, 400, "at most", () =>
            Numbered("""{"articles":[""", Article, """{"article":"a","typeCode":"K"}]}""", 200_000)
        ),
        ["articles of options"] = new(Articles, 400, "such entries", () =>
            Repeated("""{"articles":[""", ArticleWithOptions(), "", 49)
        ),
        ["an edition of one file"] = new(Editions, 413, "a file has at most", () =>
            Repeated(Edition, "<", "\"}]}", 11)
        ),
    };

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public async Task A_body_past_a_limit_is_refused_with_its_reason(string name)
    {
        var refusal = Cases[name];

        var answer = await server.SendAsync(refusal.Call, refusal.Body());

        Assert.Equal(refusal.Status, (int)answer.Status);
        Assert.Contains(refusal.Reason, answer.Text);
        await server.AssertWellAsync();
    }

    [Fact]
    public async Task Many_large_bodies_at_once_are_each_refused_for_their_content_or_told_to_come_again()
    {
        var body = Cases["an order of 550,000 lines"].Body();

        var three = await Task.WhenAll(Enumerable.Range(0, 3).Select(_ => server.SendAsync(Orders, body)));
        var forty = await Task.WhenAll(Enumerable.Range(0, 40).Select(_ => SendChunkedAsync()));

        Assert.All(three, answer => Assert.Equal(HttpStatusCode.BadRequest, answer.Status));
        Assert.All(forty, status => Assert.Contains(status, new[] { 400, 503 }));
        await server.AssertWellAsync();

        async Task<int> SendChunkedAsync()
        {
            using var upload = await Upload.BeginAsync(new Uri(server.Server.Http.BaseAddress, "/v1/orders"), null);
            await upload.SendSpacesAsync(15 << 20);
            await upload.SendAsync("");
            return await upload.Status;
        }
    }

    [Fact]
    public async Task A_file_of_the_most_lines_with_an_unused_column_is_read_while_checkouts_go_on()
    {
        var note = new string('n', 100);
        var file = Numbered($"{Header},label\n", at => $"C,R{at / 10},EUR,K402AG0560ME20,1,{note}\n", "", 250_000);

        var import = server.SendAsync(Imports, file, isChunked: true);
        while (!import.IsCompleted)
        {
            await server.AssertWellAsync();
            await Task.WhenAny(import, Task.Delay(200));
        }

        var answer = (await import).Json;
        Assert.Equal(250_000, answer["orders"].AsArray().Sum(order => order["lines"].AsArray().Count));
        Assert.Equal("The column is not used.", (string)Assert.Single(answer["problems"].AsArray())["message"]);
    }

    private static string Row(int at) => $"C,R{at / 10},EUR,K402AG0560ME20,1\n";

    private static string Sample(int at) => $$"""{"timeSeconds":{{at}},"speedRpm":30,"torqueNm":9},""";

    private static string Article(int at) => $$"""{"article":"{{at}}","typeCode":"{{Escaped}}"},""";

    private static string ArticleWithOptions()
    {
        var options = string.Join(',', Enumerable.Range(0, 200).Select(name => $"\"{name}\":1"));
        return $$"""{"article":"a","typeCode":"K","options":{ {{options}} } },""";
    }

    private static string Cells(int at) => $"<c><v>{at}</v></c>{new StringBuilder().Insert(0, "<c/>", 50)}";

    private sealed record Case(string Call, int Status, string Reason, Func<byte[]> Body);
}
