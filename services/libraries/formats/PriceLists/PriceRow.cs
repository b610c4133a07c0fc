using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.PriceLists;

/// <param name="List">The list in JSON that such rows make up.</param>
/// <param name="Mark">The column that marks a row as being of this kind.</param>
/// <param name="Others">The other columns that it may fill.</param>
internal sealed record PriceRowKind(string List, PriceColumn Mark, PriceColumn[] Others)
{
    public static IReadOnlyList<PriceRowKind> All { get; } =
    [
        new(
            "prices",
            PriceColumn.Product,
            [
                PriceColumn.Price,
                PriceColumn.PricePerMetre,
                PriceColumn.Series,
                PriceColumn.Per,
                PriceColumn.From,
                PriceColumn.Customer,
                PriceColumn.LeadDays,
            ]
        ),
        new(
            "surcharges",
            PriceColumn.Option,
            [PriceColumn.Series, PriceColumn.Value, PriceColumn.Percent, PriceColumn.Amount]
        ),
        new("quantityBreaks", PriceColumn.From, [PriceColumn.Percent, PriceColumn.Discount]),
        new("customerDiscounts", PriceColumn.Customer, [PriceColumn.Percent, PriceColumn.Discount]),
    ];
}

/// <summary>
/// A row of a price table: a price, a surcharge, a quantity break or a customer discount, by the cells that it fills.
/// </summary>
/// <param name="productAbove">That of the row above, which the further tiers of a product need not repeat.</param>
internal sealed partial class PriceRow(
    Table table,
    SheetRow row,
    PriceHeader header,
    PriceListDraft draft,
    SheetCell productAbove
)
{
    private readonly PriceCells cells = new(table, row, header, draft, productAbove);

    public SheetCell Product => cells[PriceColumn.Product];

    public void AddToDraft(PriceLimits limits)
    {
        if (Fault() is { } fault)
        {
            draft.Complain(table.Locate(row), fault);
            return;
        }

        if (!limits.Admits(row, cells))
        {
            return;
        }

        var filled = header.Columns.Where(IsFilled).ToList();
        foreach (var term in filled.Where(column => column.IsTerm()))
        {
            draft.Term(term, cells[term], cells.Place(term), header.Dates[term]);
        }

        filled.RemoveAll(column => column.IsTerm());
        if (filled.Count > 0)
        {
            AddEntry(filled);
        }
    }

    [GeneratedRegex(
        @"^(?:(?:price |preis |prix )?(?:on|upon|auf|sur|a) (?:request|application|enquiry|inquiry|anfrage|demande|"
            + @"devis|petición|consultar)|a\. ?A\.?|P\.?O\.?[AR]\.?|n/?a|nous consulter|consultar|[-–—]+)\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex OnRequest();

    /// <summary>An export writes 0 for no discount, and 1 for the usual base, in rows of every kind.</summary>
    private bool IsFilled(PriceColumn column) =>
        column switch
        {
            PriceColumn.Unit or PriceColumn.Withdrawn or PriceColumn.Status or PriceColumn.Active => false,
            PriceColumn.UpTo or PriceColumn.CustomerGroup => false,
            PriceColumn.Discount => cells[column].Text.AsSpan().ContainsAnyExcept("0.,% "),
            PriceColumn.Per => cells[column].Text is not ("" or "1"),
            _ => !cells[column].IsEmpty,
        };

    private void AddEntry(List<PriceColumn> filled)
    {
        var kind = PriceRowKind.All.FirstOrDefault(kind => filled.Contains(kind.Mark));
        if (kind is null)
        {
            draft.Complain(table.Locate(row), "The row names no product, option, from or customer.");
            return;
        }

        foreach (var stray in filled.Except([kind.Mark, .. kind.Others]))
        {
            draft.Complain(
                cells.Place(stray),
                $"A row with {kind.Mark.Field()} cannot have {stray.Field()} too. "
                    + "Prices, surcharges, breaks and discounts each take a row of their own."
            );
        }

        if (kind.Mark == PriceColumn.Product && IsOnRequest())
        {
            draft.LeaveUnpriced(cells.Text(PriceColumn.Product), table.Locate(row));
        }
        else
        {
            draft.Add(kind, Entry(kind), table.Locate(row));
        }
    }

    private bool IsOnRequest()
    {
        var price = cells[PriceColumn.Price].Text;
        var perMetre = cells[PriceColumn.PricePerMetre].Text;
        var hasNoFigure = !cells[PriceColumn.Price].IsFigure && !cells[PriceColumn.PricePerMetre].IsFigure;
        return hasNoFigure && OnRequest().IsMatch(price.Length > 0 ? price : perMetre);
    }

    private string? Fault()
    {
        var hasUnnamedValue = row.Cells.Index().Any(cell => !cell.Item.IsEmpty && table.Header![cell.Index].IsEmpty);
        if (row.Fault is not null || !hasUnnamedValue)
        {
            return row.Fault;
        }

        return "The row has a value in a column without a name. "
            + "A decimal comma in a file parted by commas needs quotes around its number.";
    }

    private object Entry(PriceRowKind kind) =>
        kind.Mark switch
        {
            PriceColumn.Product => Price(),
            PriceColumn.Option => new Surcharge
            {
                Series = cells[PriceColumn.Series].IsEmpty ? null : cells.Text(PriceColumn.Series),
                Option = cells.Text(PriceColumn.Option),
                Value = cells.Text(PriceColumn.Value),
                Percent = cells.Percent(PriceColumn.Percent),
                Amount = SurchargeAmount(),
            },
            PriceColumn.From => new QuantityBreak { From = cells.Pieces(PriceColumn.From) ?? 1, Percent = Discount() },
            _ => new CustomerDiscount { Customer = cells.Text(PriceColumn.Customer), Percent = Discount() },
        };

    private ListedPrice Price()
    {
        var (price, unit) = cells.Money(PriceColumn.Price);
        var (perMetre, metreUnit) = cells.Money(PriceColumn.PricePerMetre);
        var sold = cells[PriceColumn.Unit].Text;
        var isByMetre = unit.IsPerMetre || Units.Convert(1, sold, "m") == 1;
        if (!isByMetre && sold.Length > 0 && !Units.IsPieces(sold))
        {
            draft.Complain(
                cells.Place(PriceColumn.Unit),
                $"The unit {CellText.Quote(sold)} is neither pieces nor metres."
            );
        }

        var per = PerOf(unit.Per ?? metreUnit.Per);
        var movesPrice = isByMetre && perMetre is null;
        var from = cells.Pieces(PriceColumn.From);
        return new ListedPrice
        {
            Product = cells.Text(PriceColumn.Product),
            Price = movesPrice ? null : price,
            PricePerMetre = movesPrice ? price : perMetre,
            Per = per == 1 ? null : per,
            From = from == 0 ? null : from,
            Customer = cells[PriceColumn.Customer].IsEmpty ? null : cells.Text(PriceColumn.Customer),
            LeadDays = LeadDays(),
        };
    }

    private int? PerOf(int? beside)
    {
        var stated = Units.IsPieces(cells[PriceColumn.Per].Text) ? 1 : cells.Pieces(PriceColumn.Per);
        if (stated is not null && beside is not null && stated != beside)
        {
            draft.Complain(cells.Place(PriceColumn.Per), "The price or its heading names another number of pieces.");
        }

        return stated ?? beside;
    }

    private int? LeadDays()
    {
        var cell = cells[PriceColumn.LeadDays];
        var days = cell.IsEmpty ? null : LeadTimes.Read(cell, header.UnitTextOf(PriceColumn.LeadDays));
        if (!cell.IsEmpty && days is null)
        {
            draft.Warn($"Not used, since it is no number of days or weeks: {cells.Place(PriceColumn.LeadDays)}.");
        }

        return days;
    }

    private decimal? SurchargeAmount()
    {
        var (amount, unit) = cells.Money(PriceColumn.Amount);
        if (unit.Per > 1 || unit.IsPerMetre)
        {
            draft.Complain(cells.Place(PriceColumn.Amount), "A surcharge must be given for one piece.");
        }

        return amount;
    }

    private decimal Discount()
    {
        var column = cells[PriceColumn.Percent].IsEmpty ? PriceColumn.Discount : PriceColumn.Percent;
        if (cells[column].IsEmpty)
        {
            cells.Complain(PriceColumn.Percent, "The percent is missing.");
        }
        else if (column == PriceColumn.Percent && IsFilled(PriceColumn.Discount))
        {
            cells.Complain(PriceColumn.Discount, "The row has a percent already.");
        }

        return cells.Percent(column) ?? 0;
    }
}
