using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>Reads the rows of one table of lines, and accounts for each that is no line.</summary>
internal sealed class TableLines(Table table, TableHeader header, OrderForm form, OrderCollection into)
{
    public const string Unseen = "The row is hidden or struck out, and was not read.";

    private readonly RowKinds kinds = new(header, into.Columns);
    private readonly RowOwners owners = new(header, form, into.DefaultCustomer);
    private readonly LineFields lineFields = new(table, header, into.Columns);
    private readonly FormFields formFields = new(form, header, into.Columns);
    private readonly OtherColumns otherColumns = new(table, header, into.Columns);
    private readonly LineAmounts amounts = new(table, header);
    private readonly HashSet<ReadOrder> orders = [];
    private readonly List<Field> fields = [];
    private readonly bool followsAnother = into.HasTable && !table.OpensSheet;
    private ReadOrder? lastOrder;
    private ReadLine? lastLine;

    /// <summary>A row that may be a header, under which no column can be trusted.</summary>
    private SheetRow? doubtfulHeader;

    /// <summary>The last row that is a line, or a text under one.</summary>
    private int lastRow;

    /// <summary>The width that rows of a text file may have.</summary>
    private int width;

    public OutsideTexts Texts { get; } = new();

    public void Read(List<SheetRow> rows)
    {
        into.HasTable = true;
        into.Totals.StartTable();

        // Some exports end every row with a separator. A row that is longer than that has one inside a value.
        width = Math.Max(table.Header!.Width, rows.Select(row => row.Width).DefaultIfEmpty().Min());
        ReadSurroundings();
        otherColumns.Report(into);
        foreach (var row in rows)
        {
            ReadRow(row);
        }

        if (owners.HasContinued)
        {
            into.Note("Rows without a customer and a reference were taken to continue the order above them.");
        }

        foreach (var order in orders)
        {
            formFields.GiveTo(order);
        }

        Texts.GiveTo(orders, into);
    }

    private void ReadSurroundings()
    {
        foreach (var label in table.Source.Margins.Prepend(table.Source.Name))
        {
            var location = table.Source.Name.Length == 0 ? table.Place : $"sheet {table.Source.Name}";
            Texts.CheckLabel(label, location);
            Texts.ReadTitle(label, location);
        }

        if (table.Sheet is not null && SheetOverlaps.IsSetAside(table.Sheet))
        {
            Texts.Doubt(SheetOverlaps.SetAside, table.Place);
        }

        if (table.Source.Doubt is not null)
        {
            Texts.Doubt(table.Source.Doubt, table.Place);
        }

        foreach (var (from, row, text) in form.Texts)
        {
            var cells = row.Filled.Count();
            if (row.Number > table.Header!.Number && from.Source == table.Source)
            {
                Texts.Keep(text, from.Locate(row));
                continue;
            }

            Texts.Check(text, from.Locate(row));
            ReadTitles(text, row, from.Locate(row));
            if (cells > 1 || text == row.Comment)
            {
                into.File.Warn(from.Locate(row), $"{CellText.Quote(text)} stands above the header, and was not used.");
            }

            if (cells >= Math.Min(header.Used.Count, 3) && UnreadRows.LooksLikeLine(row))
            {
                Texts.Doubt("The row stands above the header, and may be a line of the order.", from.Locate(row));
            }
        }

        foreach (var field in form.Fields.Where(field => field.Column == Reference && header.Has(Reference)))
        {
            if (!table.Column(header.PlaceOf(Reference)).Any(cell => cell.Text == field.Text))
            {
                into.File.Warn(field.Location, "The field is not used, since a column gives the references.");
            }
        }
    }

    /// <summary>A title may stand beside a letterhead or a date. A row's first cell may as well be a label.</summary>
    private void ReadTitles(string text, SheetRow row, string location)
    {
        Texts.ReadTitle(text, location);
        foreach (var (index, cell) in row.Filled.Index())
        {
            var isLoose = text.Contains(cell.Text, StringComparison.Ordinal);
            if (isLoose && (index > 0 || Titles.IsOfEnquiry(cell.Text)))
            {
                Texts.ReadTitle(cell.Text, location);
            }
        }
    }

    private void ReadRow(SheetRow row)
    {
        var fault = row.Fault ?? SplitValueFault(row);
        var kind = fault is null ? kinds.Of(row) : RowKind.Line;
        if (kind == RowKind.Line && fault is null && IsUnlabelledTotal(row))
        {
            kind = RowKind.Totals;
        }

        if (kind != RowKind.Line)
        {
            owners.Pass(row);
        }

        switch (kind)
        {
            case RowKind.Line when row.IsHidden || header.Item(row).IsStruck:
                LeaveOut(row);
                break;
            case RowKind.Line:
                ReadLine(row, fault);
                break;
            case RowKind.Totals:
                ReadTotals(row);
                break;
            case RowKind.Text when row.IsHidden || row.Filled.All(cell => cell.IsStruck):
                into.File.Warn(table.Locate(row), Unseen);
                break;
            case RowKind.Text:
                ReadText(row);
                break;
            case RowKind.Unused when row.Comment is not null:
                Texts.Keep(row.Comment, table.Locate(row));
                break;
        }
    }

    private string? SplitValueFault(SheetRow row)
    {
        var headerWidth = table.Header!.Width;
        var mayHaveDecimalComma = table.Separator == ',' && row.Width > width;
        var overflows = table.Separator is not null && row.Cells.Length > headerWidth;
        if (!mayHaveDecimalComma && !overflows)
        {
            return null;
        }

        return $"The row has {row.Width} cells, and the header {headerWidth}. "
            + "Put a value that holds the separator in quotes.";
    }

