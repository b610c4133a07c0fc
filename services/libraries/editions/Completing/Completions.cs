using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Completing;

/// <summary>
/// Finds the ways to decide what a product leaves open so that it passes: no error, and nothing to review.
/// </summary>
internal static class Completions
{
    /// <summary>
    /// The most standard product that keeps the draft's choices and passes, or null if there is none. Options are left
    /// out where the rules allow it.
    /// </summary>
    public static Product? Complete(Product draft) => Complete(draft, out _);

    /// <inheritdoc cref="Complete(Product)"/>
    /// <param name="conflict">
    /// If there is none, the choices that this depends on: changing any other would not help.
    /// </param>
    public static Product? Complete(Product draft, out ulong conflict)
    {
        var series = draft.Series;
        if (HasUnlisted(draft, series.Choices))
        {
            conflict = ulong.MaxValue;
            return null;
        }

        if (Rule.FirstBlocking(series.Rules, draft) is { } broken)
        {
            conflict = broken.DependsOn;
            return null;
        }

        return draft.Row is null ? SearchRows(draft, out conflict) : Search(draft, out conflict);
    }

    /// <summary>
    /// Every valid code of a rating row, the most standard first, each completed as by <see cref="Complete(Product)"/>.
    /// A segment that is a number takes one value only.
    /// </summary>
    public static IEnumerable<Product> Codes(Series series, TableRow row) => Codes(Product.Of(series, row));

    /// <summary>As <see cref="Codes(Series, TableRow)"/>, keeping the choices of a draft that has its row.</summary>
    public static IEnumerable<Product> Codes(Product draft)
    {
        var open = draft.Series.Segments.FirstOrDefault(segment =>
            segment.Range is null && draft.Chosen(segment) is null
        );
        if (open is null)
        {
            var product = Complete(draft);
            return product is null ? [] : [product];
        }

        return open
            .Values.Select(value => draft.With(open, value))
            .Where(next => Rule.FirstBlocking(open.BlockingRules, next) is null)
            .SelectMany(Codes);
    }

    /// <summary>
    /// Whether the value was read by the choice's pattern alone, so that the catalogue does not back it.
    /// </summary>
    public static bool IsUnlisted(Choice choice, Cell? value) =>
        choice.Pattern is not null && value is { IsGiven: true, Index: < 0 };

    /// <summary>Whether one of the choices has an <see cref="IsUnlisted"/> value.</summary>
    public static bool HasUnlisted(Product product, Choice[] choices)
    {
        foreach (var choice in choices)
        {
            if (IsUnlisted(choice, product.Chosen(choice)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// Tries the matching rows in turn, and skips those that are like the last in all that made it fail.
    /// </summary>
    private static Product? SearchRows(Product draft, out ulong conflict)
    {
        var ratings = draft.Series.Ratings;
        conflict = ratings.DependsOn;
        TableRow? failed = null;
        var failedOn = 0UL;
        foreach (var row in ratings.Matching(draft))
        {
            if (failed is not null && ratings.AreAlike(row, failed, failedOn))
            {
                continue;
            }

            if (Complete(draft.With(row), out failedOn) is { } found)
            {
                return found;
            }

            failed = row;
            conflict |= failedOn;
        }

        return null;
    }

    /// <summary>
    /// Backtracks over the undecided choices, and jumps back over those that had no part in a dead end.
    /// </summary>
    /// <param name="conflict">The choices that the dead end depends on.</param>
    private static Product? Search(Product draft, out ulong conflict)
    {
        conflict = 0;
        if (NextUndecided(draft) is not { } choice)
        {
            return draft;
        }

        // Leaving out each of the remaining options would be tried first, and nearly always passes.
        if (!choice.IsSegment && draft.FirstUndecidedSegment() is null)
        {
            var plain = draft.WithNoFurtherOptions();
            if (Rule.FirstBlocking(draft.Series.Rules, plain) is null)
            {
                return plain;
            }
        }

        foreach (var value in ValuesToTry(choice, draft))
        {
            var next = draft.With(choice, value);
            if (Rule.FirstBlocking(choice.BlockingRules, next) is { } broken)
            {
                conflict |= broken.DependsOn;
                continue;
            }

            if (Search(next, out var below) is { } found)
            {
                return found;
            }

            if ((below & choice.DependsOn) == 0)
            {
                conflict = below;
                return null;
            }

            conflict |= below;
        }

        return null;
    }

    /// <summary>Numbers come last, since their bounds depend on the other choices.</summary>
    private static Choice? NextUndecided(Product draft)
    {
        Choice? number = null;
        foreach (var choice in draft.Series.Choices)
        {
            if (draft.Chosen(choice) is null)
            {
                if (choice.Range is null)
                {
                    return choice;
                }

                number ??= choice;
            }
        }

        return number;
    }

    private static IEnumerable<Cell> ValuesToTry(Choice choice, Product draft)
    {
        if (!choice.IsSegment)
        {
            yield return Cell.None;
        }

        foreach (var value in GivenValues(choice, draft))
        {
            yield return value;
        }

        if (choice.IsSegment && choice.Range is not null && choice.Find([]) is { } absent)
        {
            yield return absent;
        }
    }

    private static IEnumerable<Cell> GivenValues(Choice choice, Product draft)
    {
        if (choice.Range is not null)
        {
            return NumberProbes.For(choice, [draft]).Select(Cell.Of);
        }

        return choice.IsText ? [new Cell("to be confirmed")] : choice.Values;
    }
}
