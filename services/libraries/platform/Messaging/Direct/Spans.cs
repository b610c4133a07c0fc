using System.Diagnostics;
using GearQuote.Platform.Observability;
using MassTransit.Logging;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>The spans of a direct message, named as those of MassTransit are.</summary>
internal static class Spans
{
    /// <summary>Null inside a trace of which only the id is kept.</summary>
    public static Activity? StartSend(string exchange)
    {
        if (Activity.Current is { IsAllDataRequested: false })
        {
            return null;
        }

        var span = Telemetry.Source.StartActivity($"{exchange} send", ActivityKind.Producer);
        return Described(span, "send", exchange);
    }

    public static Activity? StartReceive(string queue, string? traceParent) =>
        Described(Telemetry.StartReceiving(queue, traceParent), "receive", queue);

    private static Activity? Described(Activity? span, string operation, string destination)
    {
        if (span is { IsAllDataRequested: true })
        {
            span.SetTag(DiagnosticHeaders.Messaging.System, "rabbitmq");
            span.SetTag(DiagnosticHeaders.Messaging.Operation, operation);
            span.SetTag(DiagnosticHeaders.Messaging.DestinationName, destination);
        }

        return span;
    }
}
