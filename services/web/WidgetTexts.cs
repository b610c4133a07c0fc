using System.Text.RegularExpressions;

namespace GearQuote.Web;

/// <summary>The English texts of the shop's widget: the first argument of each <c>say</c> in its scripts.</summary>
internal static partial class WidgetTexts
{
    /// <summary>With null for a call whose text is no constant, and so cannot be translated.</summary>
    public static IReadOnlyList<string?> English { get; } =
    [
        .. PageAssets
            .Paths.Where(path => path.Split('/')[0] is "widget" or "choices")
            .SelectMany(path => In(PageAssets.TextOf(path)))
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    public static IEnumerable<string?> In(string script) =>
        Say().Matches(script).Select(call => call.Groups["text"].Success ? call.Groups["text"].Value : null);

    [GeneratedRegex("""\bsay\(\s*(?:"(?<text>[^"\\]*)"\s*[,)])?""")]
    private static partial Regex Say();
}
