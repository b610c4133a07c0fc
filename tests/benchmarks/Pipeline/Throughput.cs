using System.Diagnostics;
using GearQuote.Benchmarks.Targets;
using GearQuote.Platform.Configuration;

namespace GearQuote.Benchmarks.Pipeline;

/// <summary>Runs the pipeline and the baseline flat out, in alternating rounds of so many orders.</summary>
internal sealed class Throughput(Contest contest, int orders)
{
    private const double Target = 0.55;

    /// <summary>Long enough for both sides' hot code to be compiled in its final form.</summary>
    public async Task WarmUpAsync()
    {
        await contest.Idle.FlatOutAsync(2 * orders);
        await RateAsync();
    }

    /// <summary>Orders a second. The clock runs until orders is idle, so that announcing them counts too.</summary>
    public async Task<double> RateAsync()
    {
        var door = contest.Pipeline[ServiceName.Orders].Process;
        var clock = Stopwatch.StartNew();
        await contest.Real.FlatOutAsync(orders);
        while (true)
        {
            var elapsed = clock.Elapsed;
            var used = door.ProcessorTime;
            await Task.Delay(200);
            if (door.ProcessorTime - used <= TimeSpan.FromMilliseconds(20))
            {
                return orders / elapsed.TotalSeconds;
            }
        }
    }

    public async Task CompareAsync(int rounds, Scorecard scorecard)
    {
        List<(double Real, double Baseline)> rates = [];
        var before = ProcessorTimes();
        while (rates.Count < rounds)
        {
            var real = await RateAsync();
            var baseline = await contest.Idle.FlatOutAsync(orders);
            rates.Add((real, baseline));
        }

        var ours = rates.Average(round => round.Real);
        var theirs = rates.Average(round => round.Baseline);
        var each = string.Join(", ", rates.Select(round => $"{round.Real:F0} of {round.Baseline:F0}"));
        scorecard.Report(
            "Throughput",
            $"{ours:F0} orders/s against {theirs:F0}: {ours / theirs:P0} (rounds {each})",
            $"at least {Target:P0}",
            ours >= Target * theirs
        );

        var costs = ProcessorTimes()
            .Select(now => $"{now.Key} {(now.Value - before[now.Key]).TotalMilliseconds / (rounds * orders):F2} ms");
        Console.WriteLine($"Processor time per order: {string.Join(", ", costs)}");
    }

    private Dictionary<string, TimeSpan> ProcessorTimes()
    {
        var times = contest.Pipeline.Servers.ToDictionary(
            server => server.Name,
            server => server.Process.ProcessorTime
        );
        times["the baseline's four"] = contest.Ring.ProcessorTime;
        return times;
    }
}
