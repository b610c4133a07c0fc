using GearQuote.Contracts;
using GearQuote.Texts.Sheets;
using GearQuote.Texts.Speaking;

namespace GearQuote.Host.Commands;

/// <summary>A data sheet as lines for a terminal.</summary>
internal static class DataSheetView
{
    public static List<string> Lines(DataSheet sheet, Language language)
    {
        List<string> lines =
        [
            $"{sheet.TypeCode}: {sheet.Maker} {sheet.Series}, {sheet.Name}",
            .. Block(language.Say("Ratings"), sheet.Ratings.Select(figure => Cells(figure, language))),
            .. Block(language.Say("Properties"), sheet.Properties.Select(figure => Cells(figure, language))),
        ];
        foreach (var group in sheet.Dimensions.GroupBy(dimension => dimension.Group))
        {
            var title = language.Say("Dimensions in mm") + (group.Key is null ? "" : $": {group.Key}");
            lines.AddRange(Block(title, group.Select(dimension => Cells(dimension, language))));
        }

        lines.AddRange(Block(language.Say("Notes"), sheet.Notes.Select(note => new[] { note.Text })));
        return lines;
    }

    private static string[] Cells(SheetFigure figure, Language language) =>
        [
            figure.Symbol ?? "",
            $"{language.Write(figure.Value)} {language.Translate(figure.Unit)}",
            figure.Label,
            figure.Source,
        ];

    private static string[] Cells(Dimension dimension, Language language) =>
        [dimension.Shape + dimension.Symbol, language.WriteSize(dimension), dimension.Label ?? "", dimension.Source];

    private static IEnumerable<string> Block(string title, IEnumerable<string[]> cells)
    {
        var rows = cells.ToList();
        if (rows.Count == 0)
        {
            return [];
        }

        var widths = rows[0].Select((_, column) => rows.Max(row => row[column].Length)).ToArray();
        var aligned = rows.Select(row =>
            string.Join("  ", row.Select((cell, column) => cell.PadRight(widths[column])))
        );
        return ["", title, .. aligned.Select(row => $"  {row}".TrimEnd())];
    }
}
