using System.Text.RegularExpressions;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Model;

/// <summary>Something that the buyer chooses: a segment of the code, or an order option.</summary>
internal sealed class Choice : Field
{
    private readonly Dictionary<string, Cell>.AlternateLookup<ReadOnlySpan<char>> bySpelling;

    /// <summary>The spellings of no or one ASCII character, which most lookups are for.</summary>
    private readonly Cell? unspelled;
    private readonly Cell?[] byCharacter = new Cell?[128];

    /// <summary>Rules out most texts that are no spelling, at less cost than a lookup.</summary>
    private readonly bool[] sketches = new bool[256];

    /// <param name="spellings">Each listed value and alias, by its <see cref="CodeText"/> form.</param>
    public Choice(string name, int slot, IReadOnlyList<Cell> values, Dictionary<string, Cell> spellings)
        : base(name)
    {
        Slot = slot;
        Values = values;
        bySpelling = spellings.GetAlternateLookup<ReadOnlySpan<char>>();
        unspelled = spellings.GetValueOrDefault("");
        List<int> lengths = [];
        foreach (var (spelling, value) in spellings)
        {
            if (spelling.Length == 0)
            {
                continue;
            }

            if (spelling.Length == 1 && char.IsAscii(spelling[0]))
            {
                byCharacter[spelling[0]] = value;
            }

            sketches[SketchOf(spelling)] = true;
            if (!lengths.Contains(spelling.Length))
            {
                lengths.Add(spelling.Length);
            }
        }

        lengths.Sort();
        lengths.Reverse();
        SpellingLengths = [.. lengths];
    }

    /// <summary>The place among the choices of its series: segments in code order, then options.</summary>
    public int Slot { get; }

    public required string Label { get; init; }

    public required bool IsSegment { get; init; }

    /// <summary>Whether this segment helps to pick the rating row.</summary>
    public bool IsKey => KeyColumn >= 0;

    public int KeyColumn { get; init; } = -1;

    /// <summary>The listed values, the standard one first. Empty for numbers and free text.</summary>
    public IReadOnlyList<Cell> Values { get; }

    public NumberRange? Range { get; init; }

    public bool IsText { get; init; }

    /// <summary>Matches values that can be read although they are not listed.</summary>
    public Regex? Pattern { get; init; }

    /// <summary>What rules and methods see when this option is left out.</summary>
    public Cell? Default { get; init; }

    /// <summary>Each listed value and alias, normalized.</summary>
    public IEnumerable<string> Spellings => bySpelling.Dictionary.Keys;

    /// <summary>The lengths of the listed spellings, longest first.</summary>
    public int[] SpellingLengths { get; }

    /// <summary>The rules that keep a product from passing, and that this choice has a say in.</summary>
    public Rule[] BlockingRules { get; set; } = [];

    public bool IsYesNo => Values.Count == 2 && Values.All(value => value.Text is "true" or "false");

    public bool TakesListedOnly => Range is null && !IsText && Pattern is null;

    public override ulong DependsOn => 1UL << Slot;

    /// <summary>The cell that stands for leaving this choice out.</summary>
    public Cell Absent => Find([]) ?? Cell.None;

    public override Cell? Of(Product product)
    {
        var chosen = product.Chosen(this);
        return Default is not null && chosen is { IsGiven: false } ? Default : chosen;
    }

    /// <summary>The listed value with this normalized spelling.</summary>
    public Cell? Find(ReadOnlySpan<char> spelling)
    {
        if (spelling.IsEmpty)
        {
            return unspelled;
        }

        if (spelling.Length == 1 && char.IsAscii(spelling[0]))
        {
            return byCharacter[spelling[0]];
        }

        return sketches[SketchOf(spelling)] && bySpelling.TryGetValue(spelling, out var value) ? value : null;
    }

    /// <summary>An unlisted value with this normalized spelling, if the pattern admits it.</summary>
    public Cell? FindUnlisted(ReadOnlySpan<char> spelling)
    {
        if (Pattern is null || spelling.Length is 0 or > CodeText.LongestValue)
        {
            return null;
        }

        var withPoint = spelling.ToString();
        var withComma = withPoint.Replace('.', ',');
        if (!Pattern.IsMatch(withPoint) && !Pattern.IsMatch(withComma))
        {
            return null;
        }

        var listsCommas = Values.Any(value => value.Text.Contains(','));
        return new Cell(listsCommas ? withComma : withPoint, Cell.Parse(withPoint), meaning: null, index: -1);
    }

    /// <summary>Reads a value as a person or a program gives it. Null if this choice cannot take it.</summary>
    public Cell? Read(string text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return IsSegment ? Find([]) : Cell.None;
        }

        if (Range is not null)
        {
            return Range.Read(text.Trim()) is { } number && Range.Contains(number) ? Cell.Of(number) : null;
        }

        if (IsText)
        {
            return new Cell(text.Trim());
        }

        var spelling = CodeText.Normalize(text);
        return spelling.Length == 0 ? null : Find(spelling) ?? FindUnlisted(spelling);
    }

    private static byte SketchOf(ReadOnlySpan<char> spelling) =>
        (byte)((spelling.Length * 101) + (spelling[0] * 11) + spelling[^1]);
}
