using GearQuote.Editions.Matching;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Judges the free text of one file, in any format: whether a description or an order's note asks for something that
/// the lines do not state.
/// </summary>
internal sealed class Wishes(IReadOnlyList<Series> series)
{
    private const string OfNote = "The order's note may ask for more than its type codes say.";
    private const int ShortestCode = 6;
    private const int MostWordsOfCode = 12;
    private const int MostRemembered = 2048;

    private static readonly char[] Gaps = [' ', '\u00A0', '\t', '\r', '\n', '(', ')', '[', ']', '"', ':', ';', '='];

    /// <summary>By a description and its line's code. A long file repeats both.</summary>
    private readonly Dictionary<(string Text, string Code), bool> namesOther = [];
    private readonly List<Product> readings = [];

    /// <summary>The line's article must have been looked up.</summary>
    public void JudgeDescriptions(ReadLine line)
    {
        foreach (var (text, path) in line.Descriptions)
        {
            var asksForMore = WeightyWords.InValue(WithoutStated(text, line)) is not null;
            if (asksForMore && path is null)
            {
                line.AddNote(text);
            }
            else if (asksForMore)
            {
                line.Hold($"The file's {path} may ask for more than the type code says: {Excerpts.Quote(text)}.");
            }
            else if (line.TypeCode is not null && NamesOtherProduct(text, line.TypeCode))
            {
                line.Hold($"The description names another type code than its line: {Excerpts.Quote(text)}.");
            }
        }
    }

    public void JudgeNote(ReadOrder order)
    {
        if (order.IsHeldForNote || order.Note is not { } note)
        {
            return;
        }

        var isNew = order.Intent == OrderIntent.New;
        var word = isNew ? WeightyWords.InNote(note) : WeightyWords.InChange(note);
        var concern = word is null ? null : WeightyWords.Concern(word);
        if (order.Remarks.Any(remark => remark.Message == OfNote || remark.Message == concern))
        {
            return;
        }

        var codes = order.Lines.Select(line => line.TypeCode).OfType<string>();
        if (word is not null || (isNew && HasOtherCode(note, codes)))
        {
            order.Hold(OfNote);
        }
    }

    private static string WithoutStated(string text, ReadLine line)
    {
        var values = (line.Options?.Values.Select(value => value.Text) ?? []).Append(line.TypeCode ?? "");
        foreach (var value in values.OrderByDescending(value => value.Length))
        {
            // A shorter value may be a part of any word or number, unless it is a position such as B3.
            if (value.Length > 2 || value is [>= 'A' and <= 'Z', >= '0' and <= '9'])
            {
                text = text.Replace(value, " as stated ", StringComparison.OrdinalIgnoreCase);
            }
        }

        return text;
    }

    private static bool MayStartCode(string word) => word.Any(char.IsAsciiDigit) || !word.Any(char.IsLower);

    /// <summary>A code may be written with spaces. These are the texts that start at one word.</summary>
    private static List<string> Candidates(string[] words, int start)
    {
        List<string> candidates = [];
        var joined = "";
        foreach (var word in words.AsSpan(start, Math.Min(MostWordsOfCode, words.Length - start)))
        {
            if (joined.Length + word.Length > CodeText.LongestCode)
            {
                break;
            }

            joined += CodeText.Normalize(word);
            candidates.Add(joined.TrimEnd('.', '!', '?'));
        }

        return candidates;
    }

    private bool NamesOtherProduct(string text, string code)
    {
        if (namesOther.TryGetValue((text, code), out var known))
        {
            return known;
        }

        if (namesOther.Count == MostRemembered)
        {
            namesOther.Clear();
        }

        var found = HasOtherCode(text, [code]);
        namesOther[(text, code)] = found;
        return found;
    }

    /// <summary>A part of an ordered code, such as the gear unit without its adapter, is no other.</summary>
    private bool HasOtherCode(string text, IEnumerable<string> orderedCodes)
    {
        var ordered = orderedCodes.Select(CodeText.Normalize).ToHashSet();
        var words = text.Split(Gaps, StringSplitOptions.RemoveEmptyEntries);
        for (var start = 0; start < words.Length; start++)
        {
            var candidates = MayStartCode(words[start]) ? Candidates(words, start) : [];
            var own = candidates.FindLastIndex(ordered.Contains);
            if (own >= 0)
            {
                start += own;
            }
            else if (candidates.Exists(code => IsCode(code) && !ordered.Any(whole => IsPartOf(code, whole))))
            {
                return true;
            }
        }

        return false;

        static bool IsPartOf(string code, string whole) => whole.Contains(code, StringComparison.Ordinal);
    }

    private bool IsCode(string text)
    {
        if (text.Length < ShortestCode || !text.Any(char.IsAsciiLetter) || !text.Any(char.IsAsciiDigit))
        {
            return false;
        }

        readings.Clear();
        foreach (var each in series)
        {
            CodeMatcher.Match(each, text, unlistedToo: false, readings);
        }

        return readings.Count > 0;
    }
}
