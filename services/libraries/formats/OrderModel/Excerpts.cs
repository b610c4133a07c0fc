namespace GearQuote.Formats.OrderModel;

/// <summary>A buyer's words in a message, at enough length that an engineer can judge them.</summary>
internal static class Excerpts
{
    private const int Longest = 300;

    public static string Quote(string text)
    {
        var plain = string.Concat(Cut(text, Longest).Select(letter => char.IsControl(letter) ? ' ' : letter));
        return text.Length > Longest ? $"\"{plain}…\"" : $"\"{plain}\"";
    }

    /// <summary>Never cuts between the halves of a surrogate pair.</summary>
    public static string Cut(string text, int most)
    {
        if (text.Length <= most)
        {
            return text;
        }

        return char.IsHighSurrogate(text[most - 1]) ? text[..(most - 1)] : text[..most];
    }
}
