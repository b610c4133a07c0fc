using GearQuote.Formats.Documents;

namespace GearQuote.Formats.Interchanges;

/// <summary>
/// One segment of EDIFACT or X12. Its values are nodes named by their places, from 1: the second component of the
/// third element is <c>3.2</c>, and its first is <c>3</c>.
/// </summary>
/// <param name="number">The place in the file, counted from 1.</param>
internal sealed class Segment(int number, Node node)
{
    private const int NamedElements = 32;
    private const int NamedComponents = 8;

    private static readonly string[] Names =
    [
        .. Enumerable
            .Range(0, NamedElements * NamedComponents)
            .Select(place => Spell(place / NamedComponents, place % NamedComponents)),
    ];

    public int Number => number;

    public Node Node => node;

    public string Tag => node.Name;

    public string? Qualifier => node.Qualifier;

    /// <summary>Takes a value by its element (the tag is 0) and component (from 0); null if it is empty.</summary>
    public string? this[int element, int component = 0] => node.Text(NameOf(element, component));

    public static string NameOf(int element, int component) =>
        element < NamedElements && component < NamedComponents
            ? Names[(element * NamedComponents) + component]
            : Spell(element, component);

    /// <summary>A value, which stays to be accounted for.</summary>
    public string? Peek(int element, int component = 0) => node.Peek(NameOf(element, component));

    /// <summary>Takes the first components of an element.</summary>
    public string?[] Components(int element, int count) =>
        [.. Enumerable.Range(0, count).Select(component => this[element, component])];

    /// <summary>Makes the first value the segment's qualifier.</summary>
    public void Qualify()
    {
        var first = node.Find(NameOf(1, 0));
        first?.IsTaken = true;
        node.Qualifier = first?.Value;
    }

    private static string Spell(int element, int component) =>
        component == 0
            ? FormattableString.Invariant($"{element}")
            : FormattableString.Invariant($"{element}.{component + 1}");
}
