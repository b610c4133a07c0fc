using GearQuote.Contracts;
using GearQuote.Prices.Amounts;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Parties;
using GearQuote.Prices.Taxes;
using GearQuote.Texts.Speaking;

namespace GearQuote.Texts.Quotes;

/// <summary>A quote in words, so that its PDF, its mail and the buyer's page say the same.</summary>
internal sealed class QuoteWording(PrintQuote order, SellerDetails seller)
{
    public Language Language { get; } = Languages.Of(order.Language);

    public Quotation Quote => order.Quote;

    public SellerDetails Seller => seller;

    public string Title => Language.Say("Quote {0}", Quote.Number);

    public string? DemoWarning => Quote.Demo ? Language.Translate(DemoPrices.Note) : null;

    /// <summary>What has become of the quote; null while it can be accepted.</summary>
    public string? Ending =>
        order.Ending switch
        {
            null => null,
            { Kind: "accepted", On: var day } => Language.Say("Accepted on {0}.", day),
            { Kind: "declined", On: var day } => Language.Say("Declined on {0}. This quote is no longer valid.", day),
            { Kind: "expired", On: var day } => Language.Say("Expired after {0}. This quote is no longer valid.", day),
            { Kind: "superseded", On: var day } => Language.Say(
                "Superseded on {0}. This quote is no longer valid.",
                day
            ),
            { On: var day } => Language.Say("Cancelled on {0}. This quote is no longer valid.", day),
        };

    public List<LineWording> Lines() =>
        [.. Enumerable.Range(1, Quote.Lines.Count).Select(number => new LineWording(order, number, Language))];

    /// <summary>The invoice address, else the customer's own, else its name alone.</summary>
    public List<string> Recipient()
    {
        var isStated = PartyWording.LinesOf(order.BillTo, Language).Count > 0;
        var address = (isStated ? order.BillTo : Quote.Customer?.Address) ?? new PostalAddress();
        var name = PartyWording.Filled([address.Name, Quote.Customer?.Name, order.Customer]).FirstOrDefault();
        return PartyWording.LinesOf(address with { Name = name }, Language);
    }

    public List<string> DeliveryAddress() => PartyWording.LinesOf(order.ShipTo, Language);

    public List<string> Contact()
    {
        var ofOrder = PartyWording.LinesOf(order.Contact);
        return ofOrder.Count > 0 ? ofOrder : PartyWording.LinesOf(Quote.Customer?.Contact);
    }

    public List<string> BuyersNote() => PartyWording.Paragraphs(order.Note);

    public List<string> Notes() => NoteWording.Of(order, Language);

    public List<Entry> Facts()
    {
        var reference =
            order.Revision > 1 ? Language.Say("{0} (revision {1})", order.Reference, order.Revision) : order.Reference;
        Entry[] facts =
        [
            new(Language.Say("Date"), Language.Day(DateOnly.FromDateTime(Quote.IssuedAt.UtcDateTime))),
            new(Language.Say("Valid until"), Language.Day(Quote.ValidUntil)),
            new(Language.Say("Customer"), Quote.Customer?.Id ?? order.Customer),
            new(Language.Say("Your reference"), reference),
            new(Language.Say("Your VAT ID"), Quote.Customer?.VatId ?? ""),
            new(Language.Say("Requested for"), order.DeliveryDate is { } day ? Language.Day(day) : ""),
        ];
        return [.. facts.Where(fact => !string.IsNullOrWhiteSpace(fact.Value))];
    }

    /// <summary>The net sum and, where tax applies, the tax and the gross sum.</summary>
    /// <param name="chosen">The optional lines to count in.</param>
    public List<Entry> Sums(IReadOnlyCollection<int> chosen)
    {
        var totals = Totals.Of(Quote, chosen);
        var net = new Entry(Language.Say("Net total, {0}", Quote.Currency), Amount(totals.Net));
        if (totals.Tax is not { } tax)
        {
            return [net];
        }

        return
        [
            net,
            new Entry(Language.Say("Tax, {0}", Language.Percent(tax.Percent)), Amount(tax.Amount)),
            new Entry(Language.Say("Gross total, {0}", Quote.Currency), Amount(totals.Gross!.Value)),
        ];
    }

    public List<string> TaxNote() =>
        Quote.Tax is null ? [Language.Say("Tax is not included.")] : PartyWording.Paragraphs(Quote.Tax.Note);

    public List<string> Terms()
    {
        var stated = Quote.Lines.Count(line => line.LeadDays is not null);
        var payment = Quote.Customer?.PaymentTerms;
        return PartyWording.Filled([
            order.Ending is null ? Language.Say("This quote can be accepted until {0} (UTC).", Quote.ValidUntil) : null,
            stated > 0 ? Language.Say("Delivery times are in calendar days from the acceptance.") : null,
            stated < Quote.Lines.Count
                ? Language.Say("A delivery time that is not stated is still to be agreed.")
                : null,
            string.IsNullOrWhiteSpace(payment) ? null : Language.Say("Payment: {0}", payment),
            .. PartyWording.Paragraphs(ByLanguage.Pick(seller.Terms, Language.Code)),
        ]);
    }

    private string Amount(decimal amount) => Language.Amount(amount, Money.DecimalsOf(Quote.Currency));
}
