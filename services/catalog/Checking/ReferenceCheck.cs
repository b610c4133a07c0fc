using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Catalog.Checking;

/// <summary>Finds rows of tables that point at nothing.</summary>
internal static class ReferenceCheck
{
    private const string Dangling = "dangling-reference";

    /// <summary>
    /// A key cell must name a value of some series that joins the table. A mistyped one would hand its products to a
    /// later row.
    /// </summary>
    public static IEnumerable<EditionProblem> TableKeys(IEnumerable<JoinedTable> tables)
    {
        var uses = tables.SelectMany(table => table.Keys.Select(key => new KeyUse(table, key)));
        return uses.GroupBy(use => (use.Table.Data, use.Key.Name)).SelectMany(column => CheckKeyColumn([.. column]));
    }

    /// <summary>A correction must name a file of the edition, and give its reason.</summary>
    public static IEnumerable<EditionProblem> Corrections(Edition edition)
    {
        var opened = new EditionFiles(edition.Files);
        var paths = edition.Files.Select(file => file.Path).ToHashSet();
        List<EditionProblem> problems = [];
        foreach (var path in paths.Where(path => path.EndsWith("/corrections.csv", StringComparison.Ordinal)))
        {
            try
            {
                problems.AddRange(opened.ReadTable(path, path).Rows.SelectMany(row => CheckCorrection(row, paths)));
            }
            catch (EditionException fault)
            {
                problems.Add(fault.Problem);
            }
        }

        return problems;
    }

    /// <param name="uses">One key column of one file, in each series that joins it.</param>
    private static IEnumerable<EditionProblem> CheckKeyColumn(KeyUse[] uses)
    {
        if (!uses.All(use => use.Key is Choice { TakesListedOnly: true }))
        {
            yield break;
        }

        var known = uses.SelectMany(use => ((Choice)use.Key).Values).ToArray();
        var (table, key) = uses[0];
        foreach (var row in table.Data.Rows)
        {
            var values = table.KeyValues(row, Array.IndexOf(table.Keys, key));
            foreach (var value in values.Where(value => value.IsGiven && !Condition.Contains(known, value)))
            {
                var message = $"No series that uses this table has the {key.Name} \"{value}\".";
                yield return new EditionProblem(row.Table.File, row.Line, Dangling, message);
            }
        }
    }

    private static IEnumerable<EditionProblem> CheckCorrection(TableRow row, HashSet<string> paths)
    {
        var path = row.Table.File;
        if (!paths.Contains($"{EditionReader.FolderOf(path)}/{row.Text("file")}"))
        {
            var message = $"The maker's folder has no file \"{row.Text("file")}\".";
            yield return new EditionProblem(path, row.Line, Dangling, message);
        }

        if (row.Text("reason") is null)
        {
            yield return new EditionProblem(path, row.Line, "correction", "A correction needs its reason.");
        }
    }

    private sealed record KeyUse(JoinedTable Table, Field Key);
}
