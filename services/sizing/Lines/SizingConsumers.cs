using GearQuote.Contracts;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;

namespace GearQuote.Sizing.Lines;

/// <summary>
/// No result is stored: its verdicts follow from the lines and their edition alone, so a redelivery publishes the same
/// again.
/// </summary>
internal sealed class SizingConsumers(
    EditionReplica editions,
    PriceReplica prices,
    SizingSettings settings,
    MessageBus bus
) : IConsume<CodesValidated>, IAnswer<SizeLines, JudgedLines>
{
    public async Task ConsumeAsync(CodesValidated message, CancellationToken cancellation)
    {
        var lines = await SizeAsync(
            message.Order.CatalogVersion,
            message.Order.Lines,
            message.Order.Currency,
            cancellation
        );
        await bus.PublishAsync(OrderRouting.Next(message.Order with { Lines = lines }), cancellation);
    }

    public async Task<JudgedLines> AnswerAsync(SizeLines question, CancellationToken cancellation) =>
        new(await SizeAsync(question.CatalogVersion, question.Lines, question.Currency, cancellation));

    private async Task<IReadOnlyList<OrderLine>> SizeAsync(
        string version,
        IReadOnlyList<OrderLine> lines,
        string? currency,
        CancellationToken cancellation
    )
    {
        var edition = await editions.GetAsync(version, cancellation);
        var table = lines.Any(line => line.Application is not null)
            ? await prices.TableAsync(edition, currency, cancellation)
            : null;
        return await LargeWork.MapAsync(lines, new OrderSizer(edition, lines, settings, table).Size, cancellation);
    }
}
