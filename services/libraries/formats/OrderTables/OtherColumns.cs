using System.Text.RegularExpressions;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>
/// Accounts for the columns that are not simply used: unknown, outranked and hidden ones. All are reported, and a
/// value in one that may change its line holds the order.
/// </summary>
internal sealed partial class OtherColumns(Table table, TableHeader header, OrderColumns columns)
{
    private readonly List<UsedColumn> hidden = header.Used.FindAll(column => table.IsHidden(column.Place));

    private readonly Dictionary<int, bool> hasWeightyHeading = header.Unknown.ToDictionary(
        place => place,
        place => WeightyWords.InText(table.Header![place].Text) is not null
    );

    /// <summary>Unknown columns in which a "no", or the lack of a tick, takes a line out of the order.</summary>
    private readonly List<int> choices = header.Unknown.FindAll(place =>
        AsksWhetherWanted().IsMatch(table.Header![place].Text)
        && table.Column(place).Any(cell => CellText.Truth(cell.Text) is not null)
    );

    /// <summary>For each unknown column, the last value that was found to be harmless.</summary>
    private readonly Dictionary<int, string> lastPlain = [];

    public void Report(OrderCollection into)
    {
        var file = into.File;
        var headings = table.Header!;
        var unused = header.Unknown.Concat(header.Outranked.Select(column => column.Place)).Order();
        foreach (var place in unused.Where(place => !headings[place].IsEmpty || HasValueIn(place)))
        {
            file.Warn(table.Locate(headings, place), "The column is not used.");
        }

        foreach (var column in hidden)
        {
            file.Warn(table.Locate(headings, column.Place), "The column is hidden, and was read all the same.");
        }

        var names = string.Join(", ", header.Harmless.Select(place => CellText.Quote(headings[place].Text)));
        if (header.Harmless.Count > 0)
        {
            into.Note($"These columns do not bear on an order, and were not used: {names}.");
        }
    }

    public void Check(SheetRow row, ReadLine line)
    {
        foreach (var place in header.Unknown)
        {
            CheckUnknown(row, place, line);
        }

        foreach (var place in choices)
        {
            if (CellText.Truth(row[place].Text) == false)
            {
                line.Hold("The column does not mark this line as wanted.", table.Locate(row, place));
            }
        }

        foreach (var column in header.Outranked)
        {
            var cell = row[column.Place];
            if (Decides(column) && !IsNothing(cell) && cell.Text != header.Cell(row, column.Name).Text)
            {
                line.Hold(
                    $"{CellText.Quote(cell.Text)} was not used, since another column gives {column.Name}.",
                    table.Locate(row, column.Place)
                );
            }
        }

        foreach (var column in hidden)
        {
            if (Decides(column) && !row[column.Place].IsEmpty)
            {
                line.Hold(
                    $"{CellText.Quote(row[column.Place].Text)} was used, though its column is hidden.",
                    table.Locate(row, column.Place)
                );
            }
        }
    }

    [GeneratedRegex(
        @"^(?:(?:zu )?bestellen|bestellt|kaufen|liefern|aktiv|gültig|freigabe|freigegeben|genehmigt|auswahl|benötigt|"
            + @"to order|ordered|buy|wanted|needed|required|included?|selected|active|valid|approved|released|"
            + @"(?:à )?commander|actif|validé|retenu)\W*(?:(?:ja|j|yes|y|oui|o)/(?:nein|no|non|n)\W*)?\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex AsksWhetherWanted();

    private static bool IsNothing(SheetCell cell) =>
        !cell.Text.AsSpan().ContainsAnyExcept("0.,") || (cell.Text.Length <= 6 && CellText.Truth(cell.Text) == false);

    /// <summary>A row of a text file that is longer than its header is a fault of that row.</summary>
    private bool HasValueIn(int place) =>
        (table.Separator is null || place < table.Header!.Width) && table.Column(place).Any();

    private bool Decides(UsedColumn column) =>
        column.Name is OrderColumns.TypeCode or Quantity
        || (column.Name == Article && !header.Has(OrderColumns.TypeCode) && table.IsHidden(column.Place))
        || LineValues.Takes(columns, column.Name);

    private void CheckUnknown(SheetRow row, int place, ReadLine line)
    {
        var cell = row[place];
        if (cell.IsEmpty || cell.Text == lastPlain.GetValueOrDefault(place) || IsNothing(cell))
        {
            return;
        }

        var unit = cell.Text.Length > 1 && Units.IsKnown(cell.Text) ? cell.Text : TableNumbers.Split(cell).Unit;
        var isLoad = unit is not null && WeightyWords.InText(unit) is not null;
        if (isLoad && unit == cell.Text && line.Application is not null)
        {
            line.IsReadAnew = true;
            line.Refuse(
                $"It cannot be told which figure the unit {CellText.Quote(unit)} is for. Put it in that figure's "
                    + "heading or cell.",
                table.Locate(row, place)
            );
        }
        else if (isLoad || hasWeightyHeading[place] || WeightyWords.InValue(cell.Text) is not null)
        {
            line.Hold(
                $"{CellText.Quote(cell.Text)} may bear on the line, and its column is not known.",
                table.Locate(row, place)
            );
        }
        else
        {
            lastPlain[place] = cell.Text;
        }
    }
}
