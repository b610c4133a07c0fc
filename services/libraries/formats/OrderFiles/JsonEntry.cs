using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderFiles;

/// <summary>
/// An object of a JSON order file: an order, or a line. A field that is unknown, repeated or of the wrong kind rejects
/// its order.
/// </summary>
internal sealed class JsonEntry(JsonSlice json)
{
    /// <summary>More than an order or a line has. An object with this many is refused for one of them.</summary>
    private const int MostFields = 100;

    private static readonly string[] Names = ["customer", "reference", "currency", "language", "note"];
    private static readonly string[] OrderFields = [.. Names, "deliveryDate", "contact", "shipTo", "billTo", "lines"];

    private readonly List<(string Name, JsonSlice Value)> fields = json.IsObject
        ? [.. json.Parts().Take(MostFields)]
        : [];

    /// <summary>Whether it is one line with its customer and reference beside it.</summary>
    public bool IsLine =>
        Field("lines") is null && fields.Exists(each => each.Name is "typeCode" or "article" or "gtin" or "quantity");

    /// <summary>The import's own customer must not stand in for such a one.</summary>
    public bool HasUnreadableCustomer => IsNotText("customer");

    public string? Text(string name)
    {
        var text = Field(name)?.AsText();
        return string.IsNullOrWhiteSpace(text) ? null : text.Trim();
    }

    public IEnumerable<JsonEntry> Lines() =>
        Field("lines") is { IsList: true } lines ? lines.Parts().Select(line => new JsonEntry(line.Value)) : [];

    /// <summary>The order without its lines.</summary>
    public ReadOrder ReadOrder(string location)
    {
        var order = new ReadOrder(location)
        {
            Customer = Text("customer"),
            Reference = Text("reference"),
            Currency = Text("currency"),
            Note = Text("note"),
        };
        CheckNames(order);
        foreach (var name in Names.Where(IsNotText))
        {
            order.Refuse($"{name}: It must be a text.");
        }

        if (Field("lines") is { IsList: false })
        {
            order.Refuse("lines: It must be a list.");
        }

        if (Field("deliveryDate") is not null)
        {
            var isDay = DateOnly.TryParseExact(Text("deliveryDate"), "O", out var day);
            order.DeliveryDate = isDay ? day : null;
            if (!isDay)
            {
                order.Refuse("deliveryDate: It must be a date such as 2026-01-31.");
            }
        }

        AddParties(order);
        return order;
    }

    /// <summary>What is the order's own, also where each line of it says so again.</summary>
    public void AddParties(ReadOrder order)
    {
        order.Language = Same(order.Language, Text("language"), "language", order);
        order.Contact = Same(order.Contact, Part<ContactPerson>("contact", order), "contact", order);
        order.ShipTo = Same(order.ShipTo, Part<PostalAddress>("shipTo", order), "shipTo", order);
        order.BillTo = Same(order.BillTo, Part<PostalAddress>("billTo", order), "billTo", order);
    }

    /// <param name="hasHeader">Whether the order's own fields may stand beside the line's.</param>
    public ReadLine ReadLine(string location, bool hasHeader)
    {
        var line = new ReadLine(location)
        {
            TypeCode = Text("typeCode"),
            Article = Text("article"),
            Currency = hasHeader ? Text("currency") : null,
        };
        if (!StrictJson.TryRead<JsonLine>(json.Bytes, out var read, out var problems))
        {
            foreach (var problem in problems)
            {
                line.Refuse($"{problem.Field}: {problem.Message}");
            }

            return line;
        }

        if (!hasHeader && read is not { Customer: null, Reference: null, Currency: null })
        {
            line.Refuse("customer, reference and currency belong to the order, not to its line.");
        }

        if (!hasHeader && read is not { Language: null, Contact: null, ShipTo: null, BillTo: null })
        {
            line.Refuse("language, contact, shipTo and billTo belong to the order, not to its line.");
        }

        line.Id = Text("id");
        line.Gtin = Text("gtin");
        line.Drives = Text("drives");
        line.Quantity = read.Quantity;
        line.Options = read.Options;
        line.Application = read.Application;
        line.Note = read.Note;
        line.DeliveryDate = read.DeliveryDate;
        line.ExpectedPrice = read.ExpectedUnitPrice;
        line.Optional = read.Optional;
        RefuseTruths(line);
        return line;
    }

    private static T? Same<T>(T? earlier, T? stated, string name, ReadOrder order)
        where T : class
    {
        if (earlier is not null && stated is not null && !earlier.Equals(stated))
        {
            order.Hold($"The order's lines differ in {name}, of which it can have only one.");
        }

        return earlier ?? stated;
    }

    /// <summary>A number may stand for a name, and true or false may not.</summary>
    private void RefuseTruths(ReadLine line)
    {
        foreach (var (name, _) in fields)
        {
            if (name is "id" or "drives" or "gtin" or "article" or "customer" or "reference" && IsNotText(name))
            {
                line.Refuse($"{name}: It must be a text.");
            }
        }
    }

    /// <summary>Null counts as absent.</summary>
    private JsonSlice? Field(string name)
    {
        for (var place = fields.Count - 1; place >= 0; place--)
        {
            if (fields[place].Name == name)
            {
                return fields[place].Value.Bytes.Span.StartsWith((byte)'n') ? null : fields[place].Value;
            }
        }

        return null;
    }

    private bool IsNotText(string name) => Field(name) is { } value && value.AsText() is null;

    private T? Part<T>(string name, ReadOrder order)
        where T : class
    {
        if (Field(name) is not { } value)
        {
            return null;
        }

        if (StrictJson.TryRead<T>(value.Bytes, out var part, out var problems))
        {
            return part;
        }

        // A line that stands alone has been refused for it already.
        foreach (var problem in IsLine ? [] : problems)
        {
            var path = problem.Field == "body" ? name : $"{name}.{problem.Field}";
            order.Refuse($"{path}: {problem.Message}");
        }

        return null;
    }

    private void CheckNames(ReadOrder order)
    {
        var names = fields.ConvertAll(field => field.Name);
        if (names.Find(name => !OrderFields.Contains(name)) is { } unknown)
        {
            order.Refuse($"An order has no field {CellText.Quote(unknown)}. It has {string.Join(", ", OrderFields)}.");
        }
        else if (names.Distinct().Count() < names.Count)
        {
            order.Refuse("A field of the order is given twice.");
        }
    }

    /// <summary>A line as the API takes it, which may name an article or a GTIN in place of a type code.</summary>
    private sealed record JsonLine
    {
        public OptionValue? Customer { get; init; }

        public OptionValue? Reference { get; init; }

        public string? Currency { get; init; }

        public string? Language { get; init; }

        public ContactPerson? Contact { get; init; }

        public PostalAddress? ShipTo { get; init; }

        public PostalAddress? BillTo { get; init; }

        public OptionValue? Id { get; init; }

        public string? TypeCode { get; init; }

        public OptionValue? Article { get; init; }

        public OptionValue? Gtin { get; init; }

        public OptionValue? Drives { get; init; }

        public required int Quantity { get; init; }

        public Dictionary<string, OptionValue>? Options { get; init; }

        public Application? Application { get; init; }

        public string? Note { get; init; }

        public DateOnly? DeliveryDate { get; init; }

        public decimal? ExpectedUnitPrice { get; init; }

        public bool? Optional { get; init; }
    }
}
