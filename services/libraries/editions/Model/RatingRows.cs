using GearQuote.Editions.Values;

namespace GearQuote.Editions.Model;

/// <summary>The rating rows of a series, found by their key segments.</summary>
internal sealed class RatingRows
{
    private readonly Cell[][] keysOfRow;
    private readonly Dictionary<long, TableRow> byKey = [];

    /// <summary>For each key and each of its values, the rows that have it.</summary>
    private readonly List<TableRow>[][] rowsWith;

    /// <exception cref="OverflowException">The key segments have more combinations than can be indexed.</exception>
    public RatingRows(DataTable table, Choice[] keys)
    {
        Table = table;
        Keys = keys;
        DependsOn = Field.DependenciesOf(keys);
        ThrowIfTooManyCombinations(keys);
        keysOfRow = [.. table.Rows.Select(ReadKeys)];
        rowsWith = Array.ConvertAll(keys, key => key.Values.Select(_ => new List<TableRow>()).ToArray());
        foreach (var row in table.Rows)
        {
            var index = 0L;
            for (var key = 0; key < keys.Length; key++)
            {
                var value = KeysOf(row)[key];
                index = (index * keys[key].Values.Count) + value.Index;
                rowsWith[key][value.Index].Add(row);
            }

            byKey.TryAdd(index, row);
        }
    }

    public DataTable Table { get; }

    public Choice[] Keys { get; }

    /// <summary>The key segments, as in <see cref="Field.DependsOn"/>.</summary>
    public ulong DependsOn { get; }

    /// <summary>
    /// For each key, the <see cref="Cell.Index"/> of its value in each row. A search of all rows is quickest on these.
    /// </summary>
    public int[][] ValuesByKey => field ??= [.. Enumerable.Range(0, Keys.Length).Select(IndexesOf)];

    /// <summary>The true ratio of each row; NaN where it has none.</summary>
    public double[] Ratios => field ??= [.. Table.Rows.Select(row => row.Number("i") ?? double.NaN)];

    /// <summary>The row's values of <see cref="Keys"/>, in their order.</summary>
    public Cell[] KeysOf(TableRow row) => keysOfRow[row.Index];

    /// <summary>The first row with these values, which are indexed by <see cref="Choice.Slot"/>.</summary>
    public TableRow? Find(Cell?[] chosen)
    {
        var index = 0L;
        foreach (var key in Keys)
        {
            if (chosen[key.Slot] is not { Index: >= 0 } value)
            {
                return null;
            }

            index = (index * key.Values.Count) + value.Index;
        }

        return byKey.GetValueOrDefault(index);
    }

    /// <summary>The rows that agree with every key segment that the product has decided.</summary>
    public IEnumerable<TableRow> Matching(Product product)
    {
        if (product.Row is { } row)
        {
            return [row];
        }

        // Only the rows that have the rarest of the decided values need a look.
        var candidates = Table.Rows;
        List<(int Key, Cell Value)> decided = [];
        for (var key = 0; key < Keys.Length; key++)
        {
            if (product.Chosen(Keys[key]) is not { } value)
            {
                continue;
            }

            if (value.Index < 0)
            {
                return [];
            }

            decided.Add((key, value));
            var rows = rowsWith[key][value.Index];
            candidates = rows.Count < candidates.Count ? rows : candidates;
        }

        return Agreeing(candidates, [.. decided]);
    }

    /// <summary>Whether two rows have the same values in those key segments that are among the choices.</summary>
    public bool AreAlike(TableRow one, TableRow other, ulong choices)
    {
        for (var key = 0; key < Keys.Length; key++)
        {
            if ((Keys[key].DependsOn & choices) != 0 && KeysOf(one)[key] != KeysOf(other)[key])
            {
                return false;
            }
        }

        return true;
    }

    private static void ThrowIfTooManyCombinations(Choice[] keys)
    {
        var combinations = 1L;
        foreach (var key in keys)
        {
            combinations = checked(combinations * key.Values.Count);
        }
    }

    private static bool Agrees(Cell[] values, (int Key, Cell Value)[] decided)
    {
        foreach (var (key, value) in decided)
        {
            if (values[key] != value)
            {
                return false;
            }
        }

        return true;
    }

    private int[] IndexesOf(int key) => Array.ConvertAll(keysOfRow, values => values[key].Index);

    private Cell[] ReadKeys(TableRow row) =>
        Array.ConvertAll(Keys, key => key.Find(CodeText.Normalize(row.Cells[key.KeyColumn].Text))!);

    private IEnumerable<TableRow> Agreeing(IReadOnlyList<TableRow> rows, (int Key, Cell Value)[] decided)
    {
        foreach (var row in rows)
        {
            if (Agrees(keysOfRow[row.Index], decided))
            {
                yield return row;
            }
        }
    }
}
