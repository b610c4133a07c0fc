using GearQuote.Contracts;

namespace GearQuote.Formats.OrderModel;

/// <summary>What a change asks to be done with one of the order's lines.</summary>
internal enum LineAction
{
    Unstated,
    Add,
    Change,
    Delete,
    Keep,
}

/// <summary>A named value of an item, which may be an option or a figure of its load.</summary>
internal readonly record struct ItemProperty(string Name, string Value, string? Unit = null);

/// <summary>A part of a line's quantity, and the day that it is wanted on.</summary>
internal sealed record Delivery(int Quantity, DateOnly? Date);

/// <summary>A name for a line's product.</summary>
/// <param name="Path">Where a document has it; null in a table.</param>
internal sealed record ItemDescription(string Text, string? Path = null);

/// <summary>A line as a file states it.</summary>
internal sealed class ReadLine(string location) : ReadPart(location)
{
    private const int MostDescriptions = 50;

    private List<ImportProblem>? problems;
    private List<ItemDescription>? descriptions;
    private OrderedValues? values = OrderedValues.None;
    private byte[]? packedValues;

    /// <summary>The buyer's own id of the line.</summary>
    public string? Id { get; set; }

    public LineAction Action { get; set; }

    /// <summary>The seller's item: the type code.</summary>
    public string? TypeCode { get; set; }

    /// <summary>The buyer's own article number.</summary>
    public string? Article { get; set; }

    /// <summary>It is looked up as an article, where the line names nothing else that is known.</summary>
    public string? Gtin { get; set; }

    /// <summary>Null if it could not be read.</summary>
    public int? Quantity { get; set; }

    /// <summary>Set by formats that state it for each line.</summary>
    public string? Currency { get; set; }

    /// <summary>The net price that the buyer expects for <see cref="PriceBase"/> pieces.</summary>
    public decimal? ExpectedPrice { get; set; }

    /// <summary>How many pieces the expected price is for; one if null.</summary>
    public decimal? PriceBase { get; set; }

    public bool? Optional { get; set; }

    /// <summary>The id of the line that this one turns.</summary>
    public string? Drives { get; set; }

    /// <summary>Set if the quantity is to come in several parts, which add up to it.</summary>
    public IReadOnlyList<Delivery>? Deliveries { get; set; }

    public PostalAddress? ShipTo { get; set; }

    /// <summary>What is left to deliver, which a change in X12 states beside the quantity ordered.</summary>
    public int? OpenQuantity { get; set; }

    /// <summary>Set if such a change says whether the quantity goes up or down.</summary>
    public bool? IsIncrease { get; set; }

    /// <summary>Set once the properties are options and a load, and the article has been looked up.</summary>
    public bool IsResolved { get; set; }

    public Dictionary<string, OptionValue>? Options
    {
        get => Values.Options;
        set => values = Values with { Options = value };
    }

    public Application? Application
    {
        get => Values.Application;
        set => values = Values with { Application = value };
    }

    public IReadOnlyList<ItemProperty> Properties { get; set; } = [];

    /// <summary>Faults of this line. Any one rejects its order.</summary>
    public IReadOnlyList<ImportProblem> Problems => problems ?? [];

    /// <summary>Those that may matter. They are judged once the line's product and options are known.</summary>
    public IReadOnlyList<ItemDescription> Descriptions => descriptions ?? [];

    private OrderedValues Values => values ??= OrderedValues.Unpack(packedValues!);

    /// <summary>Takes the options and the load of another line, without a copy.</summary>
    public void ShareValuesOf(ReadLine other) => values = other.Values;

    /// <summary>Keeps the options and the load in a tenth of the memory, until they are next asked for.</summary>
    public void Pack()
    {
        packedValues = Values.Pack();
        values = packedValues is null ? values : null;
    }

    public void Describe(string text, string? path = null)
    {
        descriptions ??= [];
        if (descriptions.Count < MostDescriptions)
        {
            descriptions.Add(new ItemDescription(text, path));
        }
        else
        {
            Hold(MoreThanListed);
        }
    }

    public override void Refuse(string message, string? location = null)
    {
        problems ??= [];
        problems.Add(new ImportProblem(location ?? Location, message));
    }
}
