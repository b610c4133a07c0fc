using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Orders.Events;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;

namespace GearQuote.Orders.Intake;

/// <summary>
/// Takes orders that other systems publish on RabbitMQ as plain JSON. Each message ends in an order or in a published
/// refusal.
/// </summary>
internal sealed class BrokerIntake(OrderIntake intake, MessageBus bus) : IConsume<PlainMessage>
{
    public const string Channel = "rabbitmq";
    public const string Name = "submit-order";

    public async Task ConsumeAsync(PlainMessage message, CancellationToken cancellation)
    {
        var decision = await SubmitAsync(message, cancellation);
        if (decision.Refusal?.Kind == RefusalKind.Busy)
        {
            throw new UnavailableException("Too many orders are waiting; submissions stay in their queue.");
        }

        if (decision.Refusal is { } refusal)
        {
            await bus.PublishPlainAsync(ToMessage(refusal, message), cancellation);
            return;
        }

        // A sender that repeats a settled order has missed its result.
        var order = decision.Stored!.Order;
        if (!decision.Changed && order.Status != OrderStatus.Received)
        {
            await bus.PublishPlainAsync(OrderEvents.Of(order, order.History.Count - 1), cancellation);
        }
    }

    private async Task<Decision> SubmitAsync(PlainMessage message, CancellationToken cancellation)
    {
        if (!StrictJson.TryRead<OrderRequest>(message.Body, out var request, out var problems))
        {
            return new Refusal(RefusalKind.Invalid, problems);
        }

        return await intake.SubmitAsync(
            new Submission(request, Channel, By: Channel) { MayNameArticles = true },
            cancellation
        );
    }

    private static SubmissionRefused ToMessage(Refusal refusal, PlainMessage message) =>
        new()
        {
            CorrelationId = message.CorrelationId,
            Customer = TextIn(message.Body, "customer"),
            Reference = TextIn(message.Body, "reference"),
            Reason = refusal.Kind switch
            {
                RefusalKind.Conflict => "conflict",
                RefusalKind.TooLarge => "too-large",
                _ => "invalid",
            },
            Problems = refusal.Problems,
        };

    /// <summary>A field of a body that was refused, if it can be read all the same.</summary>
    private static string? TextIn(byte[] body, string field)
    {
        try
        {
            using var json = JsonDocument.Parse(body);
            var text = json.RootElement.TryGetProperty(field, out var value) ? value.GetString() : null;
            return text?.Length <= OrderLimits.MaxNameLength ? text : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
