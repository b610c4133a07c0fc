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
internal sealed partial class PriceRow(Table table, SheetRow row, PriceHeader header, PriceListDraft draft)
{
    private const int MostDecimals = 6;

    /// <summary>The product of the row above, which the further tiers of a product need not repeat.</summary>
    public required SheetCell ProductAbove { get; init; }

    public SheetCell Product
    {
        get
        {
            var own = row[header.PlaceOf(PriceColumn.Product)];
            var isTier = own.IsEmpty && !Cell(PriceColumn.From).IsEmpty && !Cell(PriceColumn.Price).IsEmpty;
            return isTier && !header.Has(PriceColumn.Customer) ? ProductAbove : own;
        }
    }

    public void AddToDraft()
    {
        if (Fault() is { } fault)
        {
            draft.Complain(table.Locate(row), fault);
            return;
        }

        if (CellText.Truth(Cell(PriceColumn.Withdrawn).Text) != false)
        {
            draft.Warn($"Left out, since it is marked as withdrawn: {table.Locate(row)}.");
            return;
        }

        var filled = header.Columns.Where(IsFilled).ToList();
        foreach (var term in filled.Where(column => column.IsTerm()))
        {
            draft.Term(term, Cell(term), Place(term), header.Dates[term]);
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
            PriceColumn.Unit or PriceColumn.Withdrawn => false,
            PriceColumn.Discount => Cell(column).Text.AsSpan().ContainsAnyExcept("0.,% "),
            PriceColumn.Per => Cell(column).Text is not ("" or "1"),
            _ => !Cell(column).IsEmpty,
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
                Place(stray),
                $"A row with {kind.Mark.Field()} cannot have {stray.Field()} too. "
                    + "Prices, surcharges, breaks and discounts each take a row of their own."
            );
        }

