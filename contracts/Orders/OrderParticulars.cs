namespace GearQuote.Contracts;

/// <summary>What a buyer says about an order beside its lines. It stays with the order in every form.</summary>
public abstract record OrderParticulars
{
    /// <summary>The language of messages and documents, such as <c>en</c>, <c>de</c> or <c>fr</c>.</summary>
    public string? Language { get; init; }

    public string? Note { get; init; }

    /// <summary>The day that is asked for, on every line that has none of its own.</summary>
    public DateOnly? DeliveryDate { get; init; }

    public ContactPerson? Contact { get; init; }

    public PostalAddress? ShipTo { get; init; }

    public PostalAddress? BillTo { get; init; }

    /// <summary>The target, with these particulars in place of its own.</summary>
    public T CopyParticularsTo<T>(T target)
        where T : OrderParticulars =>
        target with
        {
            Language = Language,
            Note = Note,
            DeliveryDate = DeliveryDate,
            Contact = Contact,
            ShipTo = ShipTo,
            BillTo = BillTo,
        };
}
