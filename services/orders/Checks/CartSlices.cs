using GearQuote.Contracts;
using GearQuote.Loads.Trains;
using GearQuote.Orders.Model;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;

namespace GearQuote.Orders.Checks;

/// <summary>Has a cart's lines validated and sized in slices. The lines of a train travel together.</summary>
internal static class CartSlices
{
    public static async Task<IReadOnlyList<OrderLine>> JudgeAsync(
        MessageBus bus,
        string version,
        IReadOnlyList<OrderLine> lines,
        string? currency,
        CancellationToken cancellation
    )
    {
        var results = new OrderLine[lines.Count];
        foreach (var places in TrainLinks.Slices(lines, WorkSize.MostLinesInOnePlace))
        {
            var slice = places.ConvertAll(place => lines[place]);
            var validated = await bus.AskAsync<ValidateLines, JudgedLines>(new(version, slice), cancellation);
            var sized = await bus.AskAsync<SizeLines, JudgedLines>(
                new(version, validated.Lines, currency),
                cancellation
            );
            if (NewerFields.WereDropped(slice, sized.Lines))
            {
                throw new UnavailableException(NewerFields.Outdated);
            }

            foreach (var (place, line) in places.Zip(sized.Lines))
            {
                results[place] = line;
            }
        }

        return results;
    }
}