        if (kind.Mark == PriceColumn.Product && IsOnRequest())
        {
            draft.LeaveUnpriced(Text(PriceColumn.Product), table.Locate(row));
        }
        else
        {
            draft.Add(kind, Entry(kind), table.Locate(row));
        }
    }

    private bool IsOnRequest()
    {
        var price = Cell(PriceColumn.Price).Text;
        var perMetre = Cell(PriceColumn.PricePerMetre).Text;
        var hasNoFigure = !Cell(PriceColumn.Price).IsFigure && !Cell(PriceColumn.PricePerMetre).IsFigure;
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
                Series = Cell(PriceColumn.Series).IsEmpty ? null : Text(PriceColumn.Series),
                Option = Text(PriceColumn.Option),
                Value = Text(PriceColumn.Value),
                Percent = Percent(PriceColumn.Percent),
                Amount = SurchargeAmount(),
            },
            PriceColumn.From => new QuantityBreak { From = Pieces(PriceColumn.From) ?? 1, Percent = Discount() },
            _ => new CustomerDiscount { Customer = Text(PriceColumn.Customer), Percent = Discount() },
        };

    private ListedPrice Price()
    {
        var (price, unit) = Money(PriceColumn.Price);
        var (perMetre, metreUnit) = Money(PriceColumn.PricePerMetre);
        var sold = Cell(PriceColumn.Unit).Text;
        var isByMetre = unit.IsPerMetre || Units.Convert(1, sold, "m") == 1;
        if (!isByMetre && sold.Length > 0 && !Units.IsPieces(sold))
        {
            draft.Complain(Place(PriceColumn.Unit), $"The unit {CellText.Quote(sold)} is neither pieces nor metres.");
        }

        var per = PerOf(unit.Per ?? metreUnit.Per);
        var movesPrice = isByMetre && perMetre is null;
        var from = Pieces(PriceColumn.From);
        return new ListedPrice
        {
            Product = Text(PriceColumn.Product),
            Price = movesPrice ? null : price,
            PricePerMetre = movesPrice ? price : perMetre,
            Per = per == 1 ? null : per,
            From = from == 0 ? null : from,
            Customer = Cell(PriceColumn.Customer).IsEmpty ? null : Text(PriceColumn.Customer),
            LeadDays = LeadDays(),
        };
    }

    private int? PerOf(int? beside)
    {
        var stated = Units.IsPieces(Cell(PriceColumn.Per).Text) ? 1 : Pieces(PriceColumn.Per);
        if (stated is not null && beside is not null && stated != beside)
        {
            draft.Complain(Place(PriceColumn.Per), "The price or its heading names another number of pieces.");
        }

        return stated ?? beside;
    }

    private int? LeadDays()
    {
        var cell = Cell(PriceColumn.LeadDays);
        var days = cell.IsEmpty ? null : LeadTimes.Read(cell, header.UnitTextOf(PriceColumn.LeadDays));
        if (!cell.IsEmpty && days is null)
        {
            draft.Warn($"Not used, since it is no number of days or weeks: {Place(PriceColumn.LeadDays)}.");
        }

        return days;
    }

    private decimal? SurchargeAmount()
    {
        var (amount, unit) = Money(PriceColumn.Amount);
        if (unit.Per > 1 || unit.IsPerMetre)
        {
            draft.Complain(Place(PriceColumn.Amount), "A surcharge must be given for one piece.");
        }

        return amount;
    }

    private SheetCell Cell(PriceColumn column) => column == PriceColumn.Product ? Product : row[header.PlaceOf(column)];

    private string Place(PriceColumn column) =>
        header.Has(column) ? table.Locate(row, header.PlaceOf(column)) : table.Locate(row);

    private void Complain(PriceColumn column, string? fault)
    {
        if (fault is not null)
        {
            draft.Complain(Place(column), fault);
        }
    }

    private string Text(PriceColumn column)
    {
        Complain(column, TableNumbers.Damage(Cell(column)));
        return Cell(column).Text.Replace('\u00A0', ' ');
    }

    private decimal Discount()
    {
        var column = Cell(PriceColumn.Percent).IsEmpty ? PriceColumn.Discount : PriceColumn.Percent;
        if (Cell(column).IsEmpty)
        {
            Complain(PriceColumn.Percent, "The percent is missing.");
        }
        else if (column == PriceColumn.Percent && IsFilled(PriceColumn.Discount))
        {
            Complain(PriceColumn.Discount, "The row has a percent already.");
        }

        return Percent(column) ?? 0;
    }

    private decimal? Percent(PriceColumn column)
    {
        var (cell, unit) = TableNumbers.Split(Cell(column));
        var percent = Number(column, unit is null or "%" ? cell : Cell(column), table.PointIsDecimal);
        if (unit is null && percent is > 0 and < 1 && header.SignedPercents.Contains(column))
        {
            Complain(column, "It is ambiguous, since the column's other percentages have their sign. Add the sign.");
        }

        return percent;
    }

    private int? Pieces(PriceColumn column)
    {
        var (cell, unit) = TableNumbers.Split(Cell(column));
        var isCount = unit is null or "+" or "ab" or "from" or "≥" or ">=" || Units.IsPieces(unit);
        var number = Number(column, isCount ? cell : Cell(column), pointIsDecimal: false);
        return number is null ? null : draft.Whole(number, Place(column));
    }

    /// <summary>A currency beside a number counts as a term of the list.</summary>
    private (decimal? Amount, PriceUnit Unit) Money(PriceColumn column)
    {
        var whole = Cell(column);
        if (whole.Text is "" or "-" or "–")
        {
            return (null, PriceUnit.None);
        }

        var (cell, beside) = TableNumbers.Split(whole);
        var own = beside is null ? null : PriceUnit.Parse(beside);
        if (own is not null)
        {
            draft.Sign(own, Place(column));
        }

        var ofHeading = header.UnitOf(column);
        var unit = new PriceUnit([], own?.Per ?? ofHeading.Per, own?.IsPerMetre == true || ofHeading.IsPerMetre);
        return (Number(column, own is null ? whole : cell, table.PointIsDecimal), unit);
    }

    private decimal? Number(PriceColumn column, SheetCell cell, bool pointIsDecimal)
    {
        if (cell.IsEmpty)
        {
            return null;
        }

        var (number, fault) = TableNumbers.Read(cell, pointIsDecimal);
        Complain(column, fault);

        // A formula leaves more decimals than a list has. 640 and 640,00 are one price, and so give one version.
        return number is null
            ? null
            : Math.Round(number.Value, MostDecimals, MidpointRounding.AwayFromZero)
                / 1.000000000000000000000000000000000m;
    }
}
