namespace GearQuote.Formats.Sheets.OpenDocument;

/// <summary>Which styles of an OpenDocument spreadsheet strike text out or raise it, and which hide a sheet.</summary>
internal sealed class OdsStyles
{
    private const int MostAncestors = 20;

    private readonly Dictionary<string, Style> byName = [];

    public bool Hides(string? name) => name is not null && byName.GetValueOrDefault(name)?.Hides == true;

    public bool Raises(string? name) => name is not null && byName.GetValueOrDefault(name)?.Raises == true;

    /// <summary>Null if neither the style nor one that it is based on says.</summary>
    public bool? Strikes(string? name)
    {
        for (var step = 0; step < MostAncestors && name is not null; step++)
        {
            var style = byName.GetValueOrDefault(name);
            if (style?.Strikes is not null)
            {
                return style.Strikes;
            }

            name = style?.Parent;
        }

        return null;
    }

    /// <summary>Reads the style at the cursor.</summary>
    public void Read(XmlCursor xml)
    {
        var name = xml.Attribute("name") ?? "";
        var style = new Style(xml.Attribute("parent-style-name"));
        var level = xml.Enter();
        while (xml.NextChild(level))
        {
            if (xml.Name == "table-properties")
            {
                style = style with { Hides = xml.Attribute("display") == "false" };
            }
            else if (xml.Attribute("text-line-through-style") is { } line)
            {
                style = style with { Strikes = line != "none" };
            }

            if (xml.Attribute("text-position") is { } position)
            {
                style = style with { Raises = !position.StartsWith("0%", StringComparison.Ordinal) };
            }
        }

        byName[name] = style;
    }

    private sealed record Style(string? Parent, bool? Strikes = null, bool Hides = false, bool Raises = false);
}
