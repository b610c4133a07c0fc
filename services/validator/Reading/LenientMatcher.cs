using GearQuote.Contracts;
using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Validator.Refusals;

namespace GearQuote.Validator.Reading;

/// <summary>
/// Splits a faulty code into the segments of one series in the way that leaves the least wrong, so that each fault can
/// be pinned on its segment. It is the cheapest path through the code's parts.
/// </summary>
internal sealed class LenientMatcher(Series series)
{
    private const int WrongValue = 4;
    private const int Missing = 6;
    private const int WrongLiteral = 6;
    private const int Leftover = 8;

    /// <summary>For each digit that is taken for a mistyped literal, and so is lost from a number.</summary>
    private const int LostDigit = 3;

    /// <summary>For ending a number amid digits that were typed as one.</summary>
    private const int SplitNumber = 7;

    /// <summary>How many characters too long a faulty value may be.</summary>
    private const int Slack = 3;

    private readonly CodePart[] parts = series.Code.Parts;
    private readonly ValueShape?[] shapes =
    [
        .. series.Code.Parts.Select(part => part.Segment is null ? null : new ValueShape(part.Segment)),
    ];

    /// <summary>
    /// Null if too little of the text belongs to the series for its faults to mean anything, or if they cost more than
    /// the budget.
    /// </summary>
    public (int Cost, CodeReading Reading)? Match(string text, HashSet<int> breaks, int budget)
    {
        if (!StartsLikeTheSeries(text))
        {
            return null;
        }

        var best = new Step?[parts.Length, text.Length + 1];
        var cost = Cheapest(new Search(text, breaks, best), 0, 0, budget);
        if (cost > budget)
        {
            return null;
        }

        var values = new Cell?[series.Choices.Length];
        List<Finding> findings = [];
        var at = 0;
        var understood = 0;
        foreach (var (index, part) in parts.Index())
        {
            var step = best[index, at]!.Value;
            var typed = text[step.ValueStart..step.ValueEnd];
            var literal = text[at..step.ValueStart];
            var isMissing = part.Segment is not null && step.End == at && Known(part.Segment, typed) is null;
            var isLeftOut = part.IsOptional && step.End == at;
            if (literal == part.NormalizedBefore)
            {
                understood += literal.Length;
            }
            else if (!isLeftOut && !isMissing)
            {
                findings.Add(WrongText(part, literal));
            }

            if (part.Segment is { } segment)
            {
                var known = Known(segment, typed);
                var value = known ?? (typed.Length == 0 ? Cell.None : Unknown(segment, typed));
                values[segment.Slot] = value;
                if (known is not null)
                {
                    understood += typed.Length;
                }
                else if (segment.Range is not null && value.Number is { } number)
                {
                    understood += Cell.Of(number).Text.Length;
                }
            }

            at = step.End;
        }

        if (at < text.Length)
        {
            var message = $"The code of series {series.Id} ends before {Findings.Quote(text[at..])}.";
            findings.Add(Findings.Error("unexpected-text", "code", message, []));
        }

        var isRecognizable = understood >= series.Code.Prefix.Length + 2 && understood * 5 >= at * 2;
        if (!isRecognizable)
        {
            return null;
        }

        return (cost, new CodeReading(text, new Product(series, values)) { Findings = findings });
    }

    private static Cell? Known(Choice segment, ReadOnlySpan<char> typed)
    {
        if (segment.Find(typed) is { } listed)
        {
            return listed;
        }

        if (segment.Range is null)
        {
            return segment.FindUnlisted(typed);
        }

        return CodeMatcher.IsNumber(typed) && Cell.Parse(typed) is { } number ? Cell.Of(number) : null;
    }

    /// <summary>
    /// A faulty value, with the number that can be made out in it, so that a suggestion stays near that number.
    /// </summary>
    private static Cell Unknown(Choice segment, string typed)
    {
        var digits = typed.Replace('O', '0');
        if (segment.Range is not null)
        {
            var fromFirstDigit = digits.SkipWhile(character => !char.IsAsciiDigit(character));
            digits = string.Concat(
                fromFirstDigit.TakeWhile(character => char.IsAsciiDigit(character) || character == '.')
            );
        }

        return new Cell(typed, Cell.Parse(digits), meaning: null, index: -1);
    }

