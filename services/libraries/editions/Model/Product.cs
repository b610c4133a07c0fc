using GearQuote.Contracts;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Model;

/// <summary>
/// A series with its choices made, and so its rating row and figures. A choice may be undecided (null), and then so is
/// every field that depends on it. A product never changes; <see cref="With(Choice, Cell?)"/> gives another.
/// </summary>
internal sealed class Product
{
    private static readonly object NoMatch = new();

    private readonly Cell?[] chosen;
    private object?[]? joined;
    private string? code;

    /// <param name="chosen">The values by <see cref="Choice.Slot"/>. The product keeps the array.</param>
    public Product(Series series, Cell?[] chosen)
        : this(series, chosen, series.Ratings.Find(chosen), GivenIn(chosen)) { }

    private Product(Series series, Cell?[] chosen, TableRow? row, ulong given)
    {
        Series = series;
        this.chosen = chosen;
        Row = row;
        Given = given;
    }

    public Series Series { get; }

    /// <summary>
    /// The rating row; null while a key segment is undecided, and for a code that is offered but not rated.
    /// </summary>
    public TableRow? Row { get; }

    /// <summary>The choices that are decided and not left out, as in <see cref="Field.DependsOn"/>.</summary>
    public ulong Given { get; }

    /// <summary>The canonical type code.</summary>
    public string Code => code ??= Series.Code.Spell(this);

    /// <summary>The type that a price list can name.</summary>
    public string Type => Series.Type.Spell(this);

    /// <summary>The options that are given, as an order line states them.</summary>
    public IReadOnlyDictionary<string, OptionValue> Options =>
        Series
            .Options.Where(option => Chosen(option) is { IsGiven: true })
            .ToDictionary(option => option.Name, option => AsOption(option, Chosen(option)!));

    /// <summary>A product of the series with nothing decided.</summary>
    public static Product Open(Series series) =>
        new(
            series,
            new Cell?[series.Choices.Length],
            series.Ratings.Keys.Length == 0 ? series.Rows[0] : null,
            given: 0
        );

    /// <summary>A product with the row's key segments, and nothing else decided.</summary>
    public static Product Of(Series series, TableRow row) => Open(series).With(row);

    /// <summary>
    /// Rebuilds a validated line's product. Null if the line names no single product of this edition. An option that is
    /// missing or faulty is not given.
    /// </summary>
    public static Product? Of(Edition edition, OrderLine line)
    {
        if (line.CanonicalCode is null || line.Series is null || line.Product is null)
        {
            return null;
        }

        if (edition.FindSeries(line.Series) is not { } series)
        {
            return null;
        }

        var values = new Cell?[series.Choices.Length];
        foreach (var choice in series.Choices)
        {
            var decoded = choice.IsSegment ? line.Product.Segments : line.Product.Options;
            var value = choice.Read(ValueIn(decoded, choice.Name));
            if (value is null && choice.IsSegment)
            {
                return null;
            }

            values[choice.Slot] = value ?? Cell.None;
        }

        return new Product(series, values);
    }

    /// <summary>What was chosen, without the default: <see cref="Cell.None"/> if left out, null if undecided.</summary>
    public Cell? Chosen(Choice choice) => chosen[choice.Slot];

    public Choice? FirstUndecidedSegment()
    {
        foreach (var segment in Series.Segments)
        {
            if (chosen[segment.Slot] is null)
            {
                return segment;
            }
        }

        return null;
    }

    /// <summary>The field's text; null if the series has no such field or it is not given.</summary>
    public string? Text(string field) => Series.FindField(field)?.Of(this) is { IsGiven: true } cell ? cell.Text : null;

    /// <summary>The field's number; null if the series has no such field or it is not given.</summary>
    public double? Number(string field) => Series.FindField(field)?.Of(this)?.Number;

