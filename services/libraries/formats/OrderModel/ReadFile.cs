using GearQuote.Formats.Limits;

namespace GearQuote.Formats.OrderModel;

/// <summary>What a file holds. Its problems are those that reject no order.</summary>
internal sealed class ReadFile(string format)
{
    public const int MostLines = 250_000;

    private readonly HeapGuard guard = new();
    private int lines;

    public string Format { get; } = format;

    /// <summary>What was assumed in reading it.</summary>
    public List<string> Notes { get; } = [];

    public List<ReadOrder> Orders { get; } = [];

    public List<ImportProblem> Problems { get; } = [];

    public bool IsEmpty => Orders.Count == 0 && Problems.Count == 0;

    /// <summary>Counts a line or an empty order, so that no file can fill the memory.</summary>
    /// <exception cref="UnreadableFileException">The file has too many.</exception>
    public void Count()
    {
        guard.Check();
        lines++;
        if (lines > MostLines)
        {
            throw new UnreadableFileException($"The file has more than {MostLines} lines. Split it.");
        }
    }

    public void Add(ReadOrder order)
    {
        if (order.Lines.Count == 0)
        {
            Count();
        }

        Orders.Add(order);
    }

    public void Warn(string location, string message) => Note(ImportProblem.Warning(location, message));

    public ReadFile With(string location, string problem)
    {
        Note(new ImportProblem(location, problem));
        return this;
    }

    /// <summary>
    /// Refuses a file whose orders fit in memory, but whose answer would not. That repeats each order and each fault,
    /// and turns properties into options and loads.
    /// </summary>
    public void ExpectAnswer()
    {
        var bytes = 0L;
        foreach (var order in Orders)
        {
            bytes += 400 + (400L * (order.Problems.Count + order.Remarks.Count));
            bytes += order.Lines.Sum(line => 400L * line.Remarks.Count);
            bytes += order.Lines.Sum(line => 50 + (400L * line.Problems.Count) + (250L * line.Properties.Count));
        }

        HeapGuard.Expect(bytes);
    }

    private void Note(ImportProblem problem)
    {
        guard.Check();
        if (Problems.Count >= MostLines)
        {
            var first = $"{Problems[0].Location}: {Problems[0].Message}";
            throw new UnreadableFileException($"The file has more than {MostLines} problems. The first is in {first}");
        }

        Problems.Add(problem);
    }
}
