using GearQuote.Formats.Documents;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Interchanges;

/// <summary>
/// What EDIFACT and X12 share: messages between a header and a trailer that counts their segments, inside envelopes
/// that count the messages. No segment of an envelope is ever quoted, since one may hold a password.
/// </summary>
/// <param name="start">The tag that starts a message.</param>
/// <param name="end">The tag that ends it.</param>
internal abstract class Interchange(string format, string start, string end)
{
    private Message? message;
    private int messages;
    private int counted;
    private int firstSegment;
    private bool isSkipping;

    protected ReadFile File { get; } = new(format);

    /// <summary>What the envelopes have said so far. Each message gets a copy.</summary>
    protected Envelope Envelope { get; set; } = new();

    protected ReadFile Read(IEnumerable<Segment> segments)
    {
        foreach (var segment in segments)
        {
            Take(segment);
        }

        EndMessage(null);
        return File.IsEmpty ? File.With("file", $"The interchange has no message ({start}).") : File;
    }

    protected abstract bool IsEnvelope(string tag);

    protected abstract void ReadEnvelope(Segment segment);

    protected abstract string? TypeOf(Segment header);

    /// <summary>Null if a message of this type is not read.</summary>
    protected abstract Message? Open(Segment header, ReadOrder order);

    protected void StartCounting() => counted = 0;

    protected void ExpectMessages(Segment trailer)
    {
        var stated = Quantities.ReadWhole(trailer[1] ?? "");
        if (stated > counted)
        {
            File.With(
                $"segment {trailer.Number}",
                $"{trailer.Tag} counts {stated} messages, and {counted} are there. Some were lost."
            );
        }
    }

    private void Take(Segment segment)
    {
        if (segment.Tag == start)
        {
            EndMessage(null);
            StartMessage(segment);
        }
        else if (segment.Tag == end)
        {
            EndMessage(segment);
        }
        else if (IsEnvelope(segment.Tag))
        {
            EndMessage(null);
            ReadEnvelope(segment);
        }
        else if (message is not null)
        {
            message.Take(segment);
            if (message.Refusal is { } reason)
            {
                Skip(message.Order.Location, reason);
            }
        }
        else if (!isSkipping)
        {
            TakeStray(segment);
        }
    }

    /// <summary>It may be the rest of the order before it, whose trailer came too early.</summary>
    private void TakeStray(Segment segment)
    {
        var location = $"segment {segment.Number}";
        var reason = $"Data stands outside any message ({start}). It was not imported.";
        Skip(location, reason);
        File.Orders.LastOrDefault()?.Hold(reason, location);
    }

    private void StartMessage(Segment header)
    {
        messages++;
        counted++;
        firstSegment = header.Number;
        var order = new ReadOrder($"message {messages}") { Envelope = Envelope with { } };
        message = Open(header, order);
        if (message is null)
        {
            var type = TypeOf(header) ?? "";
            Skip(
                order.Location,
                type is "ORDRSP" or "855" or "865"
                    ? $"A message of type {Quantities.Quote(type)} is an order response. It was not imported."
                    : $"A message of type {Quantities.Quote(type)} is not an order. It was not imported."
            );
        }
    }

    private void Skip(string location, string reason)
    {
        File.With(location, reason);
        message = null;
        isSkipping = true;
    }

    private void EndMessage(Segment? trailer)
    {
        isSkipping = false;
        if (message is null)
        {
            return;
        }

        message.Finish();
        var order = message.Order;
        var stated = Quantities.ReadWhole(trailer?[1] ?? "");
        var found = trailer?.Number - firstSegment + 1;
        if (trailer is null)
        {
            order.Refuse($"The message has no end ({end}), so it may be cut short.");
        }
        else if (stated > found)
        {
            order.Refuse($"{end} counts {stated} segments, and the message has {found}. Some were lost.");
        }
        else if (stated != found)
        {
            File.Warn(order.Location, $"{end} does not count all {found} segments of the message. All were read.");
        }

        WholeOrders.Finish(order, File);
        message = null;
    }
}
