using GearQuote.Contracts;

namespace GearQuote.Loads.Trains;

/// <summary>Which line drives which. A link with a problem is left out, so those that remain end somewhere.</summary>
internal sealed class TrainLinks
{
    /// <summary>Each part holds the whole load again, so this bounds the size of an order's results.</summary>
    public const int MostLines = 12;

    private readonly IReadOnlyList<LineParticulars> lines;
    private readonly int?[] driven;
    private readonly SortedDictionary<int, string> problems = [];

    public TrainLinks(IReadOnlyList<LineParticulars> lines)
    {
        this.lines = lines;
        driven = new int?[lines.Count];
        Link();
        CutLoops();
        CutSecondDrivers();
        CutLongTrains();
    }

    /// <summary>Why a line's <c>drives</c> cannot be used, by the line's place.</summary>
    public IReadOnlyDictionary<int, string> Problems => problems;

    public static bool AreIn(IReadOnlyList<LineParticulars> lines) => lines.Any(Drives);

    public static bool Drives(LineParticulars line) => !string.IsNullOrWhiteSpace(line.Drives);

    public static IEnumerable<FieldProblem> Check(IReadOnlyList<LineParticulars> lines) =>
        AreIn(lines)
            ? new TrainLinks(lines).Problems.Select(each => new FieldProblem($"lines[{each.Key}].drives", each.Value))
            : [];

    /// <summary>The places of all lines, in slices of up to so many that part no train.</summary>
    public static List<List<int>> Slices(IReadOnlyList<LineParticulars> lines, int most)
    {
        List<List<int>> slices = [];
        foreach (var train in new TrainLinks(lines).Trains())
        {
            if (slices.Count == 0 || slices[^1].Count + train.Count > most)
            {
                slices.Add([]);
            }

            slices[^1].AddRange(train);
        }

        return slices;
    }

    /// <summary>The place of the line that this one drives.</summary>
    public int? DrivenBy(int place) => driven[place];

    /// <summary>The places of the lines that end in the same part. A line on its own is a train of one.</summary>
    public List<List<int>> Trains() =>
        [.. Enumerable.Range(0, lines.Count).GroupBy(LastOf).Select(train => train.ToList())];

    private int LastOf(int place)
    {
        while (driven[place] is { } next)
        {
            place = next;
        }

        return place;
    }

    private void Link()
    {
        Dictionary<string, int> places = [];
        foreach (var (place, line) in lines.Index())
        {
            places.TryAdd(line.Id?.Trim() ?? "", place);
        }

        foreach (var (place, line) in lines.Index().Where(each => Drives(each.Item)))
        {
            if (places.TryGetValue(line.Drives!.Trim(), out var target))
            {
                driven[place] = target;
            }
            else
            {
                problems[place] = "No line has the id that this line is said to drive.";
            }
        }
    }

    private void CutLoops()
    {
        foreach (var place in Enumerable.Range(0, lines.Count).Where(IsInLoop).ToList())
        {
            Cut(place, "The line drives itself, directly or through others. A train must end in one last part.");
        }
    }

    private bool IsInLoop(int start)
    {
        var place = driven[start];
        for (var steps = 0; place is not null && place != start && steps < lines.Count; steps++)
        {
            place = driven[place.Value];
        }

        return place == start;
    }

    /// <summary>Optional lines may stand beside a driver, as alternatives to it. Each gets the whole load.</summary>
    private void CutSecondDrivers()
    {
        HashSet<int> taken = [];
        for (var place = 0; place < lines.Count; place++)
        {
            if (lines[place].Optional == true || driven[place] is not { } target)
            {
                continue;
            }

            var isFirst = taken.Add(target);
            if (!isFirst)
            {
                Cut(place, "Another line drives the same line. Only an optional line may stand beside it.");
            }
        }
    }

    private void CutLongTrains()
    {
        foreach (var train in Trains().Where(train => train.Count > MostLines))
        {
            foreach (var place in train.Where(place => driven[place] is not null))
            {
                Cut(place, $"A train has at most {MostLines} lines.");
            }
        }
    }

    private void Cut(int place, string problem)
    {
        driven[place] = null;
        problems[place] = problem;
    }
}
