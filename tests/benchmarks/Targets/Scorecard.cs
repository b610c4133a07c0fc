namespace GearQuote.Benchmarks.Targets;

/// <summary>Prints each figure beside its target.</summary>
internal sealed class Scorecard
{
    /// <summary>1 once a figure has missed its target.</summary>
    public int ExitStatus { get; private set; }

    public void Report(string what, string figure, string target, bool met)
    {
        if (!met)
        {
            ExitStatus = 1;
        }

        Console.WriteLine($"{(met ? "met   " : "MISSED")} {what}: {figure} [{target}]");
    }
}
