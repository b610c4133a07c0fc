using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;
using GearQuote.Prices.Checking;

namespace GearQuote.Formats.PriceLists;

/// <summary>A price list as far as it has been read from its tables, with the place that each part came from.</summary>
internal sealed partial class PriceListDraft
{
    private readonly Dictionary<string, List<(object Entry, string Place)>> entries = PriceRowKind.All.ToDictionary(
        kind => kind.List,
        _ => new List<(object, string)>()
    );
    private readonly Dictionary<PriceColumn, (string Value, string Place)> terms = [];
    private readonly List<FieldProblem> problems = [];
    private readonly List<string> warnings = [];
    private readonly List<(string Product, string Place)> unpriced = [];

    /// <summary>
    /// Signs such as the dollar's, which several currencies share. Each is kept once, by the first of them.
    /// </summary>
    private readonly Dictionary<string, (PriceUnit Unit, string Place)> signs = [];

    /// <summary>Whether the list is refused whatever further rows hold.</summary>
    public bool IsFull =>
        problems.Count >= PriceListCheck.MostProblems
        || entries.Values.Any(list => list.Count > PriceListCheck.MostEntries);

    public void Add(PriceRowKind kind, object entry, string place) => entries[kind.List].Add((entry, place));

    /// <summary>Notes the fault, if there is one.</summary>
    public void Complain(string place, string? fault)
    {
        if (fault is not null)
        {
            problems.Add(new FieldProblem(place, fault));
        }
    }

    public void Warn(string warning)
    {
        if (warnings.Count < PriceListCheck.MostProblems)
        {
            warnings.Add(warning);
        }
    }

    /// <summary>Notes a term of the list. Wherever it is stated, it must be the same.</summary>
    public void Term(PriceColumn term, SheetCell cell, string place, TableDates? dates = null)
    {
        var value = cell.IsEmpty ? null : ReadTerm(term, cell, place, dates ?? TableDates.Alone);
        if (value is null)
        {
            return;
        }

        terms.TryAdd(term, (value, place));
        var first = terms[term];
        if (first.Value != value)
        {
            Complain(place, $"A list has one {term.Field()}, but this differs from the one given in {first.Place}.");
        }
    }

    /// <summary>Notes the currency that stands beside a price or its heading, if one does.</summary>
    public void Sign(PriceUnit unit, string place)
    {
        if (unit.Currency is not null)
        {
            Term(PriceColumn.Currency, new SheetCell(unit.Currency), place);
        }
        else if (unit.Currencies.Length > 0)
        {
            signs.TryAdd(unit.Currencies[0], (unit, place));
        }
    }

    public void LeaveUnpriced(string product, string place)
    {
        unpriced.Add((CodeText.Normalize(product), place));
        Warn($"{CellText.Quote(product)} is priced on request, and so has no price in the list: {place}.");
    }

    public int? Whole(decimal? number, string place)
    {
        if (number is { } value && (!decimal.IsInteger(value) || Math.Abs(value) > int.MaxValue))
        {
            Complain(place, "It must be a whole number.");
            return null;
        }

        return (int?)number;
    }

    /// <param name="today">The start of a list that states none.</param>
    public PriceListReading Finish(DateOnly today)
    {
        if (problems.Count == 0)
        {
            CheckComplete();
        }

        if (problems.Count > 0)
        {
            return new PriceListReading(null, [.. problems.Take(PriceListCheck.MostProblems)], warnings);
        }

        if (!terms.ContainsKey(PriceColumn.ValidFrom))
        {
            warnings.Add("The list states no validFrom, so it starts today.");
        }

        var list = new PriceList
        {
            Currency = terms[PriceColumn.Currency].Value,
            ValidFrom = Day(PriceColumn.ValidFrom) ?? today,
            ValidTo = Day(PriceColumn.ValidTo),
            QuoteValidDays = terms.TryGetValue(PriceColumn.QuoteValidDays, out var days)
                ? int.Parse(days.Value, CultureInfo.InvariantCulture)
                : null,
            Prices = All<ListedPrice>("prices")!,
            Surcharges = All<Surcharge>("surcharges"),
            QuantityBreaks = All<QuantityBreak>("quantityBreaks"),
            CustomerDiscounts = All<CustomerDiscount>("customerDiscounts"),
        };
        var faults = PriceListCheck
            .Of(list)
            .Select(problem => new FieldProblem(ToPlaces(problem.Field), ToPlaces(problem.Message)))
            .ToList();
        return new PriceListReading(faults.Count == 0 ? list : null, faults, warnings);
    }