    private bool IsUnlabelledTotal(SheetRow row) =>
        header.Item(row).IsEmpty
        && kinds.HasOnlySums(row)
        && LineFields.CountOf(header.Cell(row, Quantity)) is { } total
        && into.Totals.Fits(total);

    private void ReadLine(SheetRow row, string? fault)
    {
        var line = new ReadLine(table.Locate(row));
        header.ListFields(row, fields);
        RowOwner owner;
        if (fault is null)
        {
            owner = owners.Of(row, fields, line);
            formFields.Complete(fields);
            lineFields.Read(row, fields, line);
            otherColumns.Check(row, line);
            amounts.Check(row, fields, line);
            CheckForHeader(row, line);
        }
        else
        {
            line.Refuse(fault);
            owner = owners.OfFaulty(row, fields, line);
        }

        line.IsReadAnew |= owner.IsReadAnew;
        lastOrder = into.Grouping.Add(owner.Customer, owner.Reference, line);
        lastLine = line;
        lastRow = row.Number;
        into.Totals.Add(lastOrder, line.Quantity);
        if (lastOrder is null)
        {
            return;
        }

        orders.Add(lastOrder);
        if (table.Sheet is not null)
        {
            into.Overlaps.Add(lastOrder, line, table.Sheet);
        }

        lastOrder.EarlierCustomer ??= owner.EarlierCustomer;
        lastOrder.EarlierReference ??= owner.EarlierReference;
        lastOrder.IsReadAnew |= followsAnother || owner.IsReadAnew;
        lastOrder.IsCurrencyReadAnew |= line.Currency is not null && Field.Find(fields, Currency)?.IsReadAnew != false;
        if (fault is null)
        {
            OrderFields.Read(fields, lastOrder);
        }
    }

    private void CheckForHeader(SheetRow row, ReadLine line)
    {
        if (doubtfulHeader is not null)
        {
            line.IsReadAnew = true;
            line.Refuse(
                $"Row {doubtfulHeader.Number} may be a header whose names are not known, so the columns are in doubt."
            );
        }
        else if (kinds.MayBeHeader(row))
        {
            doubtfulHeader = row;
        }
    }

    private void LeaveOut(SheetRow row)
    {
        into.File.Count();
        header.ListFields(row, fields);
        var location = table.Locate(row);
        var owner = owners.Of(row, fields, new ReadLine(location));
        var quantity = header.Cell(row, Quantity);
        var item = CellText.Quote(header.Item(row).Text);
        var message = row.IsHidden
            ? $"The row is hidden, so its line of {CellText.Quote(quantity.Text)} × {item} was left out."
            : $"The row is struck out, so its line of {CellText.Quote(quantity.Text)} × {item} was left out.";
        into.Unread.Add(new LeftOutLine(owner.Customer, owner.Reference, lastOrder, location, message));
        into.Totals.Add(null, LineFields.CountOf(quantity), isLeftOut: true);
        lastLine = null;
    }

    private void ReadTotals(SheetRow row)
    {
        var location = table.Locate(row);
        var total = LineFields.CountOf(header.Cell(row, Quantity));
        var isTax = row.Filled.Any(cell => cell.Text.Contains('%'));
        if (total is not null && !isTax && !into.Totals.Fits(total.Value))
        {
            var message = $"The quantities above do not add up to this total of {total}. A line may have been lost.";
            if (into.Totals.Orders.Count == 0)
            {
                Texts.Doubt(message, location);
            }

            foreach (var order in into.Totals.Orders)
            {
                order.Hold(message, location);
            }
        }

        into.Note("Rows of totals were not read as lines.");

        foreach (var text in kinds.OwnWords(row).Append(row.Comment).OfType<string>())
        {
            var cell = new SheetCell(text);
            var isSum = TableNumbers.Split(cell).Number.IsFigure || TableNumbers.FormulaFault(cell) is not null;
            if (!(isSum || Totals.IsLabel(cell)) || WeightyWords.InValue(text) is not null)
            {
                Texts.Keep(text, location);
            }
        }

        MarkReadAnew(row);
        into.Totals.Close();
        owners.Break();
        lastLine = null;
    }

    /// <summary>Words right under a line's product are that line's note.</summary>
    private void ReadText(SheetRow row)
    {
        into.File.Count();
        MarkReadAnew(row);
        var text = string.Join(' ', kinds.OwnWords(row).Append(row.Comment)).Trim();
        var reference = header.Cell(row, Reference).Text;
        var isOfOtherOrder = reference.Length > 0 && reference != lastOrder?.Reference && row.Filled.Count() > 1;
        var isUnderLine = row.Number == lastRow + 1 && (kinds.IsAboutLine(row) || header.Item(row).Repeats);
        if (lastLine is not null && isUnderLine && !isOfOtherOrder && !WeightyWords.IsFooter(text))
        {
            lastLine.AddNote(text);
            lastRow = row.Number;
        }
        else if (text.Length > 0)
        {
            Texts.Keep(text, table.Locate(row));
        }
    }

    /// <summary>Release 0.1 took every row with a reference or an item for a line.</summary>
    private void MarkReadAnew(SheetRow row)
    {
        if (lastOrder is not null && (!header.Cell(row, Reference).IsEmpty || !header.Item(row).IsEmpty))
        {
            lastOrder.IsReadAnew = true;
        }
    }
}
