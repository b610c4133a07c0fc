using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;
using GearQuote.Platform.Messaging.Envelopes;
using GearQuote.Platform.Tests.Json;
using MassTransit;
using MassTransit.Context;
using MassTransit.Serialization;

namespace GearQuote.Platform.Tests.Messaging;

public sealed class EnvelopeReaderTests
{
    private static readonly OrderQuoted Message = Filled.Of<OrderQuoted>();
    private static readonly Guid RequestId = Guid.NewGuid();
    private static readonly string Written = Write();

    [Fact]
    public void What_MassTransit_writes_is_read_whole()
    {
        var envelope = EnvelopeReader.TryRead(Encoding.UTF8.GetBytes(Written));

        Assert.Equal(JsonOf(Message), JsonOf(envelope.Message));
        Assert.Equal(["urn:message:gearquote:order-quoted"], envelope.MessageType);
        Assert.Equal((RequestId.ToString(), "queue:answers"), (envelope.RequestId, envelope.ResponseAddress));
        Assert.Equal("00-01", envelope.Headers["MT-Activity-Id"]);
        Assert.NotNull(envelope.ExpirationTime);
    }

    [Theory]
    [InlineData("message first")]
    [InlineData("another field")]
    [InlineData("two types")]
    [InlineData("a header that is no text")]
    public void Another_form_is_left_to_MassTransit_which_reads_it(string form)
    {
        var envelope = JsonNode.Parse(Written).AsObject();
        switch (form)
        {
            case "message first":
                envelope.Remove("message", out var message);
                envelope.Insert(0, "message", message);
                break;
            case "another field":
                envelope["aFieldThatNoReleaseHasEverWritten"] = 1;
                break;
            case "two types":
                envelope["messageType"].AsArray().Add("urn:message:other");
                break;
            default:
                envelope["headers"]["count"] = 3;
                break;
        }

        var body = Encoding.UTF8.GetBytes(envelope.ToJsonString());
        var content = new EnvelopeDeserializer().Deserialize(new BytesMessageBody(body), EmptyHeaders.Instance);

        Assert.Null(EnvelopeReader.TryRead(body));
        Assert.True(content.TryGetMessage<OrderQuoted>(out var read));
        Assert.Equal(JsonOf(Message), JsonOf(read));
    }

    [Fact]
    public void A_price_as_text_and_a_body_that_is_cut_off_or_goes_on_are_not_read()
    {
        var asText = JsonNode.Parse(Written);
        asText["message"]["quote"]["total"] = "13,75";
        var cuts = Enumerable.Range(0, 200).Select(step => Written[..(Written.Length * step / 200)]);
        string[] bodies = [asText.ToJsonString(), $"{Written} {{}}", "[]", "null", "{}", .. cuts];

        Assert.All(bodies, body => Assert.Null(EnvelopeReader.TryRead(Encoding.UTF8.GetBytes(body))));
    }

    private static string JsonOf(object message) => JsonSerializer.Serialize(message, ContractJson.Options);

    private static string Write()
    {
        var context = new MessageSendContext<OrderQuoted>(Message)
        {
            RequestId = RequestId,
            ResponseAddress = new Uri("queue:answers"),
            TimeToLive = TimeSpan.FromMinutes(1),
        };
        context.Headers.Set("MT-Activity-Id", "00-01");
        SystemTextJsonMessageSerializer.Options = BusJson.WithContracts(SystemTextJsonMessageSerializer.Options);
        return SystemTextJsonMessageSerializer.Instance.GetMessageBody(context).GetString();
    }
}
