using GearQuote.Contracts;
using GearQuote.Texts.Quotes;

namespace GearQuote.Orders.Mail.Letters;

/// <summary>The mail that goes with a quote's PDF.</summary>
internal static class QuoteLetter
{
    /// <param name="url">The buyer's link; null for a quote that has been accepted.</param>
    public static Letter Of(PrintQuote copy, SellerDetails seller, string? url)
    {
        var words = new QuoteWording(copy, seller);
        var language = words.Language;
        var sums = words.Sums(copy.Acceptance?.OptionalLines ?? []);
        var hasOptions = url is not null && copy.Quote.Lines.Any(line => line.Optional == true);
        var invitation = language.Say("You can read, accept or decline it here until {0}:", copy.Quote.ValidUntil);
        string?[] paragraphs =
        [
            language.Say(
                "Thank you for your enquiry {0}. Our quote {1} is attached.",
                copy.Reference,
                copy.Quote.Number
            ),
            copy.Datasheets == true ? language.Say("The data sheets are at the end of the quote.") : null,
            words.DemoWarning,
            words.Ending,
            string.Join('\n', sums.Select(sum => language.Say("{0}: {1}", sum.Label, sum.Value))),
            string.Join('\n', words.TaxNote()),
            hasOptions ? language.Say("The optional lines are not in these sums.") : null,
            words.Notes().Count > 0 ? language.Say("Please read the points to note in the quote.") : null,
            url is null ? null : $"{invitation}\n{url}",
        ];
        var subject = language.Say("Quote {0} for your enquiry {1}", copy.Quote.Number, copy.Reference);
        return new Letter(language, subject, PartyWording.Filled(paragraphs));
    }
}
