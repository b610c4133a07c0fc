using System.Globalization;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets.Html;

/// <summary>
/// Reads a page as a spreadsheet shows it: its tables one below the other, and each paragraph between them as a row.
/// </summary>
internal sealed class HtmlSheet
{
    private const int MostDepth = 100;

    private static readonly Dictionary<string, string> NoAttributes = [];

    private readonly SheetBuilder sheet = new("", new SheetLimits());
    private readonly HtmlStyles styles = new();
    private readonly RichText text = new();
    private readonly TextPool pool = new();

    /// <summary>The elements that are open, each with the look that it has or inherits.</summary>
    private readonly List<(string Name, Look Look)> open = [];

    /// <summary>For each column, the first row that no merged cell covers.</summary>
    private readonly int[] freeFrom = new int[SheetLimits.MostColumns + 1];

    private int row = 1;
    private int column;
    private int nextColumn;
    private int declaredColumns;
    private bool isRowHidden;
    private bool isInCell;
    private double? storedNumber;

    /// <summary>How deep the cursor is in tables that are part of a cell's text.</summary>
    private int innerTables;

    private Look Inherited => open.Count == 0 ? Look.Plain : open[^1].Look;

    public static List<Sheet> Read(string html)
    {
        var page = new HtmlSheet();
        var hasTable = false;
        foreach (var token in HtmlToken.Of(html))
        {
            hasTable |= token.Name == "table";
            page.Take(token);
        }

        if (!hasTable)
        {
            throw new UnreadableFileException("The file is a web page (HTML) without a table.");
        }

        if (page.open.Exists(element => element.Name == "table"))
        {
            throw new UnreadableFileException("The HTML ends within a table, so the file may have been cut short.");
        }

        page.EndRow();
        return [page.sheet.Build()];
    }

    private static bool IsTablePart(string name) =>
        name is "table" or "thead" or "tbody" or "tfoot" or "tr" or "td" or "th";

    private static bool BreaksLine(string name) =>
        name is "br" or "p" or "div" or "li" or "caption" or "hr" or ['h', >= '1' and <= '6'];

    private static int Span(Dictionary<string, string> attributes, string name)
    {
        var isNumber = int.TryParse(attributes.GetValueOrDefault(name), CultureInfo.InvariantCulture, out var span);
        return isNumber ? Math.Clamp(span, 1, ushort.MaxValue) : 1;
    }

    private void Take(HtmlToken token)
    {
        switch (token.Kind)
        {
            case HtmlTokenKind.Styles:
                styles.Read(token.Written.Span);
                break;
            case HtmlTokenKind.Text:
                TakeText(token);
                break;
            case HtmlTokenKind.Opening:
                Open(token.Name, token.Written.IsEmpty ? NoAttributes : token.Attributes());
                break;
            default:
                Close(token.Name);
                break;
        }
    }

    private void TakeText(HtmlToken token)
    {
        if (!isInCell && !text.HasText && token.Written.Span.IsWhiteSpace())
        {
            return;
        }

        // LibreOffice writes a cell's comment into the cell.
        if (open is [.., ("comment", _)])
        {
            sheet.Comment(row, token.Text);
            return;
        }

        // What is hidden within a row that shows is no more its author's word than what is struck out.
        var isUnseen = Inherited.HasFlag(Look.Hidden) && !isRowHidden;
        text.Add(token.Text, isUnseen || Inherited.HasFlag(Look.Struck), Inherited.HasFlag(Look.Raised));
    }

    private void Open(string name, Dictionary<string, string> attributes)
    {
        var look = styles.Of(name, attributes);

        // A table in a cell lays the page out, unless values stand beside it.
        var startsInnerTable = name == "table" && (innerTables > 0 || (isInCell && sheet.HasOpenRow));
        innerTables += startsInnerTable ? 1 : 0;
        if (innerTables > 0 && IsTablePart(name))
        {
            text.Add(" ", isStruck: false);
            return;
        }

        if (IsTablePart(name))
        {
            OpenTablePart(name, attributes, look);
        }
        else if (name == "col")
        {
            var count = Span(attributes, "span");
            sheet.HideColumns(declaredColumns, look.HasFlag(Look.Hidden) ? count : 0);
            declaredColumns = Math.Min(declaredColumns + count, SheetLimits.MostColumns);
        }
        else if (BreaksLine(name))
        {
            BreakLine();
        }

        // These end where the next of their kind begins.
        if (name is "p" or "li" && open.Count > 0 && open[^1].Name == name)
        {
            CloseOpen(name);
        }

        var hasContent = name is not ("br" or "hr" or "col" or "img" or "input" or "meta" or "link");
        var matters = IsTablePart(name) || look != Look.Plain;
        if (hasContent && (open.Count < MostDepth || matters))
        {
            open.Add((name, Inherited | look));
        }

        if (open.Count > 2 * MostDepth)
        {
            throw new UnreadableFileException($"The HTML nests more than {MostDepth} deep.");
        }
    }

