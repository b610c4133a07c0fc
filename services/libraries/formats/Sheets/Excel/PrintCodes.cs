using System.Text.RegularExpressions;

namespace GearQuote.Formats.Sheets.Excel;

/// <summary>Excel writes a page's header or footer as one text, with codes for its parts, fonts and fields.</summary>
internal static partial class PrintCodes
{
    public static IEnumerable<string> TextsOf(string coded) => Code().Replace(coded, Shown).Split('\n');

    private static string Shown(Match code) =>
        code.Value switch
        {
            "&&" => "&",
            "&L" or "&C" or "&R" => "\n",
            "&P" or "&N" or "&D" or "&T" or "&A" or "&F" or "&Z" => " ",
            _ => "",
        };

    [GeneratedRegex("&(?:\"[^\"]{0,100}\"|K[0-9A-Fa-f+-]{6}|[0-9]+|.)")]
    private static partial Regex Code();
}
