using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using System.Text.RegularExpressions;
using GearQuote.Formats.Tables;
using GearQuote.Testing;
using static System.FormattableString;

namespace GearQuote.Benchmarks.Importing;

/// <summary>
/// Imports a file and one ten times its size, each into a fresh all-in-one server, until every order has its result.
/// </summary>
internal static partial class ImportBenchmark
{
    private const int LinesPerOrder = 10;

    public static Command Create()
    {
        var lines = new Option<int>("--lines")
        {
            DefaultValueFactory = _ => 100_000,
            Description = "The lines of the larger file.",
        };
        var format = new Option<string>("--format") { DefaultValueFactory = _ => "csv" }.AcceptOnlyFromAmong(
            "csv",
            "xlsx"
        );
        var against = new Option<FileInfo>("--against")
        {
            Description = "The gearquote.dll of another release, which then imports the larger file too.",
        };
        var command = new Command("import", "Measures how an import's time and memory grow with its size.")
        {
            lines,
            format,
            against,
        };
        command.SetAction(
            async (call, _) =>
            {
                var small = await ImportAsync(call.GetValue(lines) / 10, call.GetValue(format)!);
                var large = await ImportAsync(call.GetValue(lines), call.GetValue(format)!);
                Console.WriteLine(Invariant($"Ten times the lines take {large / small:F1} times as long."));
                if (call.GetValue(against) is { } release)
                {
                    var other = await ImportIntoAsync(release, call.GetValue(lines), call.GetValue(format)!);
                    Console.WriteLine(Invariant($"This build takes {large / other:F2} times as long as the other."));
                }
            }
        );
        return command;
    }

    private static async Task<double> ImportAsync(int lines, string format)
    {
        await using var server = Deployment.Embedded(
            "--demo",
            "--GearQuote:WarmUp=true",
            "--Logging:LogLevel:GearQuote=Warning"
        );
        await server.StartAsync();
        return await MeasureAsync(server.Http.BaseAddress!, server.Servers[0].Process, lines, format);
    }

    /// <summary>The other release runs under its own runtime settings.</summary>
    private static async Task<double> ImportIntoAsync(FileInfo release, int lines, string format)
    {
        using var data = new TempFolder();
        string[] arguments =
        [
            release.FullName,
            "serve",
            "--demo",
            "--urls",
            "http://127.0.0.1:0",
            "--Logging:LogLevel:GearQuote=Warning",
        ];
        using var server = new ChildProcess("dotnet", arguments, data.Path);
        await Eventually.TrueAsync(() => Address().IsMatch(server.Output));
        return await MeasureAsync(new Uri(Address().Match(server.Output).Value), server, lines, format);
    }

    [GeneratedRegex(@"http://127\.0\.0\.1:[1-9][0-9]*")]
    private static partial Regex Address();

    private static async Task<double> MeasureAsync(Uri address, ChildProcess server, int lines, string format)
    {
        using var file = new MemoryStream();
        await (
            format == "csv"
                ? Spreadsheets.WriteCsvAsync(file, Rows(lines).ToAsyncEnumerable())
                : Spreadsheets.WriteXlsxAsync(file, Rows(lines).ToAsyncEnumerable())
        );
        using var http = new HttpClient { BaseAddress = address, Timeout = Timeout.InfiniteTimeSpan };

        var clock = Stopwatch.StartNew();
        using var response = await http.PostAsync("/v1/imports?wait=120", new ByteArrayContent(file.ToArray()));
        var seconds = clock.Elapsed.TotalSeconds;

        var answer = await JsonSerializer.DeserializeAsync<Answer>(
            await response.EnsureSuccessStatusCode().Content.ReadAsStreamAsync(),
            JsonSerializerOptions.Web
        );
        var outcomes = string.Join(
            ", ",
            answer!.Orders.CountBy(order => order.Status).Select(status => Invariant($"{status.Value} {status.Key}"))
        );
        var peakMb = server.PeakResidentBytes / 1e6;
        Console.WriteLine(Invariant($"{lines} lines of {format}: {seconds:F1} s, peak {peakMb:F0} MB ({outcomes})"));
        return answer.Orders.Count == lines / LinesPerOrder
            ? seconds
            : throw new InvalidOperationException("Not every order was imported.");
    }

    /// <summary>Seeded codes of the K series with light loads that all differ. One line in 100 has a slip.</summary>
    private static IEnumerable<object?[]> Rows(int count)
    {
        var random = new Random(1);
        var codes = ValidCodes
            .BySeries[ShippedEdition.Value.FindSeries("K")!]
            .Where(product => product.Number("i") is > 10 and < 50)
            .Select(product => product.Code)
            .ToArray();
        return Enumerable
            .Range(0, count)
            .Select(line =>
            {
                var (order, code) = (line / LinesPerOrder, codes[random.Next(codes.Length)]);
                return new object?[]
                {
                    Invariant($"C-{order % 200}"),
                    Invariant($"PO-{order}"),
                    "EUR",
                    line % 100 == 0 ? ValidCodes.Slip(code, "doubled", random) : code,
                    1 + (line % 7),
                    "EL1",
                    20 - (line % 997 / 100.0),
                    Math.Round(40 - (20.0 * line / count), 5),
                };
            })
            .Prepend([
                "customer",
                "reference",
                "currency",
                "typeCode",
                "quantity",
                "mountingPosition",
                "speedRpm",
                "torqueNm",
            ]);
    }

    private sealed record Answer(List<Outcome> Orders);

    private sealed record Outcome(string Status);
}
