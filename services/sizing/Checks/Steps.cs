using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Sizing.Checks;

/// <summary>A factor or rating that the catalogue gives in steps. Nothing is interpolated.</summary>
internal sealed class Steps
{
    public const string BetweenSteps = "the application lies between two steps of the catalogue's table";

    private static readonly ConditionalWeakTable<DataTable, ConcurrentDictionary<Name, Steps>> Read = [];

    private readonly (double At, double Value)[] steps;

    private Steps(IEnumerable<(double At, double Value)> steps) => this.steps = [.. steps.OrderBy(step => step.At)];

    public (double At, double Value) First => steps[0];

    public (double At, double Value) Last => steps[^1];

    /// <summary>
    /// Two columns of one of the product's tables, from the rows that agree with it in the given fields.
    /// </summary>
    /// <exception cref="MissingFigureException">The series has no such steps.</exception>
    public static Steps Of(Product product, string table, string at, string value, params string[] keys) =>
        Find(product, table, at, value, keys) ?? throw new MissingFigureException($"{table}.{value}");

    public static Steps? Find(Product product, string table, string at, string value, params string[] keys)
    {
        if (!product.Series.Tables.TryGetValue(table, out var data))
        {
            return null;
        }

        var ofKeys = keys.Length == 0 ? "" : string.Join('\n', Array.ConvertAll(keys, product.Text));
        var known = Read.GetOrCreateValue(data);
        var name = new Name(at, value, ofKeys);
        if (!known.TryGetValue(name, out var found))
        {
            found = known.GetOrAdd(name, new Steps(Rows()));
        }

        return found.steps.Length == 0 ? null : found;

        IEnumerable<(double, double)> Rows()
        {
            foreach (var row in data.Rows.Where(row => keys.All(key => row.Text(key) == product.Text(key))))
            {
                if (row.Number(at) is { } place && row.Number(value) is { } figure)
                {
                    yield return (place, figure);
                }
            }
        }
    }

    /// <summary>
    /// For a table of ranges: the value of the first step at or above the figure; beyond it, that of the last.
    /// </summary>
    public double UpTo(double figure)
    {
        foreach (var (at, value) in steps)
        {
            if (Checklist.IsWithin(figure, at))
            {
                return value;
            }
        }

        return Last.Value;
    }

    /// <summary>
    /// For a table of points: the values on both sides of the figure. At a point, and outside the table, they are one.
    /// </summary>
    public Limit Around(double figure)
    {
        var before = First.Value;
        foreach (var (at, value) in steps)
        {
            before = Checklist.IsWithin(at, figure) ? value : before;
        }

        var after = UpTo(figure);
        return new Limit(Math.Min(before, after), Math.Max(before, after), BetweenSteps);
    }

    /// <summary>The value of the last step that the figure exceeds; null if it exceeds none.</summary>
    public double? Below(double figure)
    {
        double? found = null;
        foreach (var (at, value) in steps)
        {
            found = Checklist.IsWithin(figure, at) ? found : value;
        }

        return found;
    }

    private sealed record Name(string At, string Value, string Keys);
}
