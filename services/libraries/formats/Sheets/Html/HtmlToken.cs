using System.Net;
using System.Text.RegularExpressions;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets.Html;

internal enum HtmlTokenKind
{
    Text,
    Opening,
    Closing,

    /// <summary>The content of a style element.</summary>
    Styles,
}

/// <summary>A piece of HTML. Exports seldom close their tags or quote their attributes, so neither is needed.</summary>
/// <param name="Name">A tag's name, in lower case.</param>
/// <param name="Written">A text as it is written, or a tag's attributes.</param>
internal readonly partial record struct HtmlToken(HtmlTokenKind Kind, string Name, ReadOnlyMemory<char> Written)
{
    /// <summary>The text with its entities resolved, and each run of white space as one space.</summary>
    public string Text => WebUtility.HtmlDecode(Spaces().Replace(LongText.Cut(Written.Span), " "));

    public static IEnumerable<HtmlToken> Of(string html)
    {
        var pool = new TextPool();
        var at = 0;
        while (at < html.Length)
        {
            var start = NextMarkup(html, at);
            if (start > at)
            {
                yield return new HtmlToken(HtmlTokenKind.Text, "", html.AsMemory(at..start));
                at = start;
                continue;
            }

            if (html[at + 1] is '!' or '?')
            {
                var closer = html.AsSpan(at).StartsWith("<!--") ? "-->" : ">";
                at = IndexOf(html, closer, at + 2) + closer.Length;
                continue;
            }

            var end = TagEnd(html, at);
            var tag = TagOf(html.AsMemory((at + 1)..end), pool);
            at = end + 1;
            if (tag is { Kind: HtmlTokenKind.Opening, Name: "script" or "style" or "title" } && at < html.Length)
            {
                end = IndexOf(html, $"</{tag.Name}", at);
                tag = tag.Name == "style" ? new HtmlToken(HtmlTokenKind.Styles, "", html.AsMemory(at..end)) : tag;
                at = end;
            }

            yield return tag;
        }
    }

    /// <summary>By name, in any letter case. One without a value is empty.</summary>
    public Dictionary<string, string> Attributes()
    {
        Dictionary<string, string> attributes = new(StringComparer.OrdinalIgnoreCase);
        foreach (Match attribute in Attribute().Matches(LongText.Cut(Written.Span)))
        {
            attributes.TryAdd(attribute.Groups["name"].Value, attribute.Groups["value"].Value);
        }

        return attributes;
    }

    private static HtmlToken TagOf(ReadOnlyMemory<char> inside, TextPool pool)
    {
        var closes = inside.Span.StartsWith('/');
        var rest = closes ? inside[1..] : inside;
        var afterName = rest.Span.IndexOfAny(" \t\r\n/");
        var length = Math.Min(afterName < 0 ? rest.Length : afterName, 40);
        var name = pool.Of(rest.Span[..length]).ToLowerInvariant();
        return new HtmlToken(closes ? HtmlTokenKind.Closing : HtmlTokenKind.Opening, name, rest[length..]);
    }

    /// <summary>The end of the text, if what is sought is not there.</summary>
    private static int IndexOf(string html, string sought, int from)
    {
        var at = html.IndexOf(sought, from, StringComparison.OrdinalIgnoreCase);
        return at < 0 ? html.Length : at;
    }

    /// <summary>A bracket that no name follows is text.</summary>
    private static int NextMarkup(string html, int from)
    {
        for (var at = html.IndexOf('<', from); at >= 0 && at + 1 < html.Length; at = html.IndexOf('<', at + 1))
        {
            if (char.IsAsciiLetter(html[at + 1]) || html[at + 1] is '/' or '!' or '?')
            {
                return at;
            }
        }

        return html.Length;
    }

    /// <summary>A bracket within a quoted value does not end the tag.</summary>
    private static int TagEnd(string html, int at)
    {
        while (at < html.Length && html[at] != '>')
        {
            var opensValue = html[at] is '"' or '\'' && html[at - 1] == '=';
            at = opensValue ? IndexOf(html, html[at] == '"' ? "\"" : "'", at + 1) + 1 : at + 1;
        }

        return Math.Min(at, html.Length);
    }

    [GeneratedRegex(@"[ \t\r\n]{2,}|[\t\r\n]")]
    private static partial Regex Spaces();

    [GeneratedRegex("""(?<name>[^\s=/]+)(?:\s*=\s*(?:"(?<value>[^"]*)"?|'(?<value>[^']*)'?|(?<value>\S*)))?""")]
    private static partial Regex Attribute();
}
