namespace GearQuote.Formats.OrderModel;

/// <summary>A party's id, and the code of the list that it is from.</summary>
internal sealed record PartyId(string Id, string? Scheme = null)
{
    public static PartyId? Of(string? id, string? scheme = null) =>
        Envelope.Fit(id) is { } kept ? new PartyId(kept, Envelope.Fit(scheme)) : null;
}

/// <summary>
/// What a document says of itself and its way, as far as an answer or a later change needs it. It is stored with the
/// order, and never holds a password.
/// </summary>
internal sealed record Envelope
{
    private const int LongestText = 200;

    /// <summary>
    /// The buyer's address in the network: of an interchange, a Peppol endpoint or a cXML credential.
    /// </summary>
    public PartyId? Sender { get; set; }

    public PartyId? Receiver { get; set; }

    /// <summary>The addresses behind those: X12's application codes, or a cXML marketplace.</summary>
    public PartyId? SenderRoute { get; set; }

    public PartyId? ReceiverRoute { get; set; }

    public PartyId? Buyer { get; set; }

    public PartyId? Seller { get; set; }

    /// <summary>The standard's version, or the UBL customization.</summary>
    public string? Version
    {
        get;
        set => field = Fit(value);
    }

    /// <summary>The document's own id, where it has one beside the order's number.</summary>
    public string? MessageId
    {
        get;
        set => field = Fit(value);
    }

    public DateOnly? OrderDate { get; set; }

    /// <summary>By the sender's clock, as digits from the year down to whatever the document states.</summary>
    public string? IssuedAt { get; set; }

    /// <summary>The buyer's count of the changes to the order.</summary>
    public int? Sequence { get; set; }

    public bool IsTest { get; set; }

    /// <summary>Whether this was written before the other. False where the two do not tell.</summary>
    public bool Precedes(Envelope other)
    {
        if (Sequence is not null && other.Sequence is not null && Sequence != other.Sequence)
        {
            return Sequence < other.Sequence;
        }

        var common = Math.Min(IssuedAt?.Length ?? 0, other.IssuedAt?.Length ?? 0);
        return common > 0 && string.CompareOrdinal(IssuedAt, 0, other.IssuedAt, 0, common) < 0;
    }

    /// <summary>No standard allows a longer id, and half of one would address somebody else.</summary>
    public static string? Fit(string? text) => text?.Length <= LongestText ? text : null;
}
