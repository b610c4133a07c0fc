namespace GearQuote.Benchmarks.Targets;

internal static class Samples
{
    public static double Median(this IReadOnlyList<double> samples) => samples.Order().ElementAt(samples.Count / 2);
}
