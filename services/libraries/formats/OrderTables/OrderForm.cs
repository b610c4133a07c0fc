using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>A row, or the part of one, that stands outside a table's lines and that no field takes.</summary>
internal sealed record LooseText(Table Table, SheetRow Row, string Text);

/// <summary>
/// The fields that stand above or below a table, and hold for all its lines: a label with its value beside it, after
/// a colon, or under it.
/// </summary>
internal sealed class OrderForm(OrderColumns columns)
{
    private const int MostFields = 200;

    /// <summary>The label whose value may go on in the row below, and the column that it would stand in.</summary>
    private (ColumnMeaning Meaning, int Row, int Column)? open;

    public List<Field> Fields { get; } = [];

    public List<LooseText> Texts { get; } = [];

    /// <summary>Of a name and a number, such as a customer's, the number is meant.</summary>
    public List<Field> All(string column)
    {
        var stated = Fields.FindAll(field => field.Column == column).DistinctBy(field => field.Text).ToList();
        var numbers = stated.FindAll(field => field.Text.Any(char.IsAsciiDigit));
        var meant = numbers.Count > 0 ? numbers : stated;
        var hasUsual = meant.Exists(field => !field.Meaning.IsNew);
        return hasUsual
            ? meant.FindAll(field => !field.Meaning.IsNew)
            : [.. meant.OrderBy(field => field.Meaning.Rank)];
    }

    public Field? Find(string column) => All(column) is [var first, ..] ? first : null;

    public bool Has(string column) => Fields.Exists(field => field.Column == column);

    /// <summary>Whether a row under a table's lines is a field, and not a line that lacks something.</summary>
    public bool IsField(SheetRow row)
    {
        var first = row.Filled.FirstOrDefault(SheetCell.Empty).Text;
        var colon = first.IndexOf(':');
        return colon > 0 ? LabelOf(first[..colon]) is not null : row.Filled.Count() == 2 && LabelOf(first) is not null;
    }

    public bool Continues(SheetRow row) => open?.Row == row.Number - 1 && !row[open.Value.Column].IsEmpty;

    public void Read(Table table, SheetRow row)
    {
        var cells = new Queue<(int Index, SheetCell Cell)>(row.Cells.Index().Where(each => !each.Item.IsEmpty));
        var continued = Continues(row) ? open : null;
        open = null;
        List<string> rest = [];
        while (cells.TryDequeue(out var next))
        {
            var (column, cell) = next;
            if (cell.Repeats || TakeField(table, row, next, cells))
            {
                continue;
            }

            if (continued?.Column == column && rest.Count == 0 && Fields.Count < MostFields)
            {
                Add(continued.Value.Meaning, cell, table, row, column);
            }
            else
            {
                rest.Add(cell.Text);
            }
        }

        Leave(table, row, rest);
        if (row.Comment is not null)
        {
            Leave(table, row, [row.Comment]);
        }
    }

    /// <summary>Reads a row of labels with their values in the row under it.</summary>
    public void ReadAcross(Table table, SheetRow labels, SheetRow values)
    {
        List<string> rest = [];
        foreach (var (column, cell) in values.Cells.Index().Where(each => !each.Item.IsEmpty))
        {
            if (Fields.Count < MostFields && LabelOf(labels[column].Text) is { } meaning)
            {
                Add(meaning, cell, table, values, column);
            }
            else
            {
                rest.AddRange(labels[column].Text, cell.Text);
            }
        }

        open = null;
        Leave(table, values, rest);
    }

    private static bool MayGoOn(string column) =>
        column is Note or OrderNote or $"{ShipTo}.address" or $"{BillTo}.address";

    private void Leave(Table table, SheetRow row, List<string> texts)
    {
        if (texts.Count > 0)
        {
            Texts.Add(new LooseText(table, row, string.Join(' ', texts)));
        }
    }

    /// <summary>What only a line can have is no label, and nor are "ID" and "Name", which can mean anything.</summary>
    private ColumnMeaning? LabelOf(string text)
    {
        var meaning = columns.Meaning(text);
        var isOfLine =
            meaning?.Column is OrderColumns.TypeCode or Article or Gtin or Quantity or Unit or LineId or Description;
        var isOfPrice = meaning?.Column is Price or PriceBase or Optional;
        return isOfLine || isOfPrice || TableFile.NameKey(text) is "id" or "name" ? null : meaning;
    }

    private bool TakeField(
        Table table,
        SheetRow row,
        (int Index, SheetCell Cell) first,
        Queue<(int Index, SheetCell Cell)> following
    )
    {
        var isBeyondForm = Fields.Count + Texts.Count >= MostFields || following.Count >= MostFields / 4;
        if (isBeyondForm || first.Cell.Kind != CellKind.Text)
        {
            return false;
        }

        var text = first.Cell.Text;
        if (LabelOf(text) is not { } meaning)
        {
            var (inside, value) = WithinCell(text);
            if (inside is not null)
            {
                Add(inside, first.Cell with { Text = value }, table, row, first.Index);
            }

            return inside is not null;
        }

        // A label followed by another is a field that was left empty, unless it is a word such as "Order" or "Test".
        var hasValue = following.TryPeek(out var next) && (meaning.Column == Status || !IsLabel(next.Cell.Text));
        if (hasValue)
        {
            following.Dequeue();
            Add(meaning, next.Cell, table, row, next.Index);
        }
        else if (MayGoOn(meaning.Column))
        {
            open = (meaning, row.Number, first.Index);
        }

        // "Cancelled", "ATEX" or "RFQ" says something by itself.
        return hasValue || (WeightyWords.InValue(text) is null && !Titles.IsOfEnquiry(text));
    }

    private bool IsLabel(string text) => text.EndsWith(':') || LabelOf(text) is { Column: not Customer };

    /// <summary>"Customer: C-1001", or a title that ends in the order's number.</summary>
    private (ColumnMeaning? Meaning, string Value) WithinCell(string text)
    {
        var colon = text.IndexOf(':');
        if (colon > 0 && LabelOf(text[..colon]) is { } labelled)
        {
            return (labelled, text[(colon + 1)..].Trim());
        }

        var space = text.LastIndexOf(' ');
        var number = text[(space + 1)..].TrimStart('#');
        var titled = space > 0 && number.Any(char.IsAsciiDigit) ? LabelOf(text[..space]) : null;
        return titled?.Column == Reference ? (titled, number) : (null, "");
    }

    private void Add(ColumnMeaning meaning, SheetCell value, Table table, SheetRow row, int column)
    {
        open = MayGoOn(meaning.Column) ? (meaning, row.Number, column) : open;
        if (meaning.Column == Harmless)
        {
            if (WeightyWords.InValue(value.Text) is not null)
            {
                Leave(table, row, [value.Text]);
            }
        }
        else if (!value.IsEmpty)
        {
            Fields.Add(new Field(meaning, value, table, row, -1));
        }
    }
}
