using System.Diagnostics;
using System.Text;
using GearQuote.Benchmarks.Targets;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Starting;

/// <summary>Starts all-in-one servers on empty stores, and selects over HTTP as soon as each is ready.</summary>
internal static class FirstSelection
{
    private const int Starts = 5;
    private const int LaterOnes = 400;

    /// <summary>It is none of the requests that a server tries by itself.</summary>
    private const string Request = """
        { "application": { "ambientC": 30, "phases": [
            { "seconds": 0.4, "speedRpm": 15, "torqueNm": 350, "radialForceN": 3000 },
            { "seconds": 3, "speedRpm": 30, "torqueNm": 140 }, { "seconds": 2, "speedRpm": 0, "torqueNm": 0 } ] } }
        """;

    public static async Task CompareAsync(string program, string release, Scorecard scorecard)
    {
        List<Start> ours = [];
        List<Start> theirs = [];
        while (ours.Count < Starts)
        {
            ours.Add(await StartAsync(program));
            theirs.Add(await StartAsync(release));
        }

        var own = MediansOf(ours);
        var other = MediansOf(theirs);
        var ready = $"{own.ReadySeconds:F1} s against {other.ReadySeconds:F1} s";
        scorecard.Report("Server ready", ready, "at most 3 s", own.ReadySeconds <= 3);
        var times = own.FirstMs / own.LaterMs;
        scorecard.Report(
            "First selection, and a later one",
            $"{own.FirstMs:F0} and {own.LaterMs:F1} ms: {times:F1} times, "
                + $"against {other.FirstMs:F0} and {other.LaterMs:F1} ms",
            "at most 10 times",
            times <= 10
        );
    }

    private static Start MediansOf(List<Start> starts) =>
        new(
            starts.ConvertAll(start => start.ReadySeconds).Median(),
            starts.ConvertAll(start => start.FirstMs).Median(),
            starts.ConvertAll(start => start.LaterMs).Median()
        );

    private static async Task<Start> StartAsync(string program)
    {
        using var data = new TempFolder();
        var address = $"http://127.0.0.1:{Machine.FreePort()}";
        using var http = new HttpClient { BaseAddress = new Uri(address) };
        Dictionary<string, string> noPast = new() { ["GearQuote__Orders__DemoDays"] = "0" };

        var clock = Stopwatch.StartNew();
        using var server = new ChildProcess(program, ["serve", "--demo", "--urls", address], data.Path, noPast);
        await Eventually.TrueAsync(() => server.Output.Contains("listening", StringComparison.Ordinal));
        (await http.GetAsync("/health/ready")).EnsureSuccessStatusCode().Dispose();
        var readySeconds = clock.Elapsed.TotalSeconds;

        var first = await SelectAsync(http);
        List<double> later = [];
        while (later.Count < LaterOnes)
        {
            later.Add(await SelectAsync(http));
        }

        return new Start(readySeconds, first, later[(LaterOnes / 2)..].Median());
    }

    private static async Task<double> SelectAsync(HttpClient http)
    {
        using var body = new StringContent(Request, Encoding.UTF8, "application/json");
        var clock = Stopwatch.StartNew();
        using var answer = await http.PostAsync("/v1/selections", body);
        answer.EnsureSuccessStatusCode();
        return clock.Elapsed.TotalMilliseconds;
    }

    private sealed record Start(double ReadySeconds, double FirstMs, double LaterMs);
}
