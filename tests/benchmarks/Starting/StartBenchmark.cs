using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using GearQuote.Benchmarks.Targets;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Starting;

/// <summary>Times what a user waits for from a cold start, in turn with another release.</summary>
internal static class StartBenchmark
{
    private const int Runs = 15;
    private const double Target = 0.6;

    private static readonly string[][] Calls =
    [
        ["check", "K402AG0560ME20"],
        ["check", "K402AG0565ME20", "--speed", "30", "--torque", "140"],
        ["select", "--speed", "30", "--torque", "140"],
        ["select", "--speed", "30", "--torque", "2000", "--demo"],
    ];

    public static Command Create()
    {
        var program = new Argument<FileInfo>("PROGRAM") { Description = "A published or installed gearquote." };
        var against = new Option<FileInfo>("--against") { Description = "That of release 0.1.", Required = true };
        var command = new Command("start", "Measures check, select, and a server's start and first selection.")
        {
            program,
            against,
        };
        command.SetAction(
            (call, _) => RunAsync(call.GetRequiredValue(program).FullName, call.GetRequiredValue(against).FullName)
        );
        return command;
    }

    private static async Task<int> RunAsync(string program, string release)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var scorecard = new Scorecard();
        foreach (var call in Calls)
        {
            List<double> ours = [];
            List<double> theirs = [];
            while (ours.Count < Runs)
            {
                ours.Add(await SecondsOfAsync(program, call));
                theirs.Add(await SecondsOfAsync(release, call));
            }

            var share = ours.Median() / theirs.Median();
            var figure = $"{ours.Median():F2} s against {theirs.Median():F2} s: {share:P0}";
            scorecard.Report(string.Join(' ', call), figure, $"at most {Target:P0}", share <= Target);
        }

        await FirstSelection.CompareAsync(program, release, scorecard);
        return scorecard.ExitStatus;
    }

    private static async Task<double> SecondsOfAsync(string program, string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = new ChildProcess(program, arguments, Path.GetTempPath());
        var status = await process.ExitStatusAsync();
        var seconds = clock.Elapsed.TotalSeconds;
        return status <= 1 ? seconds : throw new InvalidOperationException(process.Output);
    }
}
