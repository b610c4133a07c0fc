using System.Text;
using System.Text.Json;
using GearQuote.Platform.Messaging.Envelopes;
using MassTransit;
using MassTransit.Logging;
using MassTransit.Metadata;
using RabbitMQ.Client;

namespace GearQuote.Platform.Messaging.Direct;

/// <summary>Where and in what form one type of event goes out, as learnt from a publication by MassTransit.</summary>
internal sealed class Route
{
    private static readonly byte[] Host = JsonSerializer.SerializeToUtf8Bytes(HostMetadataCache.Host);

    private readonly EnvelopeWriter? envelope;
    private readonly string contentType;
    private readonly byte[] type;
    private readonly byte[] source;

    /// <param name="isPlain">Whether the message is the whole body, and its envelope's fields are headers.</param>
    public Route(SendContext example, bool isPlain)
    {
        Exchange = example.GetPayload<RabbitMqSendContext>().Exchange;
        envelope = isPlain ? null : new EnvelopeWriter(example);
        contentType = example.ContentType!.ToString();
        type = Encoding.UTF8.GetBytes(example.SupportedMessageTypes.Single());
        source = Encoding.UTF8.GetBytes(example.SourceAddress!.ToString());
    }

    public string Exchange { get; }

    public byte[] BodyOf(object message, Stamp stamp) =>
        envelope is null ? EnvelopeWriter.Bare(message) : envelope.Wrap(message, stamp);

    public BasicProperties PropertiesOf(Stamp stamp)
    {
        var id = stamp.MessageId.ToString();
        Dictionary<string, object?> headers = [];
        if (stamp.TraceParent is not null)
        {
            headers[DiagnosticHeaders.ActivityId] = stamp.TraceParent;
        }

        if (envelope is null)
        {
            headers[MessageHeaders.MessageId] = id;
            headers[MessageHeaders.ConversationId] = stamp.ConversationId.ToString();
            headers[MessageHeaders.MessageType] = type;
            headers[MessageHeaders.SourceAddress] = source;
            headers[MessageHeaders.Host.Info] = Host;
        }

        return new BasicProperties
        {
            ContentType = contentType,
            Persistent = true,
            MessageId = id,
            Headers = headers,
        };
    }
}
