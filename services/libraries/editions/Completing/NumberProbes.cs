using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Completing;

/// <summary>
/// Lets a range of numbers be judged by trying a few. A rule can change its answer only at a figure that it names, so
/// all numbers between two neighbouring probes fare alike.
/// </summary>
internal static class NumberProbes
{
    /// <summary>
    /// The ends of the choice's range, and each figure that its rules name for any of the drafts, with its neighbours;
    /// ascending.
    /// </summary>
    public static List<double> For(Choice choice, IEnumerable<Product> drafts)
    {
        var range = choice.Range!;
        var step = range.Step;
        List<double> probes = [];
        Add(range.Min);
        Add(range.Max);
        foreach (var draft in drafts)
        {
            foreach (var cell in Figures(choice, draft))
            {
                if (cell?.Number is { } figure)
                {
                    var rounded = range.Round(figure);
                    AddIfInRange(range.Round(rounded - step));
                    AddIfInRange(rounded);
                    AddIfInRange(range.Round(rounded + step));
                }
            }
        }

        return probes;

        void AddIfInRange(double probe)
        {
            if (range.Contains(probe))
            {
                Add(probe);
            }
        }

        void Add(double probe)
        {
            var place = probes.BinarySearch(probe);
            if (place < 0)
            {
                probes.Insert(~place, probe);
            }
        }
    }

    /// <summary>The stretches of the choice's range in which <paramref name="passes"/> holds.</summary>
    public static List<NumberRange> Where(Choice choice, IEnumerable<Product> drafts, Func<Cell, bool> passes)
    {
        List<NumberRange> ranges = [];
        var inside = false;
        foreach (var probe in For(choice, drafts))
        {
            var wasInside = inside;
            inside = passes(Cell.Of(probe));
            if (inside && wasInside)
            {
                ranges[^1] = ranges[^1] with { Max = probe };
            }
            else if (inside)
            {
                ranges.Add(choice.Range! with { Min = probe, Max = probe });
            }
        }

        return ranges;
    }

    private static List<Cell?> Figures(Choice choice, Product draft)
    {
        List<Cell?> figures = [];
        foreach (var rule in choice.BlockingRules)
        {
            foreach (var condition in rule.Conditions)
            {
                if (condition.Field == choice)
                {
                    figures.AddRange(condition.OneOf ?? []);
                    figures.AddRange(condition.NoneOf ?? []);
                    figures.Add(condition.Min?.Of(draft));
                    figures.Add(condition.Max?.Of(draft));
                }
                else if (condition.Min == choice || condition.Max == choice)
                {
                    figures.Add(condition.Field.Of(draft));
                }
            }
        }

        foreach (var table in draft.Series.Joins)
        {
            var key = Array.IndexOf(table.Keys, choice);
            if (key >= 0)
            {
                figures.AddRange(table.Data.Rows.SelectMany(row => table.KeyValues(row, key)));
            }
        }

        return figures;
    }
}
