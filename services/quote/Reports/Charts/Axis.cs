namespace GearQuote.Quote.Reports.Charts;

/// <summary>A range that holds 0 and all its values, and ends on round ticks.</summary>
internal sealed record Axis(string Title, double Low, double High, double Step)
{
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    public IEnumerable<double> Ticks =>
        Enumerable.Range(0, (int)Math.Round((High - Low) / Step) + 1).Select(tick => Low + (tick * Step));

    public static Axis Around(string title, IEnumerable<double> values, int mostSteps)
    {
        double[] all = [0, .. values];
        var span = all.Max() - all.Min();
        if (span < 1e-9)
        {
            return new Axis(title, 0, 1, 1);
        }

        var decade = Math.Pow(10, Math.Floor(Math.Log10(span / mostSteps)));
        var step = decade * RoundSteps.FirstOrDefault(round => round * decade * mostSteps >= span, 10);
        return new Axis(title, Math.Floor(all.Min() / step) * step, Math.Ceiling(all.Max() / step) * step, step);
    }

    /// <summary>0 at the low end, and 1 at the high one.</summary>
    public double ShareOf(double value) => (value - Low) / (High - Low);
}
