using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

internal enum RowKind
{
    /// <summary>A line, or what may be one and lacks something.</summary>
    Line,

    Totals,

    /// <summary>Words, and neither a product nor a quantity of its own.</summary>
    Text,

    /// <summary>A form's row that nobody filled in: it has a running number, or a sum of 0.</summary>
    Unused,
}

/// <summary>Tells what a row under the header is. In doubt it is a line, since a faulty line stops its order.</summary>
internal sealed class RowKinds(TableHeader header, OrderColumns columns)
{
    public RowKind Of(SheetRow row)
    {
        var item = header.Item(row);
        var quantity = header.Cell(row, Quantity);
        if (row.Fault is not null)
        {
            return RowKind.Line;
        }

        // Exports give their rows of comment a quantity of 0.
        quantity = item.IsEmpty && IsZero(quantity) ? SheetCell.Empty : quantity;
        var hasOwnNothing = (item.IsEmpty || item.Repeats) && (quantity.IsEmpty || quantity.Repeats);
        if (item.Repeats && hasOwnNothing)
        {
            return HasOwnValues(row) ? RowKind.Line : RowKind.Text;
        }

        if (item.IsEmpty ? Array.Exists(row.Cells, Totals.IsLabel) : Totals.IsLabel(item))
        {
            return RowKind.Totals;
        }

        var isSentence = !quantity.IsFigure && WeightyWords.IsProse(quantity.Text) && item.IsEmpty;
        var hasProduct = !item.IsEmpty && !(quantity.IsEmpty && WeightyWords.IsProse(item.Text));
        if (hasProduct || (!quantity.IsEmpty && !isSentence) || HasOwnValues(row))
        {
            return RowKind.Line;
        }

        var reference = header.Cell(row, Reference);
        var hasWords = OwnWords(row).Any();
        var namesOrder = !reference.IsEmpty && !WeightyWords.IsProse(reference.Text) && row.Filled.Count() > 1;
        if (namesOrder && !IsAboutLine(row))
        {
            return RowKind.Line;
        }

        return hasWords ? RowKind.Text : RowKind.Unused;
    }

    /// <summary>
    /// Whether a line has words where its product and its quantity belong, as a header in unknown words has.
    /// </summary>
    public bool MayBeHeader(SheetRow row)
    {
        var item = header.Item(row).Text;
        if (item.Length == 0 || !char.IsLetter(item[0]) || item.AsSpan().ContainsAnyInRange('0', '9'))
        {
            return false;
        }

        var quantity = header.Cell(row, Quantity).Text;
        return (quantity.Length > 0 && !quantity.Any(char.IsAsciiDigit)) || columns.Knows(item);
    }

    /// <summary>Whether a row's words stand where a line's product or remarks do.</summary>
    public bool IsAboutLine(SheetRow row) =>
        header.Used.Exists(column =>
            column.Name is Note or Description or OrderColumns.TypeCode or Article && IsOwn(row[column.Place])
        );

    /// <summary>What a row of text says, without what each row of an export repeats.</summary>
    public IEnumerable<string> OwnWords(SheetRow row)
    {
        var isExported = row.Filled.Count() > 1;
        foreach (var (place, cell) in row.Cells.Index().Where(each => IsOwn(each.Item)))
        {
            var column = header.Used.Find(used => used.Place == place)?.Name;
            var isRepeated = column is Customer or Reference or Currency or Unit or LineId;
            var isAmount = column is Price or PriceBase or Discount && cell.Text.Any(char.IsAsciiDigit);
            var isOfExport = isAmount || column is Status or DocStatus || IsZero(cell);
            var isFormality = isRepeated || isOfExport || header.Harmless.Contains(place);
            var isWordless = cell.IsFigure || (isExported && !WeightyWords.IsProse(cell.Text));
            if (!(isFormality && isWordless) || WeightyWords.InValue(cell.Text) is not null)
            {
                yield return cell.Text;
            }
        }
    }

    /// <summary>Whether a row has figures in no other columns than those that can be added up.</summary>
    public bool HasOnlySums(SheetRow row) =>
        header.Used.TrueForAll(column =>
            column.Name is Quantity or Price or Currency or Unit || row[column.Place].IsEmpty
        );

    private static bool IsZero(SheetCell cell) => cell.IsFigure && !cell.Text.AsSpan().ContainsAnyExcept("0.,");

    private static bool IsOwn(SheetCell cell) => !cell.IsEmpty && !cell.Repeats;

    private bool HasOwnValues(SheetRow row) =>
        header.Used.Exists(column =>
            IsOwn(row[column.Place])
            && LineValues.Takes(columns, column.Name)
            && !WeightyWords.IsProse(row[column.Place].Text)
        );
}
