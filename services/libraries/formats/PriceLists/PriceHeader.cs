using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <summary>Where the columns of a price table stand.</summary>
internal sealed class PriceHeader
{
    private readonly Table table;
    private readonly Dictionary<PriceColumn, (int Place, PriceHeading Heading)> columns = [];

    public PriceHeader(Table table, PriceListDraft draft)
    {
        this.table = table;
        var named = table.Known.Select(place => (Place: place, Heading: MeaningOf(place)));
        foreach (var next in named.OrderBy(each => table.IsHidden(each.Place)).ThenBy(each => each.Heading.Rank))
        {
            if (!columns.TryAdd(next.Heading.Column, next))
            {
                ReportRival(next.Place, next.Heading, draft);
            }
        }

        // SAP calls a price its condition's amount.
        var hasOwnPrice = Has(PriceColumn.Price) || Has(PriceColumn.PricePerMetre) || Has(PriceColumn.Option);
        if (Has(PriceColumn.Product) && !hasOwnPrice && columns.Remove(PriceColumn.Amount, out var amount))
        {
            columns[PriceColumn.Price] = amount;
        }

        foreach (var column in columns.Keys.Where(IsMoney))
        {
            draft.Sign(UnitOf(column), table.Locate(table.Header!, PlaceOf(column)));
        }

        Dates = columns.Keys.ToDictionary(column => column, column => new TableDates(table.Column(PlaceOf(column))));
        SignedPercents = [.. columns.Keys.Where(HasPercentSigns)];
    }

    public IEnumerable<PriceColumn> Columns => columns.Keys;

    public Dictionary<PriceColumn, TableDates> Dates { get; }

    /// <summary>The columns in which some percentages are written with their sign.</summary>
    public HashSet<PriceColumn> SignedPercents { get; }

    public bool Has(PriceColumn column) => columns.ContainsKey(column);

    /// <summary>-1 if the table lacks the column.</summary>
    public int PlaceOf(PriceColumn column) => columns.TryGetValue(column, out var found) ? found.Place : -1;

    public string? UnitTextOf(PriceColumn column) =>
        columns.TryGetValue(column, out var found) ? found.Heading.Unit : null;

    public PriceUnit UnitOf(PriceColumn column) => PriceUnit.Parse(UnitTextOf(column) ?? "") ?? PriceUnit.None;

    private static bool IsMoney(PriceColumn column) =>
        column is PriceColumn.Price or PriceColumn.PricePerMetre or PriceColumn.Amount;

    private static bool IsCurrency(SheetCell cell) => PriceUnit.Parse(cell.Text) is { Currency: not null, Per: null };

    private bool HasPercentSigns(PriceColumn column) =>
        column is PriceColumn.Percent or PriceColumn.Discount
        && table.Column(PlaceOf(column)).Any(cell => cell.Text.EndsWith('%'));

    /// <summary>SAP calls an amount's currency its unit.</summary>
    private PriceHeading MeaningOf(int place)
    {
        var heading = PriceColumns.Find(table.Header![place].Text)!;
        var holdsCurrencies = heading.Column == PriceColumn.Unit && table.Column(place).Take(1).Any(IsCurrency);
        return holdsCurrencies ? new PriceHeading(PriceColumn.Currency, int.MaxValue) : heading;
    }

    private void ReportRival(int place, PriceHeading heading, PriceListDraft draft)
    {
        var holder = columns[heading.Column];
        var location = table.Locate(table.Header!, place);
        var name = table.Header![holder.Place].Text;
        if (holder.Heading.Rank == heading.Rank && table.IsHidden(holder.Place) == table.IsHidden(place))
        {
            draft.Complain(
                location,
                $"The column {name} holds the {heading.Column.Field()} already. Remove or rename one of them."
            );
        }
        else
        {
            draft.Warn($"Not used, since the column {name} holds the {heading.Column.Field()}: {location}.");
        }
    }
}
