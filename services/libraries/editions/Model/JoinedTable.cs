using GearQuote.Editions.Values;

namespace GearQuote.Editions.Model;

/// <summary>A table whose first row with matching keys belongs to a product.</summary>
internal sealed class JoinedTable
{
    public JoinedTable(int slot, DataTable data, Field[] keys)
    {
        Slot = slot;
        Data = data;
        Keys = keys;
        DependsOn = Field.DependenciesOf(keys);
    }

    public int Slot { get; }

    public DataTable Data { get; }

    public Field[] Keys { get; }

    public ulong DependsOn { get; }

    /// <summary>For each row and key, the values that match; null matches any.</summary>
    private Cell[]?[][] Accepted => field ??= ReadKeys();

    /// <summary>The values that a row names for a key. Empty where any value matches.</summary>
    public IReadOnlyList<Cell> KeyValues(TableRow row, int key) => Accepted[row.Index][key] ?? [];

    /// <summary>
    /// False while a key is undecided. Otherwise <paramref name="row"/> is the match, or null if there is none.
    /// </summary>
    public bool TryFind(Product product, out TableRow? row)
    {
        var actual = new Cell?[Keys.Length];
        for (var key = 0; key < actual.Length; key++)
        {
            actual[key] = Keys[key].Of(product);
        }

        row = null;
        var accepted = Accepted;
        for (var index = 0; index < accepted.Length; index++)
        {
            switch (Matches(accepted[index], actual))
            {
                case true:
                    row = Data.Rows[index];
                    return true;
                case null:
                    return false;
            }
        }

        return true;
    }

    private static Cell[]? ReadKey(Cell cell)
    {
        if (cell.Text == "*")
        {
            return null;
        }

        return Array.ConvertAll(cell.Text.Split('|', StringSplitOptions.TrimEntries), text => new Cell(text));
    }

    private static bool? Matches(Cell[]?[] row, Cell?[] actual)
    {
        bool? matches = true;
        for (var key = 0; key < actual.Length; key++)
        {
            if (row[key] is not { } values)
            {
                continue;
            }

            if (actual[key] is not { } value)
            {
                matches = null;
            }
            else if (!Condition.Contains(values, value))
            {
                return false;
            }
        }

        return matches;
    }

    private Cell[]?[][] ReadKeys() =>
        [.. Data.Rows.Select(row => Array.ConvertAll(Keys, key => ReadKey(row.Cells[Data.IndexOf(key.Name)])))];
}
