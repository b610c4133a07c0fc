namespace GearQuote.Contracts;

/// <summary>What a buyer says about a line beside its product and load. It stays with the line in every form.</summary>
public abstract record LineParticulars
{
    /// <summary>The buyer's own id of the line. No two lines of an order have the same.</summary>
    public string? Id { get; init; }

    /// <summary>The buyer's own article number.</summary>
    public string? Article { get; init; }

    public string? Gtin { get; init; }

    /// <summary>Free text. It may ask for another product than the code names, so an engineer reads it.</summary>
    public string? Note { get; init; }

    /// <summary>The day that is asked for.</summary>
    public DateOnly? DeliveryDate { get; init; }

    /// <summary>The net price of one piece that the buyer expects.</summary>
    public decimal? ExpectedUnitPrice { get; init; }

    /// <summary>An optional line is priced outside the total, and the buyer chooses it on accepting.</summary>
    public bool? Optional { get; init; }

    /// <summary>The id of the line that this one's output turns.</summary>
    public string? Drives { get; init; }

    /// <summary>The target, with these particulars in place of its own.</summary>
    public T CopyParticularsTo<T>(T target)
        where T : LineParticulars =>
        target with
        {
            Id = Id,
            Article = Article,
            Gtin = Gtin,
            Note = Note,
            DeliveryDate = DeliveryDate,
            ExpectedUnitPrice = ExpectedUnitPrice,
            Optional = Optional,
            Drives = Drives,
        };
}
