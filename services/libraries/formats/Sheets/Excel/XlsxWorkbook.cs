namespace GearQuote.Formats.Sheets.Excel;

/// <summary>
/// Finds the parts of an XLSX workbook, and reads its sheets. It is not a library's reader because those that stream
/// do not tell what is struck out, or which formula has no result.
/// </summary>
internal sealed class XlsxWorkbook
{
    private const string UsualPath = "xl/workbook.xml";

    private readonly ZipPackage package;
    private readonly List<(string Name, string? Link, bool IsHidden)> entries = [];

    private XlsxWorkbook(ZipPackage package) => this.package = package;

    public XlsxStyles Styles { get; } = new();

    public XlsxTexts Texts { get; } = new();

    public List<SheetCell> SharedTexts { get; } = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Set by programs that cannot compute formulas, some of which store 0 as each one's result.</summary>
    public bool AsksToCompute { get; private set; }

    public static List<Sheet> Read(byte[] bytes)
    {
        using var package = new ZipPackage(bytes);
        return new XlsxWorkbook(package).ReadSheets();
    }

    private static string Resolve(string folder, string target)
    {
        List<string> steps = [];
        foreach (var step in (target.StartsWith('/') ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private List<Sheet> ReadSheets()
    {
        var path = package.Has(UsualPath) ? UsualPath : LinksOf("").Find(link => link.Kind == "officeDocument")?.Path;
        using (var xml = package.Open(path ?? UsualPath))
        {
            ReadEntries(xml);
        }

        var links = LinksOf(path!);
        ReadPart(links.Find(link => link.Kind == "styles")?.Path ?? "xl/styles.xml", Styles.Read);
        ReadPart(links.Find(link => link.Kind == "sharedStrings")?.Path ?? "xl/sharedStrings.xml", ReadSharedTexts);

        var byId = links.ToLookup(link => link.Id);
        var limits = new SheetLimits();
        List<Sheet> sheets = [];
        foreach (var (name, id, isHidden) in entries)
        {
            var link = byId[id].FirstOrDefault() ?? throw new InvalidDataException("A sheet is missing.");
            var sheet = new SheetBuilder(name, limits) { IsHidden = isHidden };
            ReadSheet(link.Path, sheet);
            sheets.Add(sheet.Build());
        }

        return sheets;
    }

    private void ReadEntries(XmlCursor xml)
    {
        if (xml.Name != "workbook")
        {
            throw new InvalidDataException("The main part is not a workbook.");
        }

        var root = xml.Enter();
        while (xml.NextElement(root))
        {
            switch (xml.Name)
            {
                case "sheet":
                    var isHidden = xml.Attribute("state") is "hidden" or "veryHidden";
                    entries.Add((xml.Attribute("name") ?? "", xml.Attribute("id"), isHidden));
                    break;
                case "workbookPr":
                    CountsFrom1904 |= xml.IsSet("date1904");
                    break;
                case "calcPr":
                    AsksToCompute = xml.IsSet("fullCalcOnLoad");
                    break;
            }
        }
    }

    private void ReadSharedTexts(XmlCursor xml)
    {
        var root = xml.Enter();
        while (xml.NextChild(root))
        {
            if (xml.Name == "si")
            {
                SharedTexts.Add(Texts.Read(xml));
            }
        }
    }

    private void ReadSheet(string path, SheetBuilder sheet)
    {
        using (var xml = package.Open(path))
        {
            new XlsxSheet(this, xml, sheet).Read();
        }

        foreach (var link in LinksOf(path).DistinctBy(link => link.Path))
        {
            if (link.Kind == "comments")
            {
                ReadPart(link.Path, xml => Texts.ReadComments(xml, sheet));
            }
            else if (link.Kind == "drawing")
            {
                ReadPart(link.Path, xml => Texts.ReadTextBoxes(xml, sheet));
            }
        }
    }

    /// <summary>Reads a part that a workbook may lack.</summary>
    private void ReadPart(string path, Action<XmlCursor> read)
    {
        if (package.Has(path))
        {
            using var xml = package.Open(path);
            read(xml);
        }
    }

    private List<Link> LinksOf(string path)
    {
        var folder = path[..(path.LastIndexOf('/') + 1)];
        List<Link> links = [];
        ReadPart($"{folder}_rels/{path[folder.Length..]}.rels", ReadLinks);
        return links;

        void ReadLinks(XmlCursor xml)
        {
            var root = xml.Enter();
            while (xml.NextChild(root))
            {
                var type = xml.Attribute("Type") ?? "";
                var target = Resolve(folder, xml.Attribute("Target") ?? "");
                links.Add(new Link(xml.Attribute("Id"), type[(type.LastIndexOf('/') + 1)..], target));
            }
        }
    }

    private sealed record Link(string? Id, string Kind, string Path);
}
