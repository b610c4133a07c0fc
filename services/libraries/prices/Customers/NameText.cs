using System.Text;

namespace GearQuote.Prices.Customers;

/// <summary>
/// Compares customers' names and references as a reader would: what cannot be seen makes no difference. Letter case,
/// leading zeros and all else that can be seen do. Orders' ids follow from this form, so it must never change.
/// </summary>
internal static class NameText
{
    public static bool AreSame(string? one, string? other) =>
        one is not null && other is not null && Normalize(one) == Normalize(other);

    /// <summary>The form in which a customer's terms are found, where letter case does not count either.</summary>
    public static string Fold(string name) => Normalize(name).ToUpperInvariant().Replace("ß", "SS").Replace("ẞ", "SS");

    public static bool IsBlank(string? name) => name is null || Visible(name).Length == 0;

    /// <summary>
    /// Drops invisible characters, composes accents, and writes each run of spaces and each hyphen in its plain form. A
    /// name with nothing visible stays as it is, so that it never turns into the empty name, which means "any" in a
    /// filter.
    /// </summary>
    public static string Normalize(string name)
    {
        var visible = Visible(name);
        return visible.Length > 0 ? visible : name.Trim();
    }

    private static string Visible(string name)
    {
        var isPlain = Ascii.IsValid(name) && !name.Contains("  ", StringComparison.Ordinal);
        if (isPlain)
        {
            return name.Trim();
        }

        var kept = string.Concat(name.EnumerateRunes().Where(rune => !IsInvisible(rune)).Select(Plain));
        var words = kept.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words).Trim().Normalize(NormalizationForm.FormC);
    }

    private static Rune Plain(Rune rune)
    {
        if (Rune.IsWhiteSpace(rune) && !Rune.IsControl(rune))
        {
            return new Rune(' ');
        }

        return rune.Value switch
        {
            0x2010 or 0x2011 => new Rune('-'),
            0xFFFE => Rune.ReplacementChar, // The runtime refuses to compose text that holds it.
            _ => rune,
        };
    }

    /// <summary>Listed by number, since the categories of a later runtime must not change an id.</summary>
    private static bool IsInvisible(Rune rune) =>
        rune.Value switch
        {
            0x00AD or 0x034F or 0xFEFF => true, // soft hyphen, grapheme joiner, byte order mark
            (>= 0x200B and <= 0x200F) or (>= 0x2060 and <= 0x206F) => true, // zero-width spaces, joiners and marks
            0x061C or (>= 0x202A and <= 0x202E) => true, // writing direction
            0x115F or 0x1160 or 0x3164 or 0xFFA0 or 0x17B4 or 0x17B5 => true, // Hangul and Khmer fillers
            (>= 0x180B and <= 0x180F) or (>= 0xFE00 and <= 0xFE0F) => true, // variation selectors
            (>= 0x1BCA0 and <= 0x1BCA3) or (>= 0x1D173 and <= 0x1D17A) => true, // layout of shorthand and music
            >= 0xE0000 and <= 0xE0FFF => true, // tags, and more variation selectors
            _ => false,
        };
}
