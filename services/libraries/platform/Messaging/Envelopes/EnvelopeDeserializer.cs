using System.Net.Mime;
using MassTransit;
using MassTransit.Serialization;

namespace GearQuote.Platform.Messaging.Envelopes;

/// <summary>
/// Puts <see cref="EnvelopeReader"/> before MassTransit's own reading, which still decides on all that it leaves.
/// </summary>
internal sealed class EnvelopeDeserializer : ISerializerFactory, IMessageDeserializer
{
    private static readonly SystemTextJsonMessageSerializer Usual = SystemTextJsonMessageSerializer.Instance;

    public ContentType ContentType => Usual.ContentType;

    public IMessageSerializer CreateSerializer() => Usual;

    public IMessageDeserializer CreateDeserializer() => this;

    public ConsumeContext Deserialize(ReceiveContext receiveContext)
    {
        var content = Deserialize(receiveContext.Body, receiveContext.TransportHeaders, receiveContext.InputAddress);
        return new BodyConsumeContext(receiveContext, content);
    }

    public SerializerContext Deserialize(MessageBody body, Headers headers, Uri? destinationAddress = null)
    {
        var envelope = EnvelopeReader.TryRead(body.GetBytes());
        if (envelope is null)
        {
            return Usual.Deserialize(body, headers, destinationAddress);
        }

        return new SystemTextJsonSerializerContext(
            Usual,
            SystemTextJsonMessageSerializer.Options,
            ContentType,
            new EnvelopeMessageContext(envelope, Usual),
            envelope.MessageType!,
            envelope
        );
    }

    public MessageBody GetMessageBody(string text) => Usual.GetMessageBody(text);

    public void Probe(ProbeContext context) => Usual.Probe(context);
}
