using System.Text.RegularExpressions;

namespace GearQuote.Formats.OrderModel;

/// <summary>What a paper calls itself, in its title or its status, where that is no purchase order.</summary>
internal static partial class Titles
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>A text that ends in a colon is the label of a field.</summary>
    public static bool IsOfEnquiry(string title) => !title.EndsWith(':') && Enquiry().IsMatch(title);

    /// <summary>A note may well refer to the enquiry that went before its order.</summary>
    public static bool DeniesPurchase(string note) => NoPurchase().IsMatch(note);

    /// <summary>Such as an invoice, a delivery note or a confirmation, which follow an order.</summary>
    public static bool IsOfLaterPaper(string title) => !title.EndsWith(':') && LaterPaper().IsMatch(title);

    public static string NoOrder(string title) =>
        $"The file calls itself {Quantities.Quote(title)}, which is not an order. Nothing is bought.";

    [GeneratedRegex(
        @"^\W*(?:(?:preis|angebots|kunden|liefer)?anfrage|RF[QP]|(?:price |sales )?[ei]nquiry|"
            + @"request for (?:a )?(?:quot\w+|proposal|prices?)|(?:quote|quotation|price) request|"
            + @"demande d(?:e prix|e devis|['’]offre))\b(?![- ]*(?:no|nr|number)\W*\z)"
            + @"|^\W*(?:quote|quotation(?: sent)?|offer|angebot|devis|offre)\W*\z",
        AnyCase
    )]
    private static partial Regex Enquiry();

    [GeneratedRegex(
        @"\b(?:not (?:an|a purchase) order|keine bestellung|pas une commande|unverbindliche \w*anfrage|"
            + @"nur (?:eine )?\w*anfrage|only an [ei]nquiry|(?:[ei]nquiry|quotation|quote) only|"
            + @"bitten? um (?:ein |ihr )?angebot)\b"
            + @"|^\W*(?:(?:preis)?anfrage|RFQ|[ei]nquiry|request for quotation|demande de (?:prix|devis))\W*$",
        AnyCase | RegexOptions.Multiline
    )]
    private static partial Regex NoPurchase();

    [GeneratedRegex(
        @"^\W*(?:lieferschein|lieferavis|packliste|(?:auftrags|bestell)best(?:ä|ae)tigung|(?:pro-?forma-?)?rechnung|"
            + @"mahnung|delivery note|packing (?:list|slip)|d[ei]spatch (?:note|advice)|"
            + @"(?:sales )?order (?:confirmation|acknowledge?ment)|(?:tax |commercial |pro[- ]?forma )?invoice|"
            + @"bon de livraison|confirmation de commande|accusé de réception|facture(?: pro ?forma)?)"
            + @"(?:\W{1,3}(?:(?:no|nr|n|number|nummer)\W{1,3})?[\w/-]{0,12}[0-9]{3}[\w/-]{0,12})?"
            + @"(?: (?:vom|of|dated|du|zu|for) .{0,30}[0-9])?\W*\z",
        AnyCase
    )]
    private static partial Regex LaterPaper();
}
