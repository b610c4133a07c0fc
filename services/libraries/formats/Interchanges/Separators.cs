namespace GearQuote.Formats.Interchanges;

/// <summary>The characters that part an interchange.</summary>
/// <param name="Component">
/// Null for X12, whose orders have no composite that is read, and no way to release one.
/// </param>
/// <param name="AdviceLength">How many characters at the start only announce these.</param>
internal sealed record Separators(char? Component, char Element, char? Release, char Terminator, int AdviceLength = 0)
{
    private const int UnaLength = 9;
    private const int IsaElements = 16;

    /// <summary>Null if the text is not EDIFACT.</summary>
    public static Separators? OfEdifact(ReadOnlySpan<char> text)
    {
        if (text.Length < UnaLength)
        {
            return null;
        }

        if (text.StartsWith("UNB+") || text.StartsWith("UNH+"))
        {
            return new Separators(':', '+', '?', '\'');
        }

        var isAdvice = text.StartsWith("UNA") && text[3] != text[4] && IsMark(text[3]) && IsMark(text[4]);
        char? release = text[6] == ' ' ? null : text[6];
        return isAdvice ? new Separators(text[3], text[4], release, LineEndAsOne(text[8]), UnaLength) : null;
    }

    /// <summary>
    /// Null if the text is not X12. The terminator follows ISA's last element. That is found by counting, since editors
    /// and mail trim the spaces that should give ISA its fixed length.
    /// </summary>
    public static Separators? OfX12(ReadOnlySpan<char> text)
    {
        if (text.StartsWith("GS*") || text.StartsWith("ST*8"))
        {
            return new Separators(null, '*', null, text.Contains('~') ? '~' : '\n');
        }

        if (!text.StartsWith("ISA") || text.Length < 4 || !IsMark(text[3]) || text[3] == ' ')
        {
            return null;
        }

        var element = text[3];
        for (var count = 0; count < IsaElements; count++)
        {
            var next = text.IndexOf(element);
            if (next < 0)
            {
                return null;
            }

            text = text[(next + 1)..];
        }

        text = text.TrimStart("\r\n");
        if (text.Length < 2)
        {
            return null;
        }

        // A file that is wrapped may break its line just before the terminator.
        var afterBreak = text[1..].TrimStart("\r\n");
        var isWrapped = !afterBreak.IsEmpty && IsMark(afterBreak[0]) && !char.IsWhiteSpace(afterBreak[0]);
        return new Separators(null, element, null, isWrapped ? afterBreak[0] : LineEndAsOne(text[1]));
    }

    private static bool IsMark(char character) => !char.IsLetterOrDigit(character);

    private static char LineEndAsOne(char terminator) => terminator == '\r' ? '\n' : terminator;
}
