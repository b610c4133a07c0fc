using GearQuote.Contracts;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using GearQuote.Platform.Messaging;

namespace GearQuote.Orders.LifeCycle;

/// <summary>
/// Refuses an approval that would only have the order held again for a price. The order's findings cannot tell: one
/// that is held for an open point has not been priced yet, and a list may have been loaded since. So quote is asked.
/// </summary>
internal sealed class Reviews(OrderBook book, CustomerBook customers, MessageBus bus)
{
    private static readonly Refusal MovedOn = new(
        RefusalKind.Conflict,
        "status",
        "The order has changed while its prices were looked up. Read it again."
    );

    /// <summary>The review as a step, for the order as it now stands.</summary>
    public async Task<Func<StoredOrder, Act, Decision>> PrepareAsync(
        string id,
        ReviewRequest review,
        CancellationToken cancellation
    )
    {
        var read = await book.GetAsync(id, cancellation);
        var trial = read is null ? null : Steps.Review(read, review, book.ActOf(Act.System));
        var unpriced = IsApproval(trial) ? await UnpricedLinesAsync(trial!.Stored!.Order, cancellation) : [];
        return Decide;

        Decision Decide(StoredOrder stored, Act act)
        {
            var decision = Steps.Review(stored, review, act);
            if (!IsApproval(decision))
            {
                return decision;
            }

            if (stored.Order.History.Count != read?.Order.History.Count)
            {
                return MovedOn;
            }

            return unpriced.Count == 0 ? decision : PricesMissing(unpriced, stored.Order.Currency);
        }
    }

    private static bool IsApproval(Decision? decision) => decision?.Stored?.Order.Status == OrderStatus.Received;

    private static Refusal PricesMissing(List<int> lines, string currency)
    {
        var subject = lines.Count == 1 ? $"Line {lines[0]} has" : $"Lines {string.Join(", ", lines)} have";
        return new Refusal(
            RefusalKind.Invalid,
            "prices",
            $"{subject} no price in {currency}. Give each a price with the approval, or load a price list that has one."
        );
    }

    /// <summary>A cart is priced only where it passes, as the line will once it is approved.</summary>
    private static OrderLine AsApproved(OrderLine line) =>
        line with
        {
            Application = null,
            Validation = new ValidationResult { Verdict = Verdict.Pass },
            Sizing = new SizingResult { Verdict = Verdict.Pass },
        };

    /// <summary>The numbers of the lines that neither the approval nor today's list has a price for.</summary>
    private async Task<List<int>> UnpricedLinesAsync(Order approved, CancellationToken cancellation)
    {
        var given = approved.Approval!.Prices.Select(price => price.Line);
        var numbers = Enumerable.Range(1, approved.Lines.Count).Except(given).ToList();
        if (numbers.Count == 0)
        {
            return [];
        }

        var lines = numbers.ConvertAll(number => AsApproved(approved.Lines[number - 1]));
        var question = new PriceLines(lines, approved.Customer, approved.Currency)
        {
            CatalogVersion = approved.CatalogVersion,
            CustomerDetails = await customers.FindAsync(approved.Customer, cancellation),
        };
        var listed = await bus.AskAsync<PriceLines, CartPrices>(question, cancellation);
        return [.. numbers.Where((_, index) => listed.Lines[index] is null)];
    }
}
