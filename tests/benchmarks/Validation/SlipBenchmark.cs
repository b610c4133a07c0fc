using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using GearQuote.Benchmarks.Targets;
using GearQuote.Contracts;

namespace GearQuote.Benchmarks.Validation;

/// <summary>Has this build and another judge the same mistyped lines, in one process and in turn.</summary>
internal static class SlipBenchmark
{
    private const int Lines = 2000;
    private const int Rounds = 30;

    public static Command Create()
    {
        var against = new Option<FileInfo>("--against") { Description = "The other's gearquote.dll.", Required = true };
        var command = new Command("slips", "Measures a mistyped line against another release.") { against };
        command.SetAction(call => Run(call.GetRequiredValue(against).DirectoryName!));
        return command;
    }

    private static int Run(string otherFolder)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var lines = ValidationBenchmarks.Mistyped(Lines);
        var ours = new Runner(AppContext.BaseDirectory, lines);
        var theirs = new Runner(otherFolder, lines);
        for (var round = 0; round < Rounds; round++)
        {
            ours.Run();
            theirs.Run();
        }

        var differing = ours.Results().Zip(theirs.Results()).Count(pair => pair.First != pair.Second);
        Console.WriteLine($"The two builds answer {differing} of {lines.Length} lines differently.");
        var share = ours.Milliseconds / theirs.Milliseconds;
        var figure = $"{ours.Milliseconds:F3} ms against {theirs.Milliseconds:F3} ms: {share:P0}";
        var scorecard = new Scorecard();
        scorecard.Report("A mistyped line", figure, "at most 50 %", share <= 0.5);
        return scorecard.ExitStatus;
    }

    private sealed class Runner
    {
        private readonly LoadedValidator validator;
        private readonly object[] lines;
        private readonly List<double> rounds = [];

        public Runner(string folder, OrderLine[] given)
        {
            validator = new LoadedValidator(folder);
            lines = Array.ConvertAll(given, validator.Adopt);
        }

        /// <summary>For a line, once the first half of the rounds has warmed the code up.</summary>
        public double Milliseconds => rounds[(rounds.Count / 2)..].Median() / lines.Length;

        public void Run()
        {
            var clock = Stopwatch.StartNew();
            foreach (var line in lines)
            {
                validator.Validate(line);
            }

            rounds.Add(clock.Elapsed.TotalMilliseconds);
        }

        public IEnumerable<string> Results() =>
            lines.Select(line => JsonSerializer.Serialize(validator.Validate(line), ContractJson.Options));
    }
}
