using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Judging;

namespace GearQuote.Validator.Suggesting;

/// <summary>
/// Mends a code segment by segment: the nearest rating rows first, then whatever else their rules refuse.
/// </summary>
internal sealed class SegmentRepairs(Judgement judgement, Guesses guesses)
{
    private const int NearestRows = 10;
    private const int MostStepsPerRow = 40;

    private readonly Product typed = judgement.Typed;
    private readonly Series series = judgement.Typed.Series;
    private int steps;

    public void Run()
    {
        var sound = typed.Without(series.Segments.Where(segment => !segment.IsKey && IsFaulty(segment)));
        foreach (var (row, likelihood) in FindNearestRows().UnorderedItems)
        {
            steps = 0;
            Mend(sound.With(row), likelihood, changed: 0);
        }
    }

    private PriorityQueue<TableRow, double> FindNearestRows()
    {
        var ratings = series.Ratings;
        var likelihoods = new double[series.Rows.Count];
        likelihoods.AsSpan().Fill(1);
        if (judgement.Reading.StatedRatio is { } stated)
        {
            for (var row = 0; row < likelihoods.Length; row++)
            {
                likelihoods[row] = Likelihood.OfRatio(stated, ratings.Ratios[row]);
            }
        }

        for (var key = 0; key < ratings.Keys.Length; key++)
        {
            Weigh(likelihoods, key);
        }

        PriorityQueue<TableRow, double> nearest = new(NearestRows);
        var least = double.NegativeInfinity;
        for (var row = 0; row < likelihoods.Length; row++)
        {
            if (row < NearestRows)
            {
                nearest.Enqueue(series.Rows[row], likelihoods[row]);
            }
            else if (likelihoods[row] > least)
            {
                nearest.EnqueueDequeue(series.Rows[row], likelihoods[row]);
                nearest.TryPeek(out _, out least);
            }
        }

        return nearest;
    }

    /// <summary>Multiplies each row's likelihood by that of its value for one key.</summary>
    private void Weigh(double[] likelihoods, int key)
    {
        var segment = series.Ratings.Keys[key];
        var ofValue = OfEachValue(segment);
        var values = series.Ratings.ValuesByKey[key];
        var ratios = series.Ratings.Ratios;
        var asRatio = AsRatio(segment);
        for (var row = 0; row < likelihoods.Length; row++)
        {
            likelihoods[row] *= asRatio?.Means(ratios[row]) == true ? Likelihood.TrueRatio : ofValue[values[row]];
        }
    }

    private double[] OfEachValue(Choice key)
    {
        var isFaulty = IsFaulty(key);
        var likelihoods = new double[key.Values.Count];
        for (var index = 0; index < likelihoods.Length; index++)
        {
            likelihoods[index] = Of(key, key.Values[index], isFaulty);
        }

        return likelihoods;
    }

    private bool IsFaulty(Choice segment) =>
        judgement.FaultySegments.Contains(segment) || Completions.IsUnlisted(segment, typed.Chosen(segment));

    /// <summary>What was typed for a faulty segment, if it may be a true ratio.</summary>
    private TypedRatio? AsRatio(Choice key)
    {
        if (!IsFaulty(key) || typed.Chosen(key) is not { Text.Length: > 1, Number: { } number } value)
        {
            return null;
        }

        var point = value.Text.IndexOfAny(['.', ',']);
        var decimals = point < 0 ? 0 : value.Text.Length - point - 1;
        return new TypedRatio(number, decimals, isPadded: value.Text[0] == '0');
    }

    private void Mend(Product draft, double likelihood, ulong changed)
    {
        steps++;
        if (steps > MostStepsPerRow)
        {
            return;
        }

        var undecided = draft.FirstUndecidedSegment();
        var broken = undecided is null ? Rule.FirstBlocking(series.Rules, draft) : null;
        if (undecided is null && broken is null)
        {
            guesses.Add(draft, likelihood);
            return;
        }

        var suspects = undecided is null ? Suspects(broken!, changed) : [undecided];
        List<(Choice Segment, Cell Value, double Likelihood)> repairs = [];
        foreach (var segment in suspects)
        {
            var isFaulty = broken is null || broken.Target == segment;
            foreach (var value in OtherValues(segment, draft))
            {
                repairs.Add((segment, value, Of(segment, value, isFaulty)));
            }
        }

        foreach (var (segment, value, ofRepair) in repairs.OrderByDescending(repair => repair.Likelihood))
        {
            Mend(draft.With(segment, value), likelihood * ofRepair, changed | segment.DependsOn);
        }
    }

    /// <summary>The segments that have a say in the rule, pick no row, and have not been changed yet.</summary>
    private IEnumerable<Choice> Suspects(Rule broken, ulong changed) =>
        series.Segments.Where(segment => !segment.IsKey && (segment.DependsOn & broken.DependsOn & ~changed) != 0);

    /// <summary>The listed values; for a number, the nearest one that breaks no rule.</summary>
    private IEnumerable<Cell> OtherValues(Choice segment, Product draft)
    {
        if (segment.Range is null)
        {
            return segment.Values.Where(value => value != draft.Chosen(segment));
        }

        var was = typed.Chosen(segment)!.Number ?? 0;
        var rounded = Math.Clamp(segment.Range.Round(was), segment.Range.Min, segment.Range.Max);
        return NumberProbes
            .For(segment, [draft])
            .Append(rounded)
            .OrderBy(probe => Math.Abs(probe - was))
            .Select(Cell.Of)
            .Where(value => Rule.FirstBlocking(segment.BlockingRules, draft.With(segment, value)) is null)
            .Take(1);
    }

    /// <summary>How likely it is that <paramref name="meant"/> was meant by what was typed for the segment.</summary>
    private double Of(Choice segment, Cell meant, bool isFaulty) =>
        Likelihood.OfValue(segment, typed.Chosen(segment)!, meant, isFaulty);

    /// <summary>A number that stands for a ratio as it is, or as ten times the ratio.</summary>
    private sealed class TypedRatio(double number, int decimals, bool isPadded)
    {
        private readonly double rounding = 0.5001 * Math.Pow(10, -decimals);

        public bool Means(double i) =>
            (!isPadded && Math.Abs(i - number) <= rounding) || (decimals == 0 && Math.Abs((i * 10) - number) < 1);
    }
}
