using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// What the columns of a table of orders or of articles hold. Each column is used, or is listed as unused.
/// </summary>
internal sealed class TableHeader
{
    private readonly Table table;
    private readonly Dictionary<string, int> places = [];

    /// <param name="meanings">By place. Null for a heading that is not known.</param>
    public TableHeader(Table table, ColumnMeaning?[] meanings)
    {
        this.table = table;
        var known = meanings.Index().Where(each => each.Item is not null);
        foreach (var rivals in known.Select(each => new UsedColumn(each.Index, each.Item!)).GroupBy(each => each.Name))
        {
            Choose(rivals.Key, [.. rivals]);
        }

        Used.Sort((one, other) => one.Place.CompareTo(other.Place));
        var width = table.AllRows.Append(table.Header!).Max(row => row.Cells.Length);
        Unknown = [.. Enumerable.Range(0, width).Where(place => meanings.ElementAtOrDefault(place) is null)];
    }

    public List<UsedColumn> Used { get; } = [];

    /// <summary>Columns whose meaning another column holds.</summary>
    public List<UsedColumn> Outranked { get; } = [];

    public List<int> Harmless { get; } = [];

    /// <summary>The places of columns with an unknown heading or none.</summary>
    public List<int> Unknown { get; }

    /// <summary>Why the table cannot be read, if it cannot.</summary>
    public string? Fault { get; private set; }

    public bool NamesItems => Has(OrderColumns.TypeCode) || Has(Article) || Has(Gtin);

    /// <summary>
    /// The article's column holds the type codes too, where there is none for them, or only an export's empty one.
    /// </summary>
    public bool HasTypeCodes =>
        Used.Exists(column => column.Name == OrderColumns.TypeCode && !(column.Meaning.IsNew && IsEmpty(column)));

    public bool Has(string column) => places.ContainsKey(column);

    /// <summary>-1 if the table lacks the column.</summary>
    public int PlaceOf(string column) => places.GetValueOrDefault(column, -1);

    public SheetCell Cell(SheetRow row, string column) => row[PlaceOf(column)];

    /// <summary>The cell that names the row's product; an empty one if none does.</summary>
    public SheetCell Item(SheetRow row)
    {
        var code = Cell(row, OrderColumns.TypeCode);
        var named = code.IsEmpty ? Cell(row, Article) : code;
        return named.IsEmpty ? Cell(row, Gtin) : named;
    }

    /// <summary>Replaces the list's content with the row's values in the columns that are used.</summary>
    public void ListFields(SheetRow row, List<Field> fields)
    {
        fields.Clear();
        foreach (var (place, meaning) in Used)
        {
            if (!row[place].IsEmpty)
            {
                fields.Add(new Field(meaning, row[place], table, row, place));
            }
        }
    }

    private static bool MayRepeat(string column) =>
        column is Note or OrderNote or Description or Status or Withdrawn or $"{ShipTo}.street" or $"{BillTo}.street";

    private void Choose(string column, List<UsedColumn> rivals)
    {
        if (column == OrderColumns.Harmless)
        {
            Harmless.AddRange(rivals.Select(rival => rival.Place));
            return;
        }

        if (MayRepeat(column))
        {
            places[column] = rivals[0].Place;
            Used.AddRange(rivals);
            return;
        }

        var ranked = rivals.Count == 1 ? rivals : [.. rivals.OrderBy(Standing)];
        if (ranked.Count > 1 && Standing(ranked[0]) == Standing(ranked[1]) && !IsEmpty(ranked[0]))
        {
            var names = string.Join(
                " and ",
                rivals.Take(5).Select(each => CellText.Quote(table.Header![each.Place].Text))
            );
            Fault ??= $"The columns {names} can each mean {column}. Rename the one that does to {column}.";
        }

        places[column] = ranked[0].Place;
        Used.Add(ranked[0]);
        Outranked.AddRange(ranked.Skip(1));
    }

    private (bool IsEmpty, bool IsHidden, int Rank) Standing(UsedColumn column) =>
        (IsEmpty(column), table.IsHidden(column.Place), column.Meaning.Rank);

    private bool IsEmpty(UsedColumn column) => !table.Column(column.Place).Any();
}

internal sealed record UsedColumn(int Place, ColumnMeaning Meaning)
{
    public string Name => Meaning.Column;
}
