namespace GearQuote.Validator.Suggesting;

/// <summary>
/// Characters that are read or scanned as one another, with the Cyrillic and Greek twins of Latin letters.
/// </summary>
internal static class LookAlikes
{
    private static readonly string[] Groups =
    [
        "0OQDОоΟοØ°",
        "1IL|!ІіΙı",
        "2ZΖ",
        "5SЅѕ",
        "6G",
        "8BВвΒ",
        "7TТтΤ",
        "UV",
        "/\\",
        "EFЕеΕÉÈéè",
        "AАаΑÄÀäà",
        "CСсÇç",
        "HНнΗ",
        "KКкΚ",
        "MNМмΜΝ",
        "PRРрΡ",
        "XХхΧ×",
        "S$",
        "3З",
        "4A",
        "9G",
        "GC",
        // A digit's key with Shift on a German keyboard, and the two letters that it has the other way round.
        "2\"",
        "3§",
        "4$",
        "5%",
        "6&",
        "7/",
        "8(",
        "9)",
        "0=",
        "YZ",
    ];

    /// <summary>For each ASCII character, all that look like it.</summary>
    private static readonly string[] Like = [.. Enumerable.Range(0, 128).Select(meant => AllLike((char)meant))];

    public static bool Match(char typed, char meant)
    {
        if (typed == meant)
        {
            return true;
        }

        return (char.IsAscii(meant) ? Like[meant] : AllLike(meant)).Contains(typed);
    }

    public static bool Match(string typed, string meant)
    {
        var same = typed.Length == meant.Length;
        for (var at = 0; same && at < typed.Length; at++)
        {
            same = Match(typed[at], meant[at]);
        }

        return same;
    }

    private static string AllLike(char meant) => string.Concat(Groups.Where(group => group.Contains(meant)));
}
