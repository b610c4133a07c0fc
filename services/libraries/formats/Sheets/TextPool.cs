namespace GearQuote.Formats.Sheets;

/// <summary>Gives an earlier copy of a text that was seen lately. Most cells of a column repeat another.</summary>
internal sealed class TextPool
{
    private readonly string?[] recent = new string?[2048];

    public string Of(ReadOnlySpan<char> text)
    {
        var slot = (uint)string.GetHashCode(text) % recent.Length;
        var earlier = recent[slot];
        if (earlier is not null && text.SequenceEqual(earlier))
        {
            return earlier;
        }

        var copy = text.ToString();
        recent[slot] = copy;
        return copy;
    }
}
