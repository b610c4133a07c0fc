using System.Text.RegularExpressions;

namespace GearQuote.Formats.Sheets.Html;

[Flags]
internal enum Look
{
    Plain = 0,
    Hidden = 1,
    Struck = 2,
    Raised = 4,
}

/// <summary>Which elements of a page are hidden or struck out: by their tag, their style, their class or id.</summary>
internal sealed partial class HtmlStyles
{
    private const int MostRules = 10_000;

    /// <summary>By <c>.class</c> or <c>#id</c>.</summary>
    private readonly Dictionary<string, Look> bySelector = [];

    public void Read(ReadOnlySpan<char> sheet)
    {
        foreach (var range in sheet.Split('}'))
        {
            // A rule within another, such as one for printing, does not hold on the screen.
            var rule = sheet[range];
            var opening = rule.IndexOf('{');
            var look = opening < 0 || rule.Count('{') > 1 ? Look.Plain : LookOf(rule[opening..]);
            if (look == Look.Plain || bySelector.Count >= MostRules)
            {
                continue;
            }

            foreach (var selector in rule[..opening].ToString().Split(',', MostRules))
            {
                var name = LastName().Match(selector).Groups["name"].Value;
                bySelector[name] = bySelector.GetValueOrDefault(name) | look;
            }
        }
    }

    public Look Of(string tag, Dictionary<string, string> attributes)
    {
        var look = tag is "s" or "strike" or "del" ? Look.Struck : Look.Plain;
        look |= tag is "sup" or "sub" ? Look.Raised : Look.Plain;
        if (attributes.Count == 0)
        {
            return look;
        }

        look |= attributes.ContainsKey("hidden") ? Look.Hidden : Look.Plain;
        look |= LookOf(attributes.GetValueOrDefault("style"));
        look |= bySelector.GetValueOrDefault($"#{attributes.GetValueOrDefault("id")}");
        foreach (var name in attributes.GetValueOrDefault("class", "").Split(' '))
        {
            look |= bySelector.GetValueOrDefault($".{name}");
        }

        return look;
    }

    private static Look LookOf(ReadOnlySpan<char> declarations)
    {
        var look = Hides().IsMatch(declarations) ? Look.Hidden : Look.Plain;
        look |= Raises().IsMatch(declarations) ? Look.Raised : Look.Plain;
        var isStruck = declarations.Contains("line-through", StringComparison.OrdinalIgnoreCase);
        return isStruck ? look | Look.Struck : look;
    }

    [GeneratedRegex(@"display\s*:\s*none|visibility\s*:\s*(?:hidden|collapse)", RegexOptions.IgnoreCase)]
    private static partial Regex Hides();

    [GeneratedRegex(@"vertical-align\s*:\s*(?:super|sub)", RegexOptions.IgnoreCase)]
    private static partial Regex Raises();

    [GeneratedRegex(@"(?<name>[.#][\w-]+)(?:\s+t[dh])?\s*\z", RegexOptions.RightToLeft)]
    private static partial Regex LastName();
}
