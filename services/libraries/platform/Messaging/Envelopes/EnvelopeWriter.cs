using System.Text.Encodings.Web;
using System.Text.Json;
using GearQuote.Platform.Json;
using MassTransit;
using MassTransit.Logging;
using MassTransit.Metadata;
using MassTransit.Serialization;

namespace GearQuote.Platform.Messaging.Envelopes;

/// <summary>Writes the bodies of one type of event, byte for byte as MassTransit does.</summary>
/// <param name="example">A publication of that type, which gives all that is the same in each.</param>
internal sealed class EnvelopeWriter(SendContext example)
{
    private static readonly byte[] Host = JsonSerializer.SerializeToUtf8Bytes(
        HostMetadataCache.Host,
        SystemTextJsonMessageSerializer.Options
    );

    private static readonly JavaScriptEncoder? Encoder = SystemTextJsonMessageSerializer.Options.Encoder;

    private readonly JsonEncodedText source = Encoded(example.SourceAddress!.ToString());
    private readonly JsonEncodedText destination = Encoded(example.DestinationAddress!.ToString());
    private readonly JsonEncodedText type = Encoded(example.SupportedMessageTypes.Single());

    /// <summary>The message alone, for other systems.</summary>
    public static byte[] Bare(object message) => JsonBytes.Write(Encoder, json => BusJson.Write(json, message));

    public byte[] Wrap(object message, Stamp stamp) => JsonBytes.Write(Encoder, json => Write(json, message, stamp));

    private static JsonEncodedText Encoded(string text) => JsonEncodedText.Encode(text, Encoder);

    private void Write(Utf8JsonWriter json, object message, Stamp stamp)
    {
        json.WriteStartObject();
        json.WriteString("messageId"u8, stamp.MessageId);
        json.WriteNull("requestId"u8);
        json.WriteNull("correlationId"u8);
        json.WriteString("conversationId"u8, stamp.ConversationId);
        json.WriteNull("initiatorId"u8);
        json.WriteString("sourceAddress"u8, source);
        json.WriteString("destinationAddress"u8, destination);
        json.WriteNull("responseAddress"u8);
        json.WriteNull("faultAddress"u8);

        json.WriteStartArray("messageType"u8);
        json.WriteStringValue(type);
        json.WriteEndArray();
        json.WritePropertyName("message"u8);
        BusJson.Write(json, message);

        json.WriteNull("expirationTime"u8);
        json.WriteString("sentTime"u8, stamp.SentAt);
        json.WriteStartObject("headers"u8);
        if (stamp.TraceParent is not null)
        {
            json.WriteString(DiagnosticHeaders.ActivityId, stamp.TraceParent);
        }

        json.WriteEndObject();
        json.WritePropertyName("host"u8);
        json.WriteRawValue(Host, skipInputValidation: true);
        json.WriteEndObject();
    }
}

/// <summary>What differs between two publications of the same message.</summary>
internal readonly record struct Stamp(Guid MessageId, Guid ConversationId, DateTime SentAt, string? TraceParent)
{
    public static Stamp New(string? traceParent) =>
        new(NewId.NextGuid(), NewId.NextGuid(), DateTime.UtcNow, traceParent);
}
