namespace GearQuote.Formats.Sheets.Excel;

/// <summary>What of a cell's look changes its meaning.</summary>
internal sealed record CellStyle(NumberStyle Number, bool IsStruck)
{
    public static CellStyle Plain { get; } = new(NumberStyle.General, IsStruck: false);
}

/// <summary>The styles of an XLSX workbook, by the numbers that its cells name them with.</summary>
internal sealed class XlsxStyles
{
    private readonly Dictionary<int, NumberStyle> formats = [];
    private readonly List<bool> struckFonts = [];
    private readonly List<CellStyle> styles = [];
    private readonly List<bool> strikingRules = [];

    public CellStyle this[int? id] => id < styles.Count ? styles[id.Value] : CellStyle.Plain;

    /// <summary>Whether the font at the cursor strikes its text out.</summary>
    public static bool Strikes(XmlCursor xml)
    {
        var strikes = false;
        var level = xml.Enter();
        while (xml.NextElement(level))
        {
            strikes |= xml.Name == "strike" && xml.Attribute("val") is not ("0" or "false");
        }

        return strikes;
    }

    /// <summary>Whether the look that a conditional format gives is struck out.</summary>
    public bool RuleStrikes(int? id) => id < strikingRules.Count && strikingRules[id.Value];

    public void Read(XmlCursor xml)
    {
        var root = xml.Enter();
        while (xml.NextChild(root))
        {
            var list = xml.Name;
            var level = xml.Enter();
            while (xml.NextChild(level))
            {
                ReadEntry(list, xml);
            }
        }
    }

    private void ReadEntry(string list, XmlCursor xml)
    {
        switch (list)
        {
            case "numFmts":
                formats[xml.Count("numFmtId") ?? -1] = new NumberStyle(xml.Attribute("formatCode") ?? "");
                break;
            case "fonts":
                struckFonts.Add(Strikes(xml));
                break;
            case "dxfs":
                strikingRules.Add(Strikes(xml));
                break;
            case "cellXfs":
                var id = xml.Count("numFmtId") ?? 0;
                var isStruck = struckFonts.ElementAtOrDefault(xml.Count("fontId") ?? 0);
                styles.Add(new CellStyle(formats.GetValueOrDefault(id) ?? NumberStyle.BuiltIn(id), isStruck));
                break;
        }
    }
}
