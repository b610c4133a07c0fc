using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Responses;

/// <summary>What is said of an order or of a line.</summary>
internal enum Reply
{
    /// <summary>Received, and not yet decided.</summary>
    Pending,
    Accepted,
    Changed,
    Rejected,

    /// <summary>For a line that the buyer did not ask for.</summary>
    Added,
}

[Flags]
internal enum Deviations
{
    None = 0,
    Product = 1,
    Quantity = 2,
    Price = 4,
    Date = 8,
}

/// <summary>Who answers, for an order that does not say whom it was sent to.</summary>
internal sealed record Responder(string? Name = null, PartyId? PeppolId = null, PartyId? InterchangeId = null);

/// <summary>An order's outcome beside what the buyer asked for. Every format of answer is written from this.</summary>
internal sealed record OrderAnswer
{
    public required Order Order { get; init; }

    /// <summary>The format that the order came in, if it came in a file.</summary>
    public string? Format { get; init; }

    public required Envelope Envelope { get; init; }

    public required Responder Responder { get; init; }

    /// <summary>The buyer's number of the order.</summary>
    public required string Reference { get; init; }

    public required Reply Reply { get; init; }

    /// <summary>Set while it is open, and once it is accepted.</summary>
    public Quotation? Quote { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required IReadOnlyList<AnswerLine> Lines { get; init; }

    /// <summary>The same for as long as the order stands as it does.</summary>
    public string Id => FormattableString.Invariant($"{Order.Id}-{Order.History.Count}");

    public DateTime At => Order.History[^1].At.UtcDateTime;

    public DateOnly OrderDate => Envelope.OrderDate ?? DateOnly.FromDateTime(Order.CreatedAt.UtcDateTime);

    public decimal? Total => Quote is null ? null : Order.Acceptance?.Total ?? Quote.Total;

    public string? SellerName => Quote?.Seller?.Name ?? Responder.Name;

    /// <summary>Nine digits that follow from <see cref="Id"/>, for envelopes that have room for no more.</summary>
    public string ControlNumber
    {
        get
        {
            var digest = BinaryPrimitives.ReadUInt64BigEndian(SHA256.HashData(Encoding.UTF8.GetBytes(Id)));
            return FormattableString.Invariant($"{100_000_000 + (digest % 900_000_000)}");
        }
    }

    /// <summary>A party as the order named it. The code of its list means nothing in another format.</summary>
    public PartyId? In(string format, PartyId? party) =>
        party is null || format == Format ? party : party with { Scheme = null };
}

internal sealed record AnswerLine
{
    /// <summary>The buyer's id, or else a number that no other line has.</summary>
    public required string Id { get; init; }

    public required Reply Reply { get; init; }

    public Deviations Deviations { get; init; }

    /// <summary>The line itself, where nothing else is known of what was asked.</summary>
    public required AskedLine Asked { get; init; }

    public required string TypeCode { get; init; }

    public string? Name { get; init; }

    public required int Quantity { get; init; }

    public PricedLine? Price { get; init; }

    /// <summary>Each part with the day that it can be delivered on. Empty where no lead time is known.</summary>
    public IReadOnlyList<Delivery> Promised { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}