    private string? ReadTerm(PriceColumn term, SheetCell cell, string place, TableDates dates)
    {
        if (term is PriceColumn.ValidFrom or PriceColumn.ValidTo)
        {
            var (day, fault) = dates.Read(cell);
            Complain(place, fault);
            return day?.ToString("O", CultureInfo.InvariantCulture);
        }

        if (term == PriceColumn.QuoteValidDays)
        {
            var (days, fault) = TableNumbers.Read(cell, pointIsDecimal: false);
            Complain(place, fault);
            return Whole(days, place)?.ToString(CultureInfo.InvariantCulture);
        }

        return PriceUnit.Parse(cell.Text) is { Currency: { } code, Per: null } ? code : cell.Text.ToUpperInvariant();
    }

    private void CheckComplete()
    {
        if (entries["prices"].Count == 0)
        {
            Complain(
                "file",
                "The file has no price. It needs a header with the columns product and price, and rows below it."
            );
        }
        else if (!terms.TryGetValue(PriceColumn.Currency, out var currency))
        {
            Complain("currency", "The currency is missing. Add a column currency, or give it with the file.");
        }
        else
        {
            CheckSigns(currency.Value);
            CheckUnpriced();
        }
    }

    private void CheckSigns(string currency)
    {
        foreach (var (_, place) in signs.Values.Where(sign => !sign.Unit.Fits(currency)))
        {
            Complain(place, $"A list has one currency, but the sign here is not that of {currency}.");
        }
    }

    /// <summary>A code without a price gets its type's, and a tier or a customer that of the product.</summary>
    private void CheckUnpriced()
    {
        // A code is its type and more than a further digit or letter of a size.
        const int ShortestRest = 4;
        var priced = entries["prices"]
            .Select(price => (Price: (ListedPrice)price.Entry, price.Place))
            .Where(price => price.Price.Customer is null && !(price.Price.From > 1))
            .ToLookup(price => CodeText.Normalize(price.Price.Product), price => price.Place);
        foreach (var (product, place) in unpriced)
        {
            var types = Enumerable.Range(1, Math.Clamp(product.Length - ShortestRest, 0, CodeText.LongestValue));
            var covering = types.Select(length => product[..length]).Append(product).SelectMany(key => priced[key]);
            if (covering.FirstOrDefault() is { } other)
            {
                Complain(place, $"It is priced on request, but would be quoted at the price in {other}. Give a price.");
            }
        }
    }

    private DateOnly? Day(PriceColumn term) =>
        terms.TryGetValue(term, out var day) ? DateOnly.ParseExact(day.Value, "O", CultureInfo.InvariantCulture) : null;

    private List<T>? All<T>(string list) =>
        entries[list].Count == 0 ? null : entries[list].ConvertAll(entry => (T)entry.Entry);

    /// <summary>Turns <c>prices[3].price</c> into the row and column that it was read from.</summary>
    private string ToPlaces(string text) => EntryPath().Replace(text, PlaceOf);

    private string PlaceOf(Match path)
    {
        var index = int.Parse(path.Groups["index"].Value, CultureInfo.InvariantCulture);
        var row = entries[path.Groups["list"].Value][index].Place;
        var field = path.Groups["field"];
        return field.Success ? $"{row}, column {field.Value}" : row;
    }

    [GeneratedRegex(@"(?<list>\w+)\[(?<index>[0-9]+)\](?:\.(?<field>\w+))?")]
    private static partial Regex EntryPath();
}
