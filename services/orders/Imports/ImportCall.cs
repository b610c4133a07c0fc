using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Imports;

/// <summary>How a file is to be imported.</summary>
/// <param name="Customer">The customer of orders that state none.</param>
/// <param name="Currency">The currency of orders that state none.</param>
internal sealed record ImportCall(
    string By,
    string? Customer = null,
    string? Currency = null,
    bool DryRun = false,
    string Channel = "import"
)
{
    /// <summary>Set for a caller that may place this customer's orders only.</summary>
    public string? OnlyFor { get; init; }

    /// <summary>Whether a file may revise or cancel an order, which it does without naming the revision.</summary>
    public bool MayRevise { get; init; } = true;

    public bool MayActFor(string customer) => OnlyFor is null || NameText.AreSame(OnlyFor, customer);
}
