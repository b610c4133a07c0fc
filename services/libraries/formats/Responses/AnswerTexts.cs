using System.Globalization;
using System.Text;

namespace GearQuote.Formats.Responses;

/// <summary>Fits texts and numbers to answers, whose character sets and fields are small.</summary>
internal static class AnswerTexts
{
    /// <summary>Stands where a format demands a sender, and neither the order nor a setting names one.</summary>
    public const string UnnamedSeller = "SELLER";

    private static readonly Dictionary<char, string> Plain = new()
    {
        ['–'] = "-",
        ['—'] = "-",
        ['−'] = "-",
        ['‐'] = "-",
        ['‑'] = "-",
        ['’'] = "'",
        ['‘'] = "'",
        ['“'] = "\"",
        ['”'] = "\"",
        ['„'] = "\"",
        ['«'] = "\"",
        ['»'] = "\"",
        ['…'] = "...",
        ['≤'] = "<=",
        ['≥'] = ">=",
        ['×'] = "x",
        ['€'] = "EUR",
        ['œ'] = "oe",
        ['ß'] = "ss",
        ['°'] = "deg ",
    };

    /// <summary>The order's notes and then its lines', for an answer that has no lines.</summary>
    public static IEnumerable<string> WithLines(OrderAnswer answer) =>
        answer.Notes.Concat(answer.Lines.SelectMany(line => line.Notes.Select(note => $"[{line.Id}] {note}")));

    public static string Number(decimal amount) => amount.ToString("0.######", CultureInfo.InvariantCulture);

    public static string Day(DateOnly day) => day.ToString("yyyyMMdd", CultureInfo.InvariantCulture);

    /// <summary>
    /// The text on one line, in characters up to the highest. Others lose their accents, or become a dot.
    /// </summary>
    public static string Fold(string text, char highest)
    {
        var folded = new StringBuilder();
        foreach (var letter in text)
        {
            if (char.IsControl(letter) || char.IsWhiteSpace(letter))
            {
                folded.Append(' ');
            }
            else if (letter <= highest)
            {
                folded.Append(letter);
            }
            else
            {
                folded.Append(Plain.GetValueOrDefault(letter) ?? WithoutAccent(letter, highest));
            }
        }

        return folded.ToString().Trim();
    }

    /// <summary>Whether folding would lose a letter, as it may in a note but not in an id.</summary>
    public static bool Exceeds(string? text, char highest) =>
        text is not null && text.Any(letter => letter > highest && char.IsLetterOrDigit(letter));

    /// <summary>The text in pieces of at most this length, broken at spaces where it can be.</summary>
    public static IEnumerable<string> Wrap(string text, int width)
    {
        var start = 0;
        while (start < text.Length)
        {
            var length = Math.Min(width, text.Length - start);
            var isLast = start + length == text.Length;
            var space = isLast ? -1 : text.LastIndexOf(' ', start + length, length);
            length = space > start ? space - start : length;
            var piece = text.Substring(start, length).Trim();
            start += length;
            if (piece.Length > 0)
            {
                yield return piece;
            }
        }
    }

    private static string WithoutAccent(char letter, char highest)
    {
        var bare = char.IsLetter(letter) ? letter.ToString().Normalize(NormalizationForm.FormD)[0] : '.';
        return bare <= highest ? bare.ToString() : ".";
    }
}