    private static Finding WrongText(CodePart part, string typed)
    {
        var expected = part.NormalizedBefore;
        var place = part.Segment is null ? "at its end" : $"before its {Findings.Lower(part.Segment.Label)}";
        var instead = typed.Length == 0 ? "" : $", not {Findings.Quote(typed)}";
        var message = $"The code needs {Findings.Quote(expected)} {place}{instead}.";
        return Findings.Error("code-shape", part.Segment?.Name ?? "code", message, [expected]);
    }

    /// <summary>Whether the text starts with the series' letters or, if it has none, with a listed value.</summary>
    private bool StartsLikeTheSeries(string text)
    {
        if (series.Code.Prefix.Length > 0)
        {
            return text.StartsWith(series.Code.Prefix, StringComparison.Ordinal);
        }

        if (parts[0].Segment is not { } first)
        {
            return false;
        }

        foreach (var length in first.SpellingLengths)
        {
            if (length <= text.Length && first.Find(text.AsSpan(0, length)) is not null)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// The cost of reading the rest of the text as the rest of the parts, or some cost above the budget.
    /// </summary>
    private int Cheapest(Search search, int index, int at, int budget)
    {
        var (text, _, best) = search;
        if (index == parts.Length)
        {
            return at == text.Length ? 0 : Leftover;
        }

        if (best[index, at] is { } solved && (solved.IsFound || solved.Cost > budget))
        {
            return solved.Cost;
        }

        var part = parts[index];
        var step = new Step(budget + 1, at, at, at, IsFound: false);
        if (part.IsOptional)
        {
            Try(0, at, at, at);
        }

        var literal = part.NormalizedBefore.Length;
        if (text.AsSpan(at).StartsWith(part.NormalizedBefore))
        {
            TryValues(at + literal, 0);
        }
        else if (!part.IsOptional)
        {
            var digits = 0;
            for (var length = 0; length <= literal + 1 && at + length <= text.Length; length++)
            {
                digits += length > 0 && char.IsAsciiDigit(text[at + length - 1]) ? 1 : 0;
                TryValues(at + length, WrongLiteral + Math.Abs(length - literal) + (digits * LostDigit));
            }
        }

        best[index, at] = step;
        return step.Cost;

        void TryValues(int start, int spent)
        {
            if (spent > Math.Min(step.Cost, budget))
            {
                return;
            }

            var longest = Math.Min(text.Length - start, shapes[index] is { } shape ? shape.Longest + Slack : 0);
            for (var end = part.IsOptional ? start + 1 : start; end <= start + longest; end++)
            {
                if (text.AsSpan(end).StartsWith(part.NormalizedAfter))
                {
                    var cost = part.Segment is null ? 0 : CostOf(index, text.AsSpan(start, end - start));
                    if (part.Segment?.Range is not null && end > start && search.IsAmidDigits(end))
                    {
                        cost += SplitNumber;
                    }

                    Try(spent + cost, start, end, end + part.NormalizedAfter.Length);
                }
            }
        }

        // Among equals the last, and so the longest value, wins.
        void Try(int cost, int start, int end, int next)
        {
            var left = Math.Min(step.Cost, budget) - cost;
            if (left < 0)
            {
                return;
            }

            var rest = Cheapest(search, index + 1, next, left);
            if (rest <= left)
            {
                step = new Step(cost + rest, start, end, next, IsFound: true);
            }
        }
    }

    private int CostOf(int index, ReadOnlySpan<char> typed)
    {
        var segment = parts[index].Segment!;
        if (segment.Find(typed) is not null)
        {
            return 0;
        }

        if (segment.Range is { } range && CodeMatcher.IsNumber(typed))
        {
            return Cell.Parse(typed) is { } number && range.Contains(number) ? 0 : WrongValue - 1;
        }

        return typed.IsEmpty ? Missing : WrongValue + shapes[index]!.Distance(typed);
    }

    /// <param name="Breaks">The places before which a separator was typed.</param>
    /// <param name="Best">The best step so far, by part and place.</param>
    private sealed record Search(string Text, HashSet<int> Breaks, Step?[,] Best)
    {
        public bool IsAmidDigits(int at) =>
            at < Text.Length && char.IsAsciiDigit(Text[at - 1]) && char.IsAsciiDigit(Text[at]) && !Breaks.Contains(at);
    }

    /// <param name="IsFound">False if no reading was within the budget. The cost is then a lower bound.</param>
    private readonly record struct Step(int Cost, int ValueStart, int ValueEnd, int End, bool IsFound);
}
