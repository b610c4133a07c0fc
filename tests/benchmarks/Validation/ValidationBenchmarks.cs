using BenchmarkDotNet.Attributes;
using GearQuote.Contracts;
using GearQuote.Testing;
using GearQuote.Validator.Lines;

namespace GearQuote.Benchmarks.Validation;

/// <summary>The whole of a line's validation, over a seeded sample of every series.</summary>
[MemoryDiagnoser]
public class ValidationBenchmarks
{
    private const int ValidLines = 10_000;
    private const int FaultyLines = 200;

    private LineValidator validator = null!;
    private OrderLine[] valid = [];
    private OrderLine[] faulty = [];

    [GlobalSetup]
    public void Sample()
    {
        validator = LineValidator.For(ShippedEdition.Value);
        valid = Valid(new Random(1));
        faulty = Mistyped(FaultyLines);
    }

    /// <summary>Reading, all rules, warnings and the decoded product.</summary>
    [Benchmark(Baseline = true, OperationsPerInvoke = ValidLines)]
    public int ValidCode() => valid.Count(line => validator.Validate(line).Validation!.Verdict == Verdict.Pass);

    /// <summary>A code with one slip: its findings, the values that would do, and its suggestions.</summary>
    [Benchmark(OperationsPerInvoke = FaultyLines)]
    public int SuggestionList() => faulty.Sum(line => validator.Validate(line).Validation!.Suggestions.Count);

    /// <summary>Lines with one slip that makes them invalid.</summary>
    internal static OrderLine[] Mistyped(int count)
    {
        var random = new Random(1);
        var judge = LineValidator.For(ShippedEdition.Value);
        var slipped = Valid(random).Select(line => line with { TypeCode = WithSlip(line.TypeCode) });
        return [.. slipped.Where(line => judge.Validate(line).Validation!.Suggestions.Count > 0).Take(count)];

        string WithSlip(string code) =>
            ValidCodes.Slip(code, ValidCodes.SlipKinds[random.Next(ValidCodes.SlipKinds.Count)], random);
    }

    internal static OrderLine[] Valid(Random random)
    {
        var bySeries = ValidCodes.BySeries.Select(codes => codes.ToArray()).ToArray();
        var series = Enumerable.Range(0, ValidLines).Select(index => bySeries[index % bySeries.Length]);
        return [.. series.Select(codes => ValidCodes.LineOf(codes[random.Next(codes.Length)]))];
    }
}
