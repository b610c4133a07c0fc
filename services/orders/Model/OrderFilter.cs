using GearQuote.Contracts;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.Model;

/// <summary>Which orders to list. Every part that is set must match.</summary>
/// <param name="Rule">
/// A rule's name, <see cref="AnyRule"/>, or another cause of failure from <see cref="CauseKey"/>.
/// </param>
internal sealed record OrderFilter(
    OrderStatus? Status = null,
    string? Customer = null,
    string? Rule = null,
    string? Channel = null
)
{
    public const string AnyRule = "*";

    /// <summary>No stored part holds a control character, so two filters that can match never share a key.</summary>
    public string Key => $"{Status}\t{Rule}\t{Channel}\t{NameText.Normalize(Customer ?? "")}";

    public static IEnumerable<OrderFilter> Matching(Order order)
    {
        var causes = FailureCauses.Of(order).Select(cause => CauseKey(cause.Group, cause.Name)).ToList();
        string?[] rules = causes.Count > 0 ? [null, .. causes, AnyRule] : [null];
        OrderStatus?[] statuses = [null, order.Status];
        string?[] customers = [null, order.Customer];
        string?[] channels = [null, order.Channel];
        return from rule in rules
            from status in statuses
            from customer in customers
            from channel in channels
            select new OrderFilter(status, customer, rule, channel);
    }

    public bool Admits(Order order) => Matching(order).Any(other => other.Key == Key);

    public static string NameOf(OrderStatus status) => status.ToString().ToLowerInvariant();

    public static string CauseKey(string group, string name) => group == "rule" ? name : $"{group}:{name}";
}
