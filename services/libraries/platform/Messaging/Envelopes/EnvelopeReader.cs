using System.Reflection;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Json;
using MassTransit;
using MassTransit.Serialization;

namespace GearQuote.Platform.Messaging.Envelopes;

/// <summary>
/// Reads an envelope and its message in one pass, where MassTransit takes four. It knows only envelopes as MassTransit
/// writes them, around one of the contracts.
/// </summary>
internal static class EnvelopeReader
{
    private static readonly Dictionary<string, Type> TypesByUrn = FindMessageTypes();

    /// <summary>Null for any other form, and for a message that cannot be read.</summary>
    public static JsonMessageEnvelope? TryRead(byte[] body)
    {
        using var source = new JsonSource(body);
        var json = new Utf8JsonReader(body);
        var envelope = new JsonMessageEnvelope();
        try
        {
            json.Read();
            while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
            {
                if (!TryReadField(ref json, envelope))
                {
                    return null;
                }
            }

            var isWhole = json.TokenType == JsonTokenType.EndObject && !json.Read();
            return isWhole && envelope.Message is not null ? envelope : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or FormatException)
        {
            return null;
        }
    }

    private static Dictionary<string, Type> FindMessageTypes()
    {
        Dictionary<string, Type> types = [];
        foreach (var type in typeof(ContractJson).Assembly.ExportedTypes)
        {
            if (type.GetCustomAttribute<MessageUrnAttribute>() is { } name)
            {
                types.Add(name.Urn.ToString(), type);
            }
        }

        return types;
    }

    private static bool TryReadField(ref Utf8JsonReader json, JsonMessageEnvelope envelope)
    {
        Span<char> buffer = stackalloc char[20];
        if (json.ValueSpan.Length > buffer.Length)
        {
            return false;
        }

        var name = buffer[..json.CopyString(buffer)];
        json.Read();
        switch (name)
        {
            case "messageId":
                envelope.MessageId = json.GetString();
                return true;
            case "requestId":
                envelope.RequestId = json.GetString();
                return true;
            case "correlationId":
                envelope.CorrelationId = json.GetString();
                return true;
            case "conversationId":
                envelope.ConversationId = json.GetString();
                return true;
            case "initiatorId":
                envelope.InitiatorId = json.GetString();
                return true;
            case "sourceAddress":
                envelope.SourceAddress = json.GetString();
                return true;
            case "destinationAddress":
                envelope.DestinationAddress = json.GetString();
                return true;
            case "responseAddress":
                envelope.ResponseAddress = json.GetString();
                return true;
            case "faultAddress":
                envelope.FaultAddress = json.GetString();
                return true;
            case "expirationTime":
                envelope.ExpirationTime = TimeAt(json);
                return true;
            case "sentTime":
                envelope.SentTime = TimeAt(json);
                return true;
            case "messageType":
                return TryReadType(ref json, envelope);
            case "message":
                return TryReadMessage(ref json, envelope);
            case "headers":
                return TryReadHeaders(ref json, envelope);
            case "host":
                // Nothing here asks which machine sent a message.
                json.Skip();
                return true;
            default:
                return false;
        }
    }

    private static DateTime? TimeAt(Utf8JsonReader json) =>
        json.TokenType == JsonTokenType.Null ? null : json.GetDateTime();

    private static bool TryReadType(ref Utf8JsonReader json, JsonMessageEnvelope envelope)
    {
        if (json.TokenType != JsonTokenType.StartArray || !json.Read() || json.GetString() is not { } urn)
        {
            return false;
        }

        envelope.MessageType = [urn];
        return json.Read() && json.TokenType == JsonTokenType.EndArray;
    }

    private static bool TryReadMessage(ref Utf8JsonReader json, JsonMessageEnvelope envelope)
    {
        if (envelope.MessageType is not [var urn] || !TypesByUrn.TryGetValue(urn, out var type))
        {
            return false;
        }

        envelope.Message = BusJson.Read(ref json, type);
        return true;
    }

    private static bool TryReadHeaders(ref Utf8JsonReader json, JsonMessageEnvelope envelope)
    {
        if (json.TokenType != JsonTokenType.StartObject)
        {
            return false;
        }

        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            var name = json.GetString()!;
            json.Read();
            if (json.TokenType != JsonTokenType.String)
            {
                return false;
            }

            envelope.Headers[name] = json.GetString();
        }

        return true;
    }
}
