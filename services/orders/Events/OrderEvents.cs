using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Texts.Results;

namespace GearQuote.Orders.Events;

/// <summary>Turns a step of an order into the event that other systems get.</summary>
internal static class OrderEvents
{
    /// <summary>Web servers commonly refuse bodies above 1 MB.</summary>
    public const int MaxWebhookBytes = 512 * 1024;

    public static IReadOnlyList<string> Types { get; } =
    [.. Enum.GetValues<OrderStatus>().Where(status => status != OrderStatus.Received).Select(TypeOf)];

    /// <summary>
    /// The event of the step at <paramref name="place"/> in the history of <paramref name="revision"/>, which may have
    /// moved on since.
    /// </summary>
    public static OrderSettled Of(Order revision, int place)
    {
        var step = revision.History[place];
        var worded = revision.Worded();
        return new()
        {
            Id = FormattableString.Invariant($"{revision.Id}-{place + 1}"),
            Type = TypeOf(step.Status),
            Timestamp = step.At,
            Sequence = place + 1,
            Data = worded with
            {
                Status = step.Status,
                History = [.. revision.History.Take(place + 1)],
                Quote = step.Status is OrderStatus.Review or OrderStatus.Faulted ? null : worded.Quote,
                Approval = revision.Approval?.At <= step.At ? revision.Approval : null,
                Acceptance = step.Status == OrderStatus.Accepted ? revision.Acceptance : null,
            },
        };
    }

    public static OrderSettled ForWebhook(OrderSettled settled)
    {
        if (JsonSerializer.SerializeToUtf8Bytes(settled, ContractJson.Options).Length <= MaxWebhookBytes)
        {
            return settled;
        }

        var order = settled.Data;
        var quote = order.Quote is null ? null : order.Quote with { Lines = [], Notes = [] };
        return settled with { Truncated = true, Data = order with { Lines = [], Findings = [], Quote = quote } };
    }

    private static string TypeOf(OrderStatus status) => $"order.{status.ToString().ToLowerInvariant()}";
}
