using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.OrderTables;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.CrossReferences;

/// <summary>What a buyer's own article number stands for.</summary>
internal sealed record CrossReference
{
    public required string Article { get; init; }

    public required string TypeCode { get; init; }

    public Dictionary<string, OptionValue>? Options { get; init; }
}

/// <summary>Reads every table of a file that has the columns article and typeCode, with any options.</summary>
internal sealed class CrossReferenceTable
{
    private const int MostProblems = 100;
    private const string NeedsHeader = "The table needs a header with the columns article and typeCode.";

    private readonly OrderColumns columns;
    private readonly int mostRows;
    private bool hasTable;

    private CrossReferenceTable(OrderColumns columns, int mostRows)
    {
        this.columns = columns;
        this.mostRows = mostRows;
    }

    public List<(string Location, CrossReference Entry)> Entries { get; } = [];

    public List<FieldProblem> Problems { get; } = [];

    /// <summary>What was assumed, and what was passed over.</summary>
    public List<string> Notes { get; } = [];

    public static CrossReferenceTable Read(byte[] bytes, OrderColumns columns, int mostRows, Encoding? codePage)
    {
        var reading = new CrossReferenceTable(columns, mostRows);
        try
        {
            var file = TableFile.Read(bytes, columns.Knows, codePage);
            reading.Notes.AddRange(file.Warnings());
            foreach (var table in file.Tables.Where(table => table.Header is not null && !table.Source.IsHidden))
            {
                reading.ReadTable(table);
            }
        }
        catch (UnreadableFileException refusal)
        {
            reading.Problems.Add(new FieldProblem("body", refusal.Message));
        }

        if (!reading.hasTable && reading.Problems.Count == 0)
        {
            reading.Problems.Add(new FieldProblem("body", NeedsHeader));
        }

        return reading;
    }

    private static string? FaultOf(Table table, SheetRow row, int article, int code)
    {
        if (row.Fault is not null)
        {
            return row.Fault;
        }

        if (table.Separator is not null && row.Cells.Length > table.Header!.Width)
        {
            return "The row has more cells than the header.";
        }

        return TableNumbers.Damage(row[article], mayLookLikeDate: true) ?? TableNumbers.Damage(row[code]);
    }

    private static bool IsWithdrawn(Field field) =>
        (field.Column == OrderColumns.Withdrawn && CellText.Truth(field.Text) != false)
        || (field.Column == OrderColumns.DocStatus && field.Text == "2")
        || (field.Column == OrderColumns.Status && WeightyWords.Withdraws(field.Text));

    private void Note(string note)
    {
        if (Notes.Count < Omissions.Most)
        {
            Notes.Add(note);
        }
    }

    private void ReadTable(Table table)
    {
        var header = new TableHeader(table, ColumnMeanings.OfArticles(table, columns));
        var article = header.PlaceOf(header.Has(OrderColumns.Article) ? OrderColumns.Article : OrderColumns.Gtin);
        var code = header.PlaceOf(OrderColumns.TypeCode);
        if (article < 0 || code < 0)
        {
            Note($"Not used, since it lacks the column article or typeCode: {table.Locate(table.Header!)}.");
            return;
        }

        hasTable = true;
        if (header.Fault is not null)
        {
            Problems.Add(new FieldProblem(table.Locate(table.Header!), header.Fault));
            return;
        }

        var read = header.Used.Where(column => IsRead(column.Name)).Select(column => column.Place);
        foreach (var place in table.Known.Except([article, code, .. read]))
        {
            Note($"Not used, since a list of articles has no place for it: {table.Locate(table.Header!, place)}.");
        }

        List<Field> fields = [];
        foreach (var row in table.Rows.TakeWhile(_ => Entries.Count < mostRows && Problems.Count < MostProblems))
        {
            header.ListFields(row, fields);
            if (fields.Exists(IsWithdrawn))
            {
                Note($"Left out, since it is marked as withdrawn: {table.Locate(row)}.");
                continue;
            }

            var line = ReadOptions(table, row, fields);
            if (FaultOf(table, row, article, code) is { } fault)
            {
                line.Refuse(fault);
            }

            Problems.AddRange(line.Problems.Select(problem => new FieldProblem(problem.Location, problem.Message)));
            var entry = new CrossReference
            {
                Article = row[article].Text,
                TypeCode = row[code].Text,
                Options = line.Options,
            };
            Entries.Add((line.Location, entry));
        }
    }

    private bool IsRead(string column) =>
        column is OrderColumns.Withdrawn or OrderColumns.Status || columns.IsOption(column);

    private ReadLine ReadOptions(Table table, SheetRow row, List<Field> fields)
    {
        var line = new ReadLine(table.Locate(row));
        var options = new LineValues(line, columns, table.PointIsDecimal);
        foreach (var field in fields.Where(field => columns.IsOption(field.Column)))
        {
            options.Add(field.Column, field.Cell, () => field.Location, field.Meaning.Unit);
        }

        return line;
    }
}
