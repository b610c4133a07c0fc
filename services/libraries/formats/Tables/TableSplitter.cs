using System.Buffers;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;

namespace GearQuote.Formats.Tables;

/// <summary>Parts a sheet into its tables. Each header starts one, unless it only repeats on a new page.</summary>
internal sealed class TableSplitter(HeaderRows headers, bool namesSheets)
{
    private const int MostTables = 20_000;
    private const int LargestArea = 40_000_000;

    /// <summary>How many rows before a further header may be its title and its form's fields.</summary>
    private const int MostLeadingRows = 30;

    private static readonly SearchValues<char> Strokes = SearchValues.Create("-=_*+:|` ");

    private int count;

    public List<Table> Split(Sheet sheet, char? separator = null)
    {
        var rows = sheet.Rows.FindAll(row => !IsRule(row));
        var first = headers.First(rows);
        var blank = new Table(sheet, null, rows, [])
        {
            Sheet = namesSheets ? sheet.Name : null,
            Separator = separator,
            OpensSheet = true,
        };
        if (first < 0)
        {
            var isEmpty = rows.Count == 0 && sheet.FloatingTexts.Count == 0 && separator is null;
            return isEmpty ? [] : [blank];
        }

        List<Table> tables = [];
        var above = rows[..first];
        var header = rows[first];
        List<SheetRow> body = [];
        foreach (var row in rows.Skip(first + 1))
        {
            var holdsUnits = body.Count == 0 && WithUnits(header, row) is not null;
            if (holdsUnits || !headers.IsFurther(row, header))
            {
                body.Add(row);
                continue;
            }

            var leading = TakeLeadingRows(body, header);
            if (leading.Count == 0 && HeaderRows.AreAlike(row, header))
            {
                continue;
            }

            if (body.Count == 0)
            {
                above.Add(header);
                above.AddRange(leading);
            }
            else
            {
                tables.Add(Make(blank with { OpensSheet = tables.Count == 0 }, above, header, body));
                above = leading;
                body = [];
            }

            header = row;
        }

        tables.Add(Make(blank with { OpensSheet = tables.Count == 0 }, above, header, body));
        return tables;
    }

    /// <summary>A line that a list draws with dashes, or the fence around a pasted one.</summary>
    private static bool IsRule(SheetRow row)
    {
        foreach (var cell in row.Cells)
        {
            if (cell.Text.AsSpan().ContainsAnyExcept(Strokes))
            {
                return false;
            }
        }

        return row.Fault is null;
    }

    /// <summary>The header with the units that stand in the row below it; null if that is no such row.</summary>
    private SheetRow? WithUnits(SheetRow header, SheetRow below)
    {
        var cells = header.Cells.ToArray();
        foreach (var (column, cell) in below.Cells.Index().Where(each => !each.Item.IsEmpty && !each.Item.Repeats))
        {
            var unit = cell.Text.Trim('[', ']', '(', ')', ' ');
            if (unit is "" or "-")
            {
                continue;
            }

            var isUnit =
                Units.IsKnown(unit) || Units.IsPieces(unit) || PriceUnit.Parse(unit) is not null || unit == "%";
            if (!isUnit || header[column].IsEmpty)
            {
                return null;
            }

            cells[column] = cells[column] with { Text = $"{cells[column].Text} [{unit}]" };
            if (headers.IsName(header[column]) && !headers.IsName(cells[column]))
            {
                return null;
            }
        }

        return below.Fault is null ? header with { Cells = cells } : null;
    }

    private Table Make(Table blank, List<SheetRow> above, SheetRow header, List<SheetRow> body)
    {
        count++;
        if (count > MostTables)
        {
            throw new UnreadableFileException($"The file has more than {MostTables} tables. Split it.");
        }

        var width = body.Append(header).Max(row => row.Cells.Length);
        if ((long)width * body.Count > LargestArea)
        {
            throw new UnreadableFileException(
                $"A table spans more than {LargestArea / 1_000_000} million cells. Delete the unused columns."
            );
        }

        if (body.Count > 0 && WithUnits(header, body[0]) is { } completed)
        {
            // A header that repeats on each page brings its units along.
            var units = body[0];
            body.RemoveAll(row => HeaderRows.AreAlike(row, units));
            header = completed;
        }

        List<int> known = [.. Enumerable.Range(0, header.Cells.Length).Where(at => headers.IsName(header[at]))];
        var hasDecimalComma = DecimalMarks.Settle(body, known, blank.Separator == ',');
        return blank with
        {
            Header = header,
            Above = above,
            AllRows = body,
            Known = known,
            PointIsDecimal = blank.Separator == ',' && !hasDecimalComma,
        };
    }

    /// <summary>
    /// Takes from a table's end what belongs to the next: a form's fields, and titles that an empty row sets apart.
    /// </summary>
    private List<SheetRow> TakeLeadingRows(List<SheetRow> body, SheetRow header)
    {
        var cut = body.Count;
        var hasOnlyTitles = true;
        for (var at = body.Count - 1; at >= Math.Max(0, body.Count - MostLeadingRows); at--)
        {
            var row = body[at];
            var filled = row.Filled.Count();
            var isField = row.Fault is null && filled < Math.Max(3, header.Filled.Count()) && headers.IsField(row);
            var isLoose = row.Fault is null && filled <= 2 && (filled == 1 || !HeaderRows.HasFigure(row));
            if (!isField && !isLoose)
            {
                break;
            }

            hasOnlyTitles = isField || (hasOnlyTitles && filled == 1);
            var followsGap = row.Number > (at == 0 ? header : body[at - 1]).Number + 1;
            if (isField || (hasOnlyTitles && followsGap))
            {
                cut = at;
            }
        }

        var leading = body[cut..];
        body.RemoveRange(cut, body.Count - cut);
        return leading;
    }
}
