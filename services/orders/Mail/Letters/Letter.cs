using GearQuote.Contracts;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Mail.Letters;

/// <summary>What a mail says. It is plain text, so nobody's words can turn into markup.</summary>
internal sealed record Letter(Language Language, string Subject, IReadOnlyList<string> Paragraphs)
{
    /// <summary>With a greeting, the sender's own words, and the seller's signature.</summary>
    public string ToText(string? message, SellerDetails seller)
    {
        var signature = PartyWording.Filled([seller.Name, .. PartyWording.LinesOf(seller, Language)]);
        string?[] parts =
        [
            Language.Say("Dear Sir or Madam,"),
            message,
            .. Paragraphs,
            Language.Say("Kind regards"),
            string.Join('\n', signature),
        ];
        return string.Join("\n\n", PartyWording.Filled(parts)).ReplaceLineEndings("\n") + "\n";
    }
}
