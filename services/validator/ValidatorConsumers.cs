using GearQuote.Contracts;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Validator.Configuring;
using GearQuote.Validator.Lines;

namespace GearQuote.Validator;

/// <summary>
/// No result is stored: it follows from the line and its edition alone, so a redelivery publishes the same again.
/// </summary>
internal sealed class ValidatorConsumers(EditionReplica editions, MessageBus bus)
    : IConsume<OrderSubmitted>,
        IAnswer<ValidateLines, JudgedLines>,
        IAnswer<Configure, Configuration>
{
    public async Task ConsumeAsync(OrderSubmitted message, CancellationToken cancellation)
    {
        var order = message.Order;
        var lines = await ValidateAsync(order.CatalogVersion, order.Lines, cancellation);
        await bus.PublishAsync(new CodesValidated(order with { Lines = lines }), cancellation);
    }

    public async Task<JudgedLines> AnswerAsync(ValidateLines question, CancellationToken cancellation) =>
        new(await ValidateAsync(question.CatalogVersion, question.Lines, cancellation));

    public async Task<Configuration> AnswerAsync(Configure question, CancellationToken cancellation) =>
        Configurator.Configure(await editions.GetAsync(question.CatalogVersion, cancellation), question.Request);

    private async Task<IReadOnlyList<OrderLine>> ValidateAsync(
        string version,
        IReadOnlyList<OrderLine> lines,
        CancellationToken cancellation
    )
    {
        var edition = await editions.GetAsync(version, cancellation);
        var validator = LineValidator.For(edition);
        return await LargeWork.MapAsync(lines, validator.Among(lines), cancellation);
    }
}
