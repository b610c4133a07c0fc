using GearQuote.Contracts;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Mail.Letters;

/// <summary>What a mail says. It is plain text, so nobody's words can turn into markup.</summary>
internal sealed record Letter(Language Language, string Subject, IReadOnlyList<string> Paragraphs)
{
    /// <summary>With a greeting or else the sender's own opening, and the seller's signature.</summary>
    public string ToText(string? message, SellerDetails seller)
    {
        var signature = PartyWording.Filled([seller.Name, .. PartyWording.LinesOf(seller, Language)]);
        string?[] parts =
        [
            .. string.IsNullOrWhiteSpace(message) ? Greeted() : [message, .. Paragraphs],
            Language.Say("Kind regards"),
            string.Join('\n', signature),
        ];
        return string.Join("\n\n", PartyWording.Filled(parts)).ReplaceLineEndings("\n") + "\n";
    }

    private string[] Greeted()
    {
        var first = Paragraphs[0];
        var goesOn = Language.Phrasebook.Conventions.SmallAfterGreeting;
        return
        [
            Language.Say("Dear Sir or Madam,"),
            goesOn ? char.ToLowerInvariant(first[0]) + first[1..] : first,
            .. Paragraphs.Skip(1),
        ];
    }
}
