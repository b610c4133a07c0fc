using GearQuote.Contracts;
using GearQuote.Prices.Parties;

namespace GearQuote.Orders.Mail;

/// <summary>What the sender adds to a mail.</summary>
internal sealed record SendRequest
{
    private const int MostCopies = 10;
    private const int LongestMessage = 5000;

    /// <summary>The order's contact if absent, and else the customer's.</summary>
    public string? To { get; init; }

    public IReadOnlyList<string>? Cc { get; init; }

    /// <summary>The sender's own words, which follow the greeting.</summary>
    public string? Message { get; init; }

    /// <summary>Whether the data sheet of each product follows the quote in its PDF.</summary>
    public bool? Datasheets { get; init; }

    public IEnumerable<FieldProblem> Problems()
    {
        FieldProblem[] ofCount = Cc?.Count > MostCopies ? [new("cc", $"There may be at most {MostCopies}.")] : [];
        return
        [
            .. PartyCheck.Email("to", To),
            .. ofCount,
            .. (Cc ?? []).Take(MostCopies).SelectMany((copy, index) => PartyCheck.Email($"cc[{index}]", copy)),
            .. PartyCheck.Paragraphs("message", Message, LongestMessage),
        ];
    }
}
