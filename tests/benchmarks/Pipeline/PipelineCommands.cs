using System.CommandLine;
using System.Globalization;
using GearQuote.Benchmarks.Targets;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Pipeline;

/// <summary>The measurements that need processes and a broker, and so run outside BenchmarkDotNet.</summary>
internal static class PipelineCommands
{
    private const string ThroughputCommand = "throughput";

    public static bool Handles(string[] args) =>
        args is [PipelineBenchmark.Command or ThroughputCommand or BaselineNode.Command, ..];

    public static async Task<int> RunAsync(string[] args)
    {
        if (args is [BaselineNode.Command, .. var rest])
        {
            await BaselineNode.RunAsync(rest);
            return 0;
        }

        RootCommand commands = [Pipeline(), ThroughputAlone()];
        return await commands.Parse(args).InvokeAsync();
    }

    private static Command Pipeline()
    {
        var orders = new Option<int>("--orders")
        {
            DefaultValueFactory = _ => 100_000,
            Description = "Orders to place, and lines to import.",
        };
        var command = new Command(PipelineBenchmark.Command, "Measures the pipeline against do-nothing consumers.")
        {
            orders,
        };
        command.SetAction(
            (call, _) => Broker.IsAvailable ? PipelineBenchmark.RunAsync(call.GetValue(orders)) : NoBroker()
        );
        return command;
    }

    private static Command ThroughputAlone()
    {
        var orders = new Option<int>("--orders") { DefaultValueFactory = _ => 10_000, Description = "In each round." };
        var rounds = new Option<int>("--rounds") { DefaultValueFactory = _ => 3 };
        var command = new Command(ThroughputCommand, "Measures the pipeline's throughput alone.") { orders, rounds };
        command.SetAction(
            (call, _) => Broker.IsAvailable ? CompareAsync(call.GetValue(orders), call.GetValue(rounds)) : NoBroker()
        );
        return command;
    }

    private static async Task<int> CompareAsync(int orders, int rounds)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        await using var contest = await Contest.StartAsync();
        var throughput = new Throughput(contest, orders);
        var scorecard = new Scorecard();
        await throughput.WarmUpAsync();
        await throughput.RateAsync();
        Console.WriteLine("Warmed up.");
        await throughput.CompareAsync(rounds, scorecard);
        return scorecard.ExitStatus;
    }

    private static async Task<int> NoBroker()
    {
        await Console.Error.WriteLineAsync(Broker.Missing);
        return 2;
    }
}
