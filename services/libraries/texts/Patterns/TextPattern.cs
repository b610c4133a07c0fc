using System.Text.RegularExpressions;

namespace GearQuote.Texts.Patterns;

internal enum SlotKind
{
    /// <summary>A code, a number or a buyer's own words. Only a number changes, in its decimal mark.</summary>
    Value,

    /// <summary>As a value, but nothing else than a number fits.</summary>
    Number,

    /// <summary>A number of which the thousands are grouped too.</summary>
    Amount,

    /// <summary>A value in quotation marks, which is what somebody typed, and never changes.</summary>
    Quoted,

    /// <summary>One word that never changes.</summary>
    Code,

    /// <summary>English words, which are translated in turn.</summary>
    Text,

    /// <summary>Several texts, parted by commas.</summary>
    List,

    /// <summary>A day as ISO 8601 writes it.</summary>
    Date,

    /// <summary>
    /// Words that only make sense here. For the slot <c>{x:twins}</c>, only the patterns that start with
    /// <c>twins|</c> are tried.
    /// </summary>
    Part,
}

internal sealed record Slot(string Name, SlotKind Kind, string KindName);

/// <summary>An English text with slots, such as <c>The code lacks its {label:text}.</c></summary>
internal sealed partial class TextPattern
{
    public TextPattern(string text)
    {
        var part = PartShape().Match(text);
        Part = part.Success ? part.Groups[1].Value : null;
        text = text[part.Length..];
        List<string> literals = [];
        List<Slot> slots = [];
        var at = 0;
        foreach (Match slot in SlotShape().Matches(text))
        {
            literals.Add(text[at..slot.Index]);
            var kind = slot.Groups["kind"].Value;
            var isQuoted = kind.Length == 0 && literals[^1].EndsWith('"');
            slots.Add(new Slot(slot.Groups["name"].Value, isQuoted ? SlotKind.Quoted : KindOf(kind), kind));
            at = slot.Index + slot.Length;
        }

        literals.Add(text[at..]);
        Literals = literals;
        Slots = slots;
    }

    /// <summary>The text around the slots: one more than there are slots.</summary>
    public IReadOnlyList<string> Literals { get; }

    public IReadOnlyList<Slot> Slots { get; }

    /// <summary>Slots such as <c>{0}</c> are filled by a document, and never looked for in a finished text.</summary>
    public bool IsNumbered => Slots.Any(slot => char.IsAsciiDigit(slot.Name[0]));

    /// <summary>The kind of part that the pattern is for; null if it is for whole texts.</summary>
    public string? Part { get; }

    public int LiteralLength => Literals.Sum(literal => literal.Length);

    /// <summary>What is put into a slot is never searched for further slots.</summary>
    public static string Fill(string template, Func<string, string> valueOf) =>
        SlotShape().Replace(template, slot => valueOf(slot.Groups["name"].Value));

    /// <summary>
    /// Each way in which the text fits, as the values of the slots. The first slots are shortest first.
    /// </summary>
    public IEnumerable<string[]> Readings(string text)
    {
        var fitsAtBothEnds =
            text.StartsWith(Literals[0], StringComparison.Ordinal)
            && text.EndsWith(Literals[^1], StringComparison.Ordinal);
        return fitsAtBothEnds ? Readings(text, Literals[0].Length, []) : [];
    }

    private static SlotKind KindOf(string kind) =>
        kind switch
        {
            "" => SlotKind.Value,
            "number" => SlotKind.Number,
            "text" => SlotKind.Text,
            "list" => SlotKind.List,
            "date" => SlotKind.Date,
            "amount" => SlotKind.Amount,
            "code" => SlotKind.Code,
            _ => SlotKind.Part,
        };

    private static bool Fits(SlotKind kind, string value) =>
        kind switch
        {
            SlotKind.Value => !RunsOn().IsMatch(Quoted().Replace(value, "")),
            SlotKind.Number => NumberShape().IsMatch(value),
            SlotKind.Amount => AmountShape().IsMatch(value),
            SlotKind.Code => !value.Contains(' '),
            SlotKind.Date => DateShape().IsMatch(value),
            _ => true,
        };

    [GeneratedRegex(@"\{(?<name>\w+)(?::(?<kind>\w+))?\}")]
    private static partial Regex SlotShape();

    [GeneratedRegex(@"^([a-z]+)\|")]
    private static partial Regex PartShape();

    [GeneratedRegex(@"^-?[0-9]+(\.[0-9]+)?\z")]
    private static partial Regex NumberShape();

    [GeneratedRegex(@"^-?[0-9][0-9,]{0,15}(\.[0-9]{1,12})?\z")]
    private static partial Regex AmountShape();

    [GeneratedRegex(@"^[0-9]{4}-[0-9]{2}-[0-9]{2}\z")]
    private static partial Regex DateShape();

    [GeneratedRegex("\".*\"|“.*”|'.*'")]
    private static partial Regex Quoted();

    /// <summary>A value never holds the start of the next sentence, unless it quotes it.</summary>
    [GeneratedRegex(@"\. [A-Z][a-z]* [a-z]")]
    private static partial Regex RunsOn();

    private IEnumerable<string[]> Readings(string text, int start, string[] values)
    {
        if (values.Length == Slots.Count)
        {
            yield return values;
            yield break;
        }

        var literal = Literals[values.Length + 1];
        var isLast = values.Length == Slots.Count - 1;
        var latest = text.Length - literal.Length;
        for (var end = isLast ? Math.Max(latest, start + 1) : start + 1; end <= latest; end++)
        {
            var isFollowed = text.AsSpan(end).StartsWith(literal, StringComparison.Ordinal);
            if (!isFollowed || !Fits(Slots[values.Length].Kind, text[start..end]))
            {
                continue;
            }

            foreach (var reading in Readings(text, end + literal.Length, [.. values, text[start..end]]))
            {
                yield return reading;
            }
        }
    }
}
