using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Editions.Values;

namespace GearQuote.Catalog.Comparing;

/// <summary>Says how two editions differ in their content: by row and cell, or by entry, not by line of text.</summary>
internal static class EditionDiff
{
    public static List<EditionChange> Compare(Edition before, Edition after)
    {
        var oldTexts = before.Files.ToDictionary(file => file.Path, file => file.Text);
        var newTexts = after.Files.ToDictionary(file => file.Path, file => file.Text);
        var oldFiles = new EditionFiles(before.Files);
        var newFiles = new EditionFiles(after.Files);
        var keys = KeyColumns(after, before);
        List<EditionChange> changes = [];
        foreach (var path in oldTexts.Keys.Union(newTexts.Keys).Order(StringComparer.Ordinal))
        {
            var from = oldTexts.GetValueOrDefault(path);
            var to = newTexts.GetValueOrDefault(path);
            if (from is null || to is null)
            {
                changes.Add(new EditionChange(path, KindOfChange(from, to)));
            }
            else if (from != to)
            {
                // A file that cannot be read, or differs only in order or layout, is reported as a whole.
                var inside = CompareFile(path, oldFiles, newFiles, keys.GetValueOrDefault(path));
                changes.AddRange(inside.Count > 0 ? inside : [new EditionChange(path, "changed")]);
            }
        }

        return changes;
    }

    /// <summary>The names of the key columns, by file.</summary>
    private static Dictionary<string, string[]> KeyColumns(params Edition[] editions)
    {
        Dictionary<string, string[]> keys = [];
        foreach (var (edition, series) in editions.SelectMany(each => each.Series, ValueTuple.Create))
        {
            foreach (var table in series.Joins.Concat(DataSheets.SheetOf(edition, series)?.Joins ?? []))
            {
                keys.TryAdd(table.Data.File, [.. table.Keys.Select(key => key.Name)]);
            }

            keys.TryAdd(series.Ratings.Table.File, [.. series.Ratings.Keys.Select(key => key.Name)]);
        }

        return keys;
    }

    private static List<EditionChange> CompareFile(string path, EditionFiles old, EditionFiles current, string[]? keys)
    {
        try
        {
            if (path.EndsWith(".csv", StringComparison.Ordinal))
            {
                var oldRows = FileEntries.Rows(old.ReadTable(path, path), keys);
                var newRows = FileEntries.Rows(current.ReadTable(path, path), keys);
                return CompareRows(path, oldRows, newRows);
            }

            var oldLeaves = FileEntries.Leaves(old.ReadJson<JsonElement>(path, path));
            var newLeaves = FileEntries.Leaves(current.ReadJson<JsonElement>(path, path));
            return [.. CompareEntries(path, "", oldLeaves, newLeaves)];
        }
        catch (EditionException)
        {
            return [];
        }
    }

    private static List<EditionChange> CompareRows(
        string path,
        Dictionary<string, TableRow> old,
        Dictionary<string, TableRow> current
    )
    {
        List<EditionChange> changes = [];
        foreach (var key in old.Keys.Union(current.Keys))
        {
            var from = old.GetValueOrDefault(key);
            var to = current.GetValueOrDefault(key);
            if (from is null || to is null)
            {
                changes.Add(new EditionChange(path, KindOfChange(from, to), key));
                continue;
            }

            var cells = CompareEntries(path, $"{key}: ", FileEntries.Cells(from), FileEntries.Cells(to));
            changes.AddRange(cells.Where(change => !OnlyRespellsNumber(change)));
        }

        return changes;
    }

    private static IEnumerable<EditionChange> CompareEntries(
        string path,
        string prefix,
        Dictionary<string, string> old,
        Dictionary<string, string> current
    )
    {
        foreach (var key in old.Keys.Union(current.Keys))
        {
            var from = old.GetValueOrDefault(key);
            var to = current.GetValueOrDefault(key);
            if (from != to)
            {
                yield return new EditionChange(path, KindOfChange(from, to), prefix + key, from, to);
            }
        }
    }

    private static bool OnlyRespellsNumber(EditionChange change) =>
        change.From is not null && change.To is not null && new Cell(change.From).SameAs(new Cell(change.To));

    private static string KindOfChange(object? from, object? to)
    {
        if (from is null)
        {
            return "added";
        }

        return to is null ? "removed" : "changed";
    }
}
