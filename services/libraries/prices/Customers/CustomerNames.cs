using GearQuote.Contracts;

namespace GearQuote.Prices.Customers;

/// <summary>
/// The names under which a price list may know a customer: that of the order first, then its record's.
/// </summary>
internal sealed class CustomerNames
{
    private CustomerNames(string[] spellings)
    {
        Spellings = spellings;
        Folded = [.. spellings.Select(NameText.Fold).Distinct()];
    }

    public static CustomerNames None { get; } = new([]);

    public IReadOnlyList<string> Spellings { get; }

    public IReadOnlyList<string> Folded { get; }

    public static implicit operator CustomerNames(string? name) => Of(name, record: null);

    public static CustomerNames Of(string? name, CustomerDetails? record)
    {
        string?[] names = [name, record?.Id, .. record?.Aliases ?? []];
        return name is null ? None : new CustomerNames([.. names.OfType<string>()]);
    }

    public bool Include(string? name) => name is not null && Folded.Contains(NameText.Fold(name));
}
