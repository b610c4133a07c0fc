using System.Diagnostics;
using System.Globalization;
using System.Text;
using GearQuote.Benchmarks.Targets;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Pipeline;

/// <summary>
/// Measures the five processes on RabbitMQ against the baseline in one run, and prints each figure beside its target.
/// </summary>
internal sealed class PipelineBenchmark(Contest contest, Scorecard scorecard, int orders)
{
    public const string Command = "pipeline";

    private const int Rounds = 3;

    private readonly Deployment pipeline = contest.Pipeline;
    private readonly Load real = contest.Real;
    private readonly Load baseline = contest.Idle;

    private int Tenth => orders / 10;

    /// <summary>Thirty seconds in a full run.</summary>
    private TimeSpan Window => TimeSpan.FromSeconds(Math.Max(6, 30.0 * orders / 100_000));

    /// <summary>The exit status is 1 if a figure misses its target.</summary>
    public static async Task<int> RunAsync(int orders)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        await using var contest = await Contest.StartAsync();
        var scorecard = new Scorecard();
        await new PipelineBenchmark(contest, scorecard, orders).MeasureAsync();
        return scorecard.ExitStatus;
    }

    private async Task MeasureAsync()
    {
        var throughput = new Throughput(contest, Tenth);
        await throughput.WarmUpAsync();
        var early = await throughput.RateAsync();
        var earlyMb = Megabytes(process => process.ResidentBytes);
        await throughput.CompareAsync(Rounds, scorecard);
        await LatencyAsync();
        await real.FlatOutAsync(Math.Max(0, orders - Tenth - real.Sent));
        var late = await throughput.RateAsync();
        var lateMb = Megabytes(process => process.ResidentBytes);
        scorecard.Report(
            $"Time per order after {Tenth} and at {orders}",
            $"{1000 / early:F2} ms, {1000 / late:F2} ms",
            "flat: within 20 %",
            early / late <= 1.2
        );
        scorecard.Report(
            "Memory at the same points",
            string.Join(", ", earlyMb.Zip(lateMb, (a, b) => $"{a.Name} {a.Mb:F0} to {b.Mb:F0} MB")),
            "flat: within 20 %",
            earlyMb.Zip(lateMb).All(pair => pair.Second.Mb <= 1.2 * pair.First.Mb)
        );
        var files = new DirectoryInfo(pipeline.DataFolder).GetFiles("*.db");
        var sizes = files.Select(file => $"{file.Name} {file.Length / real.Sent} B");
        Console.WriteLine($"Stored per order: {string.Join(", ", sizes)}");
        await ImportAsync();
        var peaks = Megabytes(process => process.PeakResidentBytes);
        scorecard.Report(
            "Peak memory",
            string.Join(", ", peaks.Select(peak => $"{peak.Name} {peak.Mb:F0} MB")),
            "each under 250 MB",
            peaks.All(peak => peak.Mb < 250)
        );
    }

    private async Task LatencyAsync()
    {
        Latencies ours = new([]),
            theirs = new([]);
        for (var round = 0; round < Rounds; round++)
        {
            ours += await Load.SteadyAsync(real.OrderAsync, 50, Task.Delay(Window / Rounds));
            theirs += await Load.SteadyAsync(baseline.OrderAsync, 50, Task.Delay(Window / Rounds));
        }

        scorecard.Report(
            "Submission to quote at 50 orders/s",
            $"{ours} against {theirs}: {ours.P99 / theirs.P99:F1} times",
            "p99 at most 3 times",
            ours.P99 <= 3 * theirs.P99
        );
    }

    /// <summary>
    /// A checkout is a cart check and then the order. The file has as many lines as the run has orders, ten to an
    /// order, and no two with the same load.
    /// </summary>
    private async Task ImportAsync()
    {
        async Task CheckOutAsync()
        {
            await real.CheckAsync();
            await real.OrderAsync();
        }

        var file = new StringBuilder(
            "customer,reference,currency,typeCode,quantity,mountingPosition,speedRpm,torqueNm\n"
        );
        for (var line = 0; line < orders; line++)
        {
            var load = $"{20 - (line % 997 / 100.0):F2},{140 - (100.0 * line / orders):F5}";
            var row = $"C-2002,F-{line / 10},EUR,{SampleLines.Passing.TypeCode},{1 + (line % 7)},EL1,{load}";
            file.Append(row).Append('\n');
        }

        await Load.SteadyAsync(CheckOutAsync, 100, Task.Delay(Window / 3));
        var quiet = await Load.SteadyAsync(CheckOutAsync, 20, Task.Delay(Window));
        using var http = new HttpClient { BaseAddress = pipeline.Http.BaseAddress, Timeout = Timeout.InfiniteTimeSpan };
        using var body = new StringContent(file.ToString(), Encoding.UTF8, "text/csv");
        var clock = Stopwatch.StartNew();
        var import = http.PostAsync("/v1/imports?wait=120&report=csv", body);
        var busy = await Load.SteadyAsync(CheckOutAsync, 20, import);
        using var answer = (await import).EnsureSuccessStatusCode();
        var quoted = (await answer.Content.ReadAsStringAsync())
            .Split('\n')
            .Count(row => row.Contains("quoted", StringComparison.Ordinal));
        scorecard.Report(
            $"Checkouts while {quoted} lines are imported and quoted in {clock.Elapsed.TotalSeconds:F0} s",
            $"{busy} against a quiet {quiet}: {busy.P99 / quiet.P99:F1} times",
            "p99 at most 5 times",
            quoted == orders && busy.P99 <= 5 * quiet.P99
        );
    }

    private List<(string Name, double Mb)> Megabytes(Func<ChildProcess, long> bytes) =>
        [.. pipeline.Servers.Select(server => (server.Name, bytes(server.Process) / 1e6))];
}
