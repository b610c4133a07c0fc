namespace GearQuote.Formats.Tables;

/// <summary>Words what the reader of a list passes over, so that nothing in a file is dropped in silence.</summary>
internal static class Omissions
{
    public const int Most = 100;

    /// <summary>The rows above a header, but for titles of one cell, and sheets without a header.</summary>
    public static IEnumerable<string> Around(Table table)
    {
        if (table.Header is null)
        {
            return [$"Not used, since it has no header: {table.Place}."];
        }

        return table
            .Above.Where(row => row.Filled.Count() > 1)
            .Select(row => $"Not used, since it stands under no header: {table.Locate(row)}.");
    }

    /// <summary>Unknown and hidden columns, rows that are left out, comments and text boxes.</summary>
    public static IEnumerable<string> Within(Table table) =>
        OfSheet(table).Concat(OfColumns(table)).Concat(OfRows(table));

    private static IEnumerable<string> OfSheet(Table table)
    {
        if (table.OpensSheet && table.Source.Doubt is not null)
        {
            yield return $"{table.Place}: {table.Source.Doubt}";
        }

        if (table.OpensSheet && table.Source.FloatingTexts.Count > 0)
        {
            yield return $"Not used, since it is a text box or a comment: {table.Place}.";
        }
    }

    private static IEnumerable<string> OfColumns(Table table)
    {
        if (table.Header is not { } header)
        {
            yield break;
        }

        var width = table.AllRows.Append(header).Max(row => row.Cells.Length);
        for (var column = 0; column < width; column++)
        {
            var isKnown = table.Known.Contains(column);
            if (isKnown && table.IsHidden(column))
            {
                yield return $"Used, though it is hidden or its name is struck out: {table.Locate(header, column)}.";
            }
            else if (!isKnown && !header[column].IsEmpty)
            {
                yield return $"Not used, since the name is unknown: {table.Locate(header, column)}.";
            }
            else if (!isKnown && table.Column(column).Any())
            {
                yield return $"Not used, since it has no name: {table.Locate(header, column)}.";
            }
        }
    }

    private static IEnumerable<string> OfRows(Table table)
    {
        if (table.Source.IsHidden)
        {
            yield return $"Left out, since it is hidden: {table.Place}.";
            yield break;
        }

        foreach (var row in table.AllRows)
        {
            if (table.WhyLeftOut(row) is { } reason)
            {
                yield return $"Left out, since it {reason}: {table.Locate(row)}.";
            }
            else if (row.Comment is not null)
            {
                yield return $"Not used, since it is a comment on a cell: {table.Locate(row)}.";
            }
        }
    }
}
