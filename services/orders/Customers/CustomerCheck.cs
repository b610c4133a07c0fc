using GearQuote.Contracts;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Customers;

/// <summary>What a customer's record may hold, and the form in which it is stored.</summary>
internal static class CustomerCheck
{
    public const int MostAliases = 100;

    /// <summary>As long as an order's customer can be.</summary>
    private const int LongestName = 100;
    private const int LongestPaymentTerms = 1000;
    private const int LongestVatId = 30;

    public static IEnumerable<FieldProblem> Of(CustomerDetails customer) =>
        [
            .. Name("id", customer.Id),
            .. PartyCheck.Line("name", customer.Name),
            .. PartyCheck.Address("address", customer.Address),
            .. PartyCheck.Contact("contact", customer.Contact),
            .. VatId(customer.VatId),
            .. Languages.Check("language", customer.Language),
            .. PartyCheck.Paragraphs("paymentTerms", customer.PaymentTerms, LongestPaymentTerms),
            .. Aliases(customer.Aliases ?? []),
        ];

    /// <summary>A checked record.</summary>
    public static CustomerDetails Tidied(CustomerDetails customer) =>
        customer with
        {
            Id = customer.Id!.Trim(),
            VatId = string.IsNullOrWhiteSpace(customer.VatId) ? null : customer.VatId.Trim(),
            Language = Languages.CodeOf(customer.Language),
            Aliases = customer.Aliases?.Select(alias => alias.Trim()).Distinct().ToList(),
        };

    private static IEnumerable<FieldProblem> Name(string field, string? name) =>
        NameText.IsBlank(name) ? [new(field, "It must not be empty.")] : PartyCheck.Line(field, name, LongestName);

    /// <summary>Having one can take the tax off a quote, so "n/a" or "-" must not count as one.</summary>
    private static IEnumerable<FieldProblem> VatId(string? vatId)
    {
        if (!string.IsNullOrWhiteSpace(vatId) && !vatId.Any(digit => digit is >= '1' and <= '9'))
        {
            return [new("vatId", "It must be a VAT id, such as FR12345678901. Leave it out if there is none.")];
        }

        return PartyCheck.Line("vatId", vatId, LongestVatId);
    }

    private static IEnumerable<FieldProblem> Aliases(IReadOnlyList<string> aliases) =>
        aliases.Count > MostAliases
            ? [new("aliases", $"There may be at most {MostAliases}.")]
            : aliases.SelectMany((alias, index) => Name($"aliases[{index}]", alias));
}
