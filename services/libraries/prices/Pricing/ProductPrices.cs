using GearQuote.Contracts;
using GearQuote.Prices.Customers;

namespace GearQuote.Prices.Pricing;

/// <summary>A list's entries for one type or code: everybody's tiers, and those of single customers.</summary>
internal sealed class ProductPrices
{
    private readonly ListedPrice[] general;
    private readonly ILookup<string, ListedPrice>? byCustomer;

    public ProductPrices(IEnumerable<ListedPrice> entries)
    {
        var highestTierFirst = entries.OrderByDescending(entry => entry.From ?? 1).ToList();
        general = [.. highestTierFirst.Where(entry => entry.Customer is null)];
        if (general.Length < highestTierFirst.Count)
        {
            var net = highestTierFirst.Where(entry => entry.Customer is not null);
            byCustomer = net.ToLookup(entry => NameText.Fold(entry.Customer!));
        }
    }

    public ListedPrice? General(int quantity) => Reached(general, quantity);

    public ListedPrice? Net(int quantity, CustomerNames customer)
    {
        if (byCustomer is null)
        {
            return null;
        }

        return customer.Folded.Select(name => Reached(byCustomer[name], quantity)).FirstOrDefault(net => net != null);
    }

    /// <summary>That of the highest general tier reached that states one.</summary>
    public int? LeadDays(int quantity) => Reached(general.Where(entry => entry.LeadDays != null), quantity)?.LeadDays;

    private static ListedPrice? Reached(IEnumerable<ListedPrice> tiers, int quantity)
    {
        foreach (var tier in tiers)
        {
            if (quantity >= (tier.From ?? 1))
            {
                return tier;
            }
        }

        return null;
    }
}
