using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Editions.Values;

namespace GearQuote.Catalog.Checking;

/// <summary>Checks the files of the data sheets, which reading an edition passes over.</summary>
internal static class SheetCheck
{
    /// <param name="checksKeys">False if some series could not be read, whose values a shared table may name.</param>
    public static List<EditionProblem> Check(Edition edition, bool checksKeys)
    {
        var files = new EditionFiles(edition.Files);
        List<EditionProblem> problems = [];
        List<JoinedTable> joins = [];
        foreach (var series in edition.Series)
        {
            try
            {
                if (SheetReader.Read(files, series) is { } sheet)
                {
                    joins.AddRange(sheet.Joins);
                    problems.AddRange(sheet.Dimensions.SelectMany(table => DimensionRules.Check(table, sheet)));
                    problems.AddRange(CompareWithFields(series, sheet));
                }
            }
            catch (EditionException fault)
            {
                problems.Add(fault.Problem);
            }
        }

        problems.AddRange(joins.SelectMany(RepeatedRows));
        problems.AddRange(checksKeys ? ReferenceCheck.TableKeys(joins) : []);
        return problems;
    }

    /// <summary>A second row for the same variant would never be shown, whatever it says.</summary>
    private static IEnumerable<EditionProblem> RepeatedRows(JoinedTable table)
    {
        foreach (var twins in table.Data.Rows.GroupBy(KeysOf))
        {
            var message = $"The row has the same keys as the one in line {twins.First().Line}.";
            foreach (var row in twins.Skip(1))
            {
                yield return new EditionProblem(table.Data.File, row.Line, "duplicate-row", message);
            }
        }

        string KeysOf(TableRow row) => string.Join('\n', table.Keys.Select(key => row.Text(key.Name)));
    }

    /// <summary>A sheet must not show another shaft than the one that the load checks reckon with.</summary>
    private static IEnumerable<EditionProblem> CompareWithFields(Series series, SeriesSheet sheet)
    {
        var meanings = sheet.Dimensions.SelectMany(table => table.Meanings.Values);
        var compared = meanings.Select(meaning => series.FindField(meaning.SameAs ?? "")).OfType<Field>();
        Field[] watched = [.. compared.Union(sheet.Dimensions.SelectMany(table => table.Rows.Keys))];

        // Most rating rows differ in nothing that a dimension depends on.
        var drafts = series
            .Rows.Select(row => Product.Of(series, row))
            .DistinctBy(draft => string.Join('\n', watched.Select(field => field.Of(draft))));
        return drafts
            .SelectMany(draft => Completions.Codes(draft).DefaultIfEmpty(draft))
            .SelectMany(product => sheet.Dimensions.SelectMany(table => Mismatches(table, product)));
    }

    private static IEnumerable<EditionProblem> Mismatches(DimensionTable table, Product product)
    {
        if (table.RowOf(product) is not { } row)
        {
            yield break;
        }

        foreach (var cell in table.Cells[row.Index])
        {
            var field = product.Series.FindField(table.Meanings.GetValueOrDefault(cell.Symbol)?.SameAs ?? "");
            if (cell.Printed is { } printed && field?.Of(product) is { IsGiven: true } held && !held.SameAs(printed))
            {
                var file = field.RowOf(product)?.Table.File ?? product.Series.File;
                var message = $"{cell.Symbol} = {printed} contradicts {field.Name} = {held} in {file}.";
                yield return new EditionProblem(row.Table.File, row.Line, "dimension-mismatch", message);
            }
        }
    }
}
