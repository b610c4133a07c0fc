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
    public string Key => KeyOf(Status?.ToString(), Rule, Channel, NameText.Normalize(Customer ?? ""));

    /// <summary>The keys of all the filters that match the order.</summary>
    public static List<string> KeysOf(Order order)
    {
        var causes = FailureCauses.Of(order).Select(cause => CauseKey(cause.Group, cause.Name)).ToList();
        string?[] rules = causes.Count > 0 ? [null, .. causes, AnyRule] : [null];
        string?[] statuses = [null, order.Status.ToString()];
        var customer = NameText.Normalize(order.Customer);
        List<string> keys = [];
        foreach (var rule in rules)
        {
            foreach (var status in statuses)
            {
                keys.Add(KeyOf(status, rule, channel: null, customer: null));
                keys.Add(KeyOf(status, rule, order.Channel, customer: null));
                keys.Add(KeyOf(status, rule, channel: null, customer));
                keys.Add(KeyOf(status, rule, order.Channel, customer));
            }
        }

        return keys;
    }

    public bool Admits(Order order) => KeysOf(order).Contains(Key);

    public static string NameOf(OrderStatus status) => status.ToString().ToLowerInvariant();

    public static string CauseKey(string group, string name) => group == "rule" ? name : $"{group}:{name}";

    private static string KeyOf(string? status, string? rule, string? channel, string? customer) =>
        $"{status}\t{rule}\t{channel}\t{customer}";
}