    /// <summary>The catalogue and section that the field's value was taken from.</summary>
    public string Source(string field) => Series.FindField(field)?.RowOf(this)?.Source ?? Series.Source;

    /// <summary>
    /// The same product with another value, given as text; null if the series has no such choice or it cannot take the
    /// value.
    /// </summary>
    public Product? With(string field, string value) =>
        Series.FindChoice(field) is { } choice && choice.Read(value) is { } cell ? With(choice, cell) : null;

    /// <summary>The same product with another value. Null makes the choice undecided.</summary>
    public Product With(Choice choice, Cell? value)
    {
        Cell?[] next = [.. chosen];
        next[choice.Slot] = value;
        var given = value is { IsGiven: true } ? Given | choice.DependsOn : Given & ~choice.DependsOn;
        var row = choice.IsKey ? Series.Ratings.Find(next) : Row;
        return new Product(Series, next, row, given) { code = choice.IsSegment ? null : code };
    }

    /// <summary>The same product with the row's key segments.</summary>
    public Product With(TableRow row)
    {
        Cell?[] next = [.. chosen];
        var keys = Series.Ratings.KeysOf(row);
        for (var key = 0; key < keys.Length; key++)
        {
            next[Series.Ratings.Keys[key].Slot] = keys[key];
        }

        return new Product(Series, next, row, GivenIn(next));
    }

    /// <summary>
    /// The same choices with the figures of another row, for judging a code that has no row of its own.
    /// </summary>
    public Product RatedAs(TableRow row) => new(Series, chosen, row, Given);

    /// <summary>The same product with every option left out.</summary>
    public Product WithNoOptions()
    {
        Cell?[] next = [.. chosen];
        next.AsSpan(Series.Segments.Length).Fill(Cell.None);
        return new Product(Series, next, Row, GivenIn(next)) { code = code };
    }

    /// <summary>The same product with every undecided option left out.</summary>
    public Product WithNoFurtherOptions()
    {
        Cell?[] next = [.. chosen];
        for (var slot = Series.Segments.Length; slot < next.Length; slot++)
        {
            next[slot] ??= Cell.None;
        }

        return new Product(Series, next, Row, Given) { code = code };
    }

    /// <summary>The same product with these choices undecided.</summary>
    public Product Without(IEnumerable<Choice> choices)
    {
        Cell?[] next = [.. chosen];
        var dropped = 0UL;
        foreach (var choice in choices)
        {
            next[choice.Slot] = null;
            dropped |= choice.DependsOn;
        }

        var keepsRow = (dropped & Series.Ratings.DependsOn) == 0;
        return new Product(Series, next, keepsRow ? Row : null, Given & ~dropped);
    }

    /// <summary>False while the table's keys are undecided.</summary>
    public bool TryJoin(JoinedTable table, out TableRow? row)
    {
        joined ??= new object?[Series.Joins.Count];
        var rows = joined;
        if (rows[table.Slot] is null && table.TryFind(this, out var found))
        {
            rows[table.Slot] = found ?? NoMatch;
        }

        row = rows[table.Slot] as TableRow;
        return rows[table.Slot] is not null;
    }

    public override string ToString() => Code;

    private static string ValueIn(IReadOnlyList<DecodedValue> decoded, string name)
    {
        for (var index = 0; index < decoded.Count; index++)
        {
            if (decoded[index].Name == name)
            {
                return decoded[index].Value;
            }
        }

        return "";
    }

    private static ulong GivenIn(Cell?[] chosen)
    {
        var given = 0UL;
        for (var slot = 0; slot < chosen.Length; slot++)
        {
            if (chosen[slot] is { IsGiven: true })
            {
                given |= 1UL << slot;
            }
        }

        return given;
    }

    private static OptionValue AsOption(Choice option, Cell value)
    {
        if (option.Range is not null)
        {
            return value.Number!.Value;
        }

        if (option.IsYesNo)
        {
            return value.Text == "true";
        }

        return value.Text;
    }
}
