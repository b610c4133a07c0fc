using GearQuote.Contracts;

namespace GearQuote.Formats.OrderModel;

/// <summary>What a document asks to be done with the order that it names.</summary>
internal enum OrderIntent
{
    New,

    /// <summary>The document states the whole order as it is to be.</summary>
    Replace,

    /// <summary>The document states what changes. Lines that it does not name stay as they are.</summary>
    Change,

    Cancel,
}

/// <summary>An order as a file states it. Every format's reader yields this.</summary>
internal sealed class ReadOrder(string location) : ReadPart(location)
{
    public string? Customer { get; set; }

    public string? Reference { get; set; }

    public string? Currency { get; set; }

    public OrderIntent Intent { get; set; }

    /// <summary>An enquiry is priced as an order is, and never accepts a quote.</summary>
    public bool IsEnquiry { get; set; }

    /// <summary>Set if its reader holds it for its note, whatever that says.</summary>
    public bool IsHeldForNote { get; set; }

    /// <summary>Set by the formats of electronic data interchange.</summary>
    public Envelope? Envelope { get; init; }

    /// <summary>The net sum of the lines, as the buyer has it.</summary>
    public decimal? ExpectedTotal { get; set; }

    /// <summary>As the file writes it. One that is not spoken here gets a warning.</summary>
    public string? Language { get; set; }

    public ContactPerson? Contact { get; set; }

    /// <summary>As the file writes it. What an address cannot hold, such as a country's name, gets a warning.</summary>
    public PostalAddress? ShipTo { get; set; }

    public PostalAddress? BillTo { get; set; }

    /// <summary>The customer that release 0.1 read, where that was another.</summary>
    public string? EarlierCustomer { get; set; }

    /// <summary>The reference that release 0.1 read, where that was another, such as 18 for PO-0018.</summary>
    public string? EarlierReference { get; set; }

    /// <summary>Set if release 0.1 found no currency here, and took that of the import.</summary>
    public bool IsCurrencyReadAnew { get; set; }

    /// <summary>Every line that the file has, readable or not.</summary>
    public List<ReadLine> Lines { get; } = [];

    /// <summary>Faults of the order as a whole. Any one rejects it.</summary>
    public List<ImportProblem> Problems { get; } = [];

    public override void Refuse(string message, string? location = null) =>
        Problems.Add(new ImportProblem(location ?? Location, message));

    /// <summary>Holds a new order if the file's own sum of its quantities is another.</summary>
    public void ExpectPieces(string? total, string statedBy)
    {
        if (total is null || Intent != OrderIntent.New || Lines.Exists(line => line.Quantity is null))
        {
            return;
        }

        var sum = Lines.Sum(line => (long)line.Quantity!.Value);
        if (Quantities.ReadWhole(total) != sum)
        {
            Hold(
                $"{statedBy} counts {Quantities.Quote(total)} pieces, and the lines add up to {sum}. "
                    + "A line may have been lost."
            );
        }
    }

    /// <summary>Rejects the order if the file's own count of its lines is another.</summary>
    public void ExpectLines(string? count, string statedBy)
    {
        if (count is not null && Quantities.ReadWhole(count) != Lines.Count)
        {
            Refuse(
                $"{statedBy} counts {Quantities.Quote(count)} lines, and the order has {Lines.Count}. "
                    + "A line may have been lost."
            );
        }
    }
}
