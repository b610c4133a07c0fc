using System.Text.RegularExpressions;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using GearQuote.Prices.Customers;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// The rows that may be lines and were not read as such. Once all orders are known, each stops the order that it
/// names, or every order if it names none.
/// </summary>
internal sealed partial class UnreadRows(ReadFile file, RowGrouping grouping)
{
    private const string Unread = "The row may be a line of this order, and stands in no table that can be read.";

    private readonly List<(Table Table, SheetRow Row, bool NamesOrder)> unread = [];
    private readonly List<LeftOutLine> leftOut = [];

    /// <summary>Whether it has a count, and beside that a code or an article's number.</summary>
    public static bool LooksLikeLine(SheetRow row)
    {
        var counts = row.Filled.Count(cell => cell.Kind != CellKind.Date && Count().IsMatch(cell.Text));
        var codes = row.Filled.Count(cell => cell.Kind != CellKind.Date && IsCode(cell.Text));
        return (counts > 0 && codes > 0) || row.Filled.Count(cell => cell.Kind == CellKind.Uncomputed) > 1;
    }

    /// <param name="namesOrder">
    /// Whether it has a reference in a column for that, and so belongs to no other order.
    /// </param>
    public void Add(Table table, SheetRow row, bool namesOrder = false) => unread.Add((table, row, namesOrder));

    public void Add(LeftOutLine line) => leftOut.Add(line);

    public void Finish()
    {
        leftOut.ForEach(Report);
        if (unread.Count == 0)
        {
            return;
        }

        var byReference = file.Orders.ToLookup(order => NameText.Normalize(order.Reference!));
        HashSet<string> named = [];
        string? unassigned = null;
        foreach (var (table, row, namesOrder) in unread)
        {
            var references = row
                .Filled.Select(cell => NameText.Normalize(cell.Text))
                .Where(byReference.Contains)
                .ToList();
            foreach (var order in references.Where(named.Add).SelectMany(reference => byReference[reference]))
            {
                Reject(order, table.Locate(row));
            }

            // A short number, such as a quantity, may equal a reference by chance.
            var isAssigned = namesOrder || references.Exists(reference => reference.Length > 3);
            unassigned ??= isAssigned ? null : table.Locate(row);
        }

        foreach (var order in unassigned is null ? [] : file.Orders)
        {
            Reject(order, unassigned!);
        }
    }

    private static bool IsCode(string text) => text.Length <= 80 && Code().IsMatch(text) && !Day().IsMatch(text);

    private static void Reject(ReadOrder order, string location)
    {
        order.IsReadAnew = true;
        if (!order.Problems.Exists(problem => problem.Message == Unread))
        {
            order.Refuse(Unread, location);
        }
    }

    [GeneratedRegex(@"^[0-9]{1,4}(?:[.,]0+)?(?: ?(?:x|pcs?|st|stk|stück)\.?)?\z", RegexOptions.IgnoreCase)]
    private static partial Regex Count();

    [GeneratedRegex(@"^(?:[0-9]{5,}|(?=.*[0-9])(?=.*\p{L})(?:\S{3,}|\P{Ll}{6,}))\z")]
    private static partial Regex Code();

    [GeneratedRegex(@"^[0-9]{1,2}[-. ]\p{L}{3}")]
    private static partial Regex Day();

    private void Report(LeftOutLine line)
    {
        var order = line.Reference is null ? line.Before : grouping.Find(line.Customer, line.Reference);
        if (order is null)
        {
            file.Warn(line.Location, line.Message);
            return;
        }

        order.IsReadAnew = true;
        order.Hold(line.Message, line.Location);
    }
}

/// <summary>A line that is hidden or struck out.</summary>
/// <param name="Before">The order of the line above it.</param>
internal sealed record LeftOutLine(
    string? Customer,
    string? Reference,
    ReadOrder? Before,
    string Location,
    string Message
);
