using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Orders.Customers;

/// <summary>What a row says of a customer. The columns that its table lacks leave a stored record as it is.</summary>
internal sealed record CustomerRow(string Location, IReadOnlyList<(CustomerColumn Column, string? Text)> Cells)
{
    public string? Id => Cells.First(cell => cell.Column == CustomerColumns.Id).Text;

    public CustomerDetails ApplyTo(CustomerDetails? stored) =>
        Cells.Aggregate(stored ?? new CustomerDetails(), (customer, cell) => cell.Column.Set(customer, cell.Text));
}

/// <summary>Reads a table with a row for each customer.</summary>
internal sealed class CustomerTable
{
    public const int MostRows = 50_000;
    public const int MostProblems = 100;

    public List<CustomerRow> Rows { get; } = [];

    public List<FieldProblem> Problems { get; } = [];

    /// <summary>What was assumed, and what was not used.</summary>
    public List<string> Warnings { get; } = [];

    public static CustomerTable Read(byte[] bytes)
    {
        var read = new CustomerTable();
        try
        {
            var file = TableFile.Read(bytes, heading => CustomerColumns.Find(heading) is not null);
            read.Warnings.AddRange(file.Warnings());
            foreach (var table in file.Tables.Where(table => table.Header is not null && !table.Source.IsHidden))
            {
                read.Add(table);
            }
        }
        catch (UnreadableFileException refusal)
        {
            read.Problems.Add(new FieldProblem("body", refusal.Message));
        }

        if (read.Rows.Count == 0 && read.Problems.Count == 0)
        {
            read.Problems.Add(new FieldProblem("body", "The file needs a header with the column id, and a row."));
        }

        return read;
    }

    /// <summary>In a row that is cut short, the missing cells would clear what is stored.</summary>
    private static string? FaultOf(Table table, SheetRow row, CustomerColumn?[] columns)
    {
        if (table.Separator is not null && row.Cells.Length > table.Header!.Width)
        {
            return "The row has more cells than the header.";
        }

        if (table.Separator is not null && row.Width <= table.Known.Max())
        {
            return "The row has fewer cells than the header.";
        }

        var faults = table.Known.Select(place =>
            columns[place]?.IsCode == true
                ? TableNumbers.Damage(row[place], mayLookLikeDate: true)
                : TableNumbers.FormulaFault(row[place])
        );
        return row.Fault ?? faults.FirstOrDefault(fault => fault is not null);
    }

    private void Add(Table table)
    {
        var headings = table.Header!.Cells;
        var columns = Array.ConvertAll(headings, heading => CustomerColumns.Find(heading.Text));
        if (!columns.Contains(CustomerColumns.Id))
        {
            Warnings.Add($"Not used, since it lacks the column id: {table.Locate(table.Header)}.");
            return;
        }

        foreach (var (place, column) in columns.Index())
        {
            var isRepeated = column?.Joint is null && Array.IndexOf(columns, column) < place;
            if (column is not null && isRepeated)
            {
                Problems.Add(new(table.Locate(table.Header!, place), $"An earlier column gives {column.Field} too."));
            }
        }

        foreach (var row in table.Rows.TakeWhile(_ => Problems.Count < MostProblems))
        {
            Add(table, row, columns);
        }
    }

    private void Add(Table table, SheetRow row, CustomerColumn?[] columns)
    {
        if (Rows.Count == MostRows)
        {
            throw new UnreadableFileException($"The file has more than {MostRows} customers. Split it.");
        }

        var fault = FaultOf(table, row, columns);
        if (fault is not null)
        {
            Problems.Add(new FieldProblem(table.Locate(row), fault));
            return;
        }

        // A field can stand in several columns, such as a street and its number, or an alias and a GLN.
        var cells =
            from place in Enumerable.Range(0, columns.Length)
            where columns[place] is not null
            group row[place].Text by columns[place] into texts
            let text = string.Join(texts.Key.Joint, texts.Where(each => each.Length > 0))
            select (texts.Key, text.Length == 0 ? null : text);
        Rows.Add(new CustomerRow(table.Locate(row), [.. cells]));
    }
}
