using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using GearQuote.Benchmarks.Targets;
using GearQuote.Contracts;

namespace GearQuote.Benchmarks.Validation;

/// <summary>Has this build and another judge the same mistyped and valid lines, in one process and in turn.</summary>
internal static class SlipBenchmark
{
    private const int MistypedLines = 2000;
    private const int Rounds = 30;

    public static Command Create()
    {
        var against = new Option<FileInfo>("--against") { Description = "The other's gearquote.dll.", Required = true };
        var command = new Command("slips", "Measures a mistyped and a valid line against another release.") { against };
        command.SetAction(call => Run(call.GetRequiredValue(against).DirectoryName!));
        return command;
    }

    private static int Run(string otherFolder)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        var ours = new LoadedValidator(AppContext.BaseDirectory);
        var theirs = new LoadedValidator(otherFolder);
        var scorecard = new Scorecard();
        Compare("A mistyped line", ValidationBenchmarks.Mistyped(MistypedLines), mostShare: 0.5);

        // Release 0.1 took 1.8 µs where the target was 2.
        var valid = Array.FindAll(ValidationBenchmarks.Valid(new Random(1)), theirs.Passes);
        Compare("A valid line", valid, mostShare: 1.1);
        return scorecard.ExitStatus;

        void Compare(string name, OrderLine[] lines, double mostShare)
        {
            var own = new Runner(ours, lines);
            var other = new Runner(theirs, lines);
            for (var round = 0; round < Rounds; round++)
            {
                own.Run();
                other.Run();
            }

            var differing = own.Results().Zip(other.Results()).Count(pair => pair.First != pair.Second);
            Console.WriteLine($"The two builds answer {differing} of {lines.Length} lines differently.");
            var share = own.Microseconds / other.Microseconds;
            var figure = $"{own.Microseconds:F1} µs against {other.Microseconds:F1} µs: {share:P0}";
            scorecard.Report(name, figure, $"at most {mostShare:P0}", share <= mostShare);
        }
    }

    private sealed class Runner
    {
        private readonly LoadedValidator validator;
        private readonly object[] lines;
        private readonly List<double> rounds = [];

        public Runner(LoadedValidator validator, OrderLine[] given)
        {
            this.validator = validator;
            lines = Array.ConvertAll(given, validator.Adopt);
        }

        /// <summary>For a line, once the first half of the rounds has warmed the code up.</summary>
        public double Microseconds => rounds[(rounds.Count / 2)..].Median() / lines.Length;

        public void Run()
        {
            var clock = Stopwatch.StartNew();
            foreach (var line in lines)
            {
                validator.Validate(line);
            }

            rounds.Add(clock.Elapsed.TotalMicroseconds);
        }

        public IEnumerable<string> Results() =>
            lines.Select(line => JsonSerializer.Serialize(validator.Validate(line), ContractJson.Options));
    }
}
