using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Sheets;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Sheets;

/// <summary>The pages of one data sheet, alone or behind a quote.</summary>
internal sealed class SheetPages(DataSheet english, Language language, PageFlow flow)
{
    private const int SymbolsInARow = 5;

    private readonly DataSheet sheet = english.In(language);

    /// <param name="kind">What stands above the code, such as "Data sheet".</param>
    public void Print(string kind)
    {
        flow.NewPage();
        Head(kind);
        flow.Heading = Continued;
        Code();
        Figures(language.Say("Ratings"), sheet.Ratings);
        Figures(language.Say("Properties"), sheet.Properties);
        Notes();
        Dimensions();
        flow.Heading = null;
    }

    private static TextCell[] Columns(string label, string symbol, string value, string unit, string source) =>
        [
            new(label, Small, 0, 205),
            new(symbol, SmallMuted, 208, 50),
            new(value, Small with { Bold = true }, 222, 100, AlignRight: true),
            new(unit, Small, 326, 48),
            new(source, SmallMuted, 376, 119, AlignRight: true),
        ];

    private void Continued()
    {
        flow.Row(new TextCell(language.Say("{0}, continued", sheet.TypeCode), Muted));
        flow.Space(6);
    }

    private void Head(string kind)
    {
        flow.Row(new TextCell(kind, Muted));
        flow.Row(new TextCell(sheet.TypeCode, Title));
        flow.Row(new TextCell($"{sheet.Maker} · {sheet.Name}", Body));
        flow.Space(5);
        flow.Rule(Accent, 0.8);
        foreach (var note in sheet.Notes.Where(note => note.NeedsReview))
        {
            flow.Caution(note.Text);
        }
    }

    private void Code()
    {
        var segments = sheet.Segments.Where(segment => segment.Value.Length > 0);
        flow.Space(4);
        flow.Pairs([
            .. segments.Select(segment => (segment.Label, Explained(segment))),
            .. sheet.Options.Select(option => (option.Label, option.Meaning ?? option.Value)),
        ]);

        static string Explained(DecodedValue segment) =>
            segment.Meaning is null || segment.Meaning.Split(' ').Contains(segment.Value)
                ? segment.Meaning ?? segment.Value
                : $"{segment.Value} – {segment.Meaning}";
    }

    private void Figures(string title, IReadOnlyList<SheetFigure> figures)
    {
        if (figures.Count > 0)
        {
            flow.SectionTitle(title);
        }

        foreach (var figure in figures)
        {
            var unit = language.Translate(figure.Unit) ?? "";
            flow.RuledRow(
                Columns(figure.Label, figure.Symbol ?? "", language.Write(figure.Value), unit, figure.Source)
            );
        }
    }

    private void Dimensions()
    {
        if (sheet.Dimensions.Count == 0)
        {
            return;
        }

        var sketches = new Sketches(sheet.Dimensions, language);
        var rows = sheet.Dimensions.Sum(dimension => dimension.Label is null ? 1.0 / SymbolsInARow : 1);
        var groups = sheet.Dimensions.DistinctBy(dimension => dimension.Group).Count();

        // The sketches stay on one page with their figures.
        var height = (13 * rows) + (30 * groups) + (sketches.Any ? Sketches.Height + 20 : 10);
        flow.SectionTitle(language.Say("Dimensions in mm"), keptWith: height);
        sketches.Draw(flow);
        foreach (var group in sheet.Dimensions.GroupBy(dimension => dimension.Group))
        {
            Group(group.Key, [.. group]);
        }

        if (sheet.Dimensions.Any(dimension => dimension.Label is null))
        {
            var legend = language.Say("A symbol without a meaning is explained by the maker's drawing alone.");
            flow.Space(4);
            flow.Row(new TextCell(legend, SmallMuted));
        }
    }

    /// <summary>The dimensions with a meaning get a row each. The others follow side by side.</summary>
    private void Group(string? title, Dimension[] dimensions)
    {
        var sources = string.Join("; ", dimensions.Select(dimension => dimension.Source).Distinct());
        flow.Space(7);
        flow.Keep(45);
        flow.RuledRow(new TextCell(title ?? "", Strong, 0, 240), new(sources, SmallMuted, 245, 250, AlignRight: true));
        foreach (var dimension in dimensions.Where(dimension => dimension.Label is not null))
        {
            var symbol = dimension.Group is null ? "" : dimension.Shape + dimension.Symbol;
            var tolerance = language.WriteTolerance(dimension);
            flow.RuledRow(Columns(dimension.Label!, symbol, language.Write(dimension.Value), tolerance, ""));
        }

        foreach (var row in dimensions.Where(dimension => dimension.Label is null).Chunk(SymbolsInARow))
        {
            flow.RuledRow([.. row.SelectMany(Compact)]);
        }
    }

    private TextCell[] Compact(Dimension dimension, int place)
    {
        var x = place * PageFlow.Width / SymbolsInARow;
        return
        [
            new(dimension.Shape + dimension.Symbol, SmallMuted, x, 32),
            new(language.WriteSize(dimension), Small with { Bold = true }, x + 33, 62),
        ];
    }

    private void Notes()
    {
        flow.SectionTitle(language.Say("Notes"));
        foreach (var note in sheet.Notes.Where(note => !note.NeedsReview))
        {
            flow.Row(new TextCell(note.Text, Small, 0, 370), new(note.Source ?? "", SmallMuted, 376, 119, true));
            flow.Space(2);
        }

        var origin = language.Say(
            "The figures are taken from the maker's catalogue, and the maker has not confirmed them. Edition {0}.",
            sheet.CatalogVersion
        );
        flow.Row(new TextCell(origin, SmallMuted));
    }
}
