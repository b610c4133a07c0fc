using GearQuote.Contracts;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Customers;

namespace GearQuote.Orders.LifeCycle;

/// <summary>What an operator's discounts must keep to.</summary>
internal static class DiscountCheck
{
    public static IEnumerable<FieldProblem> Of(IReadOnlyList<LineDiscount> discounts, int lines)
    {
        HashSet<int> named = [];
        foreach (var (index, discount) in discounts.Index())
        {
            var path = $"discounts[{index}]";
            var isNamedAgain = !named.Add(discount.Line);
            if (discount.Line < 1 || discount.Line > lines || isNamedAgain)
            {
                yield return new($"{path}.line", $"It must be a line from 1 to {lines}, and each may be named once.");
            }

            if (discount.Percent is <= 0 or > 100 || Math.Round(discount.Percent, 4) != discount.Percent)
            {
                yield return new($"{path}.percent", "It must be above 0 and at most 100, with up to four decimals.");
            }

            if (NameText.IsBlank(discount.Reason) || discount.Reason.Length > OrderLimits.MaxTextLength)
            {
                yield return new($"{path}.reason", $"It must have from 1 to {OrderLimits.MaxTextLength} characters.");
            }
        }
    }

    /// <summary>As an order keeps them: by line, and absent if there are none.</summary>
    public static List<LineDiscount>? Sorted(IReadOnlyList<LineDiscount> discounts) =>
        discounts.Count == 0 ? null : [.. discounts.OrderBy(discount => discount.Line)];
}
