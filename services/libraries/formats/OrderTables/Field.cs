using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderTables;

/// <summary>A value with its meaning: a cell under a heading, or one beside a form's label.</summary>
/// <param name="Place">The cell's column; -1 in a form.</param>
internal readonly record struct Field(ColumnMeaning Meaning, SheetCell Cell, Table Table, SheetRow Row, int Place)
{
    public string Column => Meaning.Column;

    public string Text => Cell.Text;

    public string Location => Place < 0 ? Table.Locate(Row) : Table.Locate(Row, Place);

    /// <summary>Whether release 0.1 passed it over, or may have read it otherwise.</summary>
    public bool IsReadAnew => Meaning.IsNew || Place < 0 || Cell.Figure is not null || Cell.Repeats;

    /// <summary>What release 0.1 read of a number that its format makes a code of: 18 for <c>PO-0018</c>.</summary>
    public string? EarlierText => Cell.Kind == CellKind.Number ? Cell.Figure?.Split(' ')[0] : null;

    public static Field? Find(List<Field> fields, string column)
    {
        foreach (var field in fields)
        {
            if (field.Column == column)
            {
                return field;
            }
        }

        return null;
    }
}