    private void OpenTablePart(string name, Dictionary<string, string> attributes, Look look)
    {
        if (name is "td" or "th")
        {
            EndCell();
            CloseOpen("td", "th");
            StartCell(attributes);
            return;
        }

        EndRow();
        if (name == "table")
        {
            row += row > 1 ? 1 : 0;
            declaredColumns = 0;
            Array.Clear(freeFrom);
            return;
        }

        CloseOpen("td", "th");
        CloseOpen("tr");
        if (name != "tr")
        {
            CloseOpen("thead", "tbody", "tfoot");
        }

        isRowHidden = (Inherited | look).HasFlag(Look.Hidden);
    }

    private void Close(string name)
    {
        if (innerTables > 0 && IsTablePart(name))
        {
            innerTables -= name == "table" ? 1 : 0;
            return;
        }

        if (name is "td" or "th")
        {
            EndCell();
        }
        else if (IsTablePart(name))
        {
            EndRow();
            row += name == "table" ? 1 : 0;
        }
        else if (BreaksLine(name))
        {
            BreakLine();
        }

        CloseOpen(name);
    }

    /// <summary>Closes the innermost such element of the table that is being read, with all that it holds.</summary>
    private void CloseOpen(params ReadOnlySpan<string> names)
    {
        for (var at = open.Count - 1; at >= 0; at--)
        {
            if (names.Contains(open[at].Name))
            {
                open.RemoveRange(at, open.Count - at);
                return;
            }

            if (open[at].Name == "table")
            {
                return;
            }
        }
    }

    private void BreakLine()
    {
        if (isInCell)
        {
            text.BreakLine();
        }
        else if (text.HasText)
        {
            EndRow();
        }
    }

    private void StartCell(Dictionary<string, string> attributes)
    {
        column = nextColumn;
        while (column < SheetLimits.MostColumns && freeFrom[column] > row)
        {
            column++;
        }

        var range = new MergedRange(row, column, Span(attributes, "rowspan"), Span(attributes, "colspan"));
        nextColumn = Math.Min(column + range.Columns, SheetLimits.MostColumns);
        freeFrom.AsSpan(column..nextColumn).Fill(row + range.Rows);
        sheet.Merge(range);
        storedNumber = ShownValues.Parse(
            attributes.GetValueOrDefault("x:num") ?? attributes.GetValueOrDefault("sdval")
        );
        isInCell = true;
    }

    /// <summary>Text between cells takes a column of its own.</summary>
    private void EndCell()
    {
        if (!isInCell && !text.HasText)
        {
            return;
        }

        if (!isInCell)
        {
            StartCell(NoAttributes);
        }

        var cell = text.Take();
        sheet.Put(column, WithStoredNumber(cell with { Text = pool.Of(cell.Text) }));
        isInCell = false;
    }

    /// <summary>A spreadsheet that saves HTML adds each number's value, which settles what 1.180 means.</summary>
    private SheetCell WithStoredNumber(SheetCell cell)
    {
        var mayBeDate = cell.Text.Count(each => each is '/' or '-' or '.') > 1 || cell.Text.Contains(':');
        var isPlainNumber = cell.IsFigure && !mayBeDate && !cell.Text.Contains('%');
        return storedNumber is { } number && isPlainNumber
            ? ShownValues.Number(number, cell.Text).Marked(cell.Marks)
            : cell;
    }

    private void EndRow()
    {
        EndCell();
        if (nextColumn > 0)
        {
            sheet.EndRow(row, isRowHidden);
            row++;
        }

        nextColumn = 0;
        isRowHidden = false;
    }
}
