using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Motors;

/// <summary>A table of motors as a file has it. Every sheet with a header is read.</summary>
internal sealed class MotorFile
{
    private const int MostProblems = 100;

    private readonly int mostRows;

    /// <summary>What the last header that was not read lacks.</summary>
    private string? lack;

    private MotorFile(int mostRows) => this.mostRows = mostRows;

    public List<(string Location, Motor Motor)> Rows { get; } = [];

    public List<FieldProblem> Problems { get; } = [];

    /// <summary>What the file holds that was not used.</summary>
    public List<string> Notes { get; } = [];

    private bool IsFull => Rows.Count >= mostRows || Problems.Count >= MostProblems;

    public static MotorFile Read(byte[] bytes, int mostRows)
    {
        var file = new MotorFile(mostRows);
        try
        {
            var tables = TableFile.Read(bytes, MotorColumns.Knows);
            foreach (var table in tables.Tables.TakeWhile(_ => !file.IsFull))
            {
                file.ReadSheet(table);
            }

            file.Notes.AddRange(tables.Warnings());
        }
        catch (UnreadableFileException refusal)
        {
            file.Problems.Add(new FieldProblem("body", refusal.Message));
        }

        if (file.Rows.Count == 0 && file.Problems.Count == 0)
        {
            const string Needed =
                "The table needs a header with name, ratedTorqueNm and so on, and a row for each motor.";
            file.Problems.Add(new FieldProblem("body", file.lack ?? Needed));
        }

        return file;
    }

    /// <summary>The columns with a figure whose unit stands neither in its heading nor in its cell.</summary>
    private static IEnumerable<FieldProblem> WithoutUnit(Table table, List<MotorColumn?> columns)
    {
        foreach (var (place, column) in columns.Index())
        {
            if (column?.LacksUnit == true && table.Rows.Any(row => IsBare(row[place])))
            {
                var fault = column.Unit is null
                    ? "The heading has no unit."
                    : $"The unit {CellText.Quote(column.Unit)} cannot be converted.";
                var remedy = $"Put the figures' unit after the name, such as ({column.WantedUnit}).";
                yield return new FieldProblem(table.Locate(table.Header!, place), $"{fault} {remedy}");
            }
        }

        static bool IsBare(SheetCell cell) => !cell.IsEmpty && TableNumbers.Split(cell).Unit is null;
    }

    private void ReadSheet(Table table)
    {
        var headings = table.Header?.Cells.Select(cell => cell.Text).ToList() ?? [];
        var name = MotorColumns.PlaceOfName(headings);
        var columns = headings.ConvertAll(MotorColumns.Find);
        if (name < 0 || columns.TrueForAll(column => column is null))
        {
            Notes.Add($"A table in the {table.Place} has no header with a name and figures, and was not read.");
            if (table.Header is not null)
            {
                lack =
                    name < 0
                        ? $"The header ({table.HeaderPlace}) has no column for the motor's name. "
                            + "Call one name, type or model."
                        : $"The header ({table.HeaderPlace}) has no column of figures, such as Rated torque (Nm).";
            }

            return;
        }

        if (
            columns.OfType<MotorColumn>().GroupBy(column => column.Field).FirstOrDefault(same => same.Count() > 1) is
            { } twice
        )
        {
            throw new UnreadableFileException($"Two columns give {twice.Key}. Keep one of them.");
        }

        foreach (var place in table.Known.Where(place => place != name && columns[place] is null))
        {
            Notes.Add($"Not used, since another column gives the name: {table.Locate(table.Header!, place)}.");
        }

        var unitless = WithoutUnit(table, columns).ToList();
        if (unitless.Count > 0)
        {
            Problems.AddRange(unitless);
            return;
        }

        foreach (var row in table.Rows.TakeWhile(_ => !IsFull))
        {
            ReadRow(table, row, name, columns);
        }
    }

    private void ReadRow(Table table, SheetRow row, int name, List<MotorColumn?> columns)
    {
        var isTooWide = table.Separator is not null && row.Cells.Length > table.Header!.Width;
        var fault = row.Fault
            ?? (
                isTooWide
                    ? "The row has more cells than the header."
                    : TableNumbers.Damage(row[name], mayLookLikeDate: true)
            );
        if (fault is not null)
        {
            Problems.Add(new FieldProblem(table.Locate(row), fault));
            return;
        }

        var motor = new Motor { Name = row[name].Text };
        foreach (var (place, column) in columns.Index())
        {
            if (column is null || row[place].IsEmpty)
            {
                continue;
            }

            var (value, unreadable) = TableNumbers.Measure(
                row[place],
                table.PointIsDecimal,
                column.Unit,
                column.WantedUnit
            );
            if (value is { } figure)
            {
                motor = column.Fill(motor, (double)figure);
            }
            else
            {
                Problems.Add(new FieldProblem(table.Locate(row, place), unreadable!));
            }
        }

        Rows.Add((table.Locate(row), motor));
    }
}
