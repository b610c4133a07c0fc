using System.Text.Encodings.Web;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Json.Records;

namespace GearQuote.Platform.Json;

/// <summary>
/// The JSON of <see cref="ContractJson"/>, at less cost for messages and stores. An order is read and written a dozen
/// times on its way, and most of it is lists that one service makes and the others only pass on.
/// </summary>
internal static class LazyJson
{
    private static readonly GeneratedWriters Writers = new(WithWrittenLines(WithLazyLists()));

    /// <summary>Reads as <see cref="Options"/> do, without the detour through the writers' converters.</summary>
    public static JsonSerializerOptions ForReading { get; } = Frozen(WithRecordReaders());

    public static JsonSerializerOptions Options { get; } = Frozen(WithWritersOfOrders());

    /// <summary>
    /// For HTTP answers, which escape no more than JSON demands. A long order goes out line by line, not in one piece.
    /// </summary>
    public static JsonSerializerOptions ForAnswers { get; } = Frozen(WithRelaxedEscaping());

    /// <param name="json">The result keeps parts of it, so it must not change.</param>
    public static T? Read<T>(byte[] json)
    {
        using var source = new JsonSource(json);
        return JsonSerializer.Deserialize<T>(json, ForReading);
    }

    /// <summary>Lines that keep their JSON, for an order that is about to be written several times.</summary>
    public static IReadOnlyList<OrderLine> Written(OrderLine[] lines) =>
        new LazyList<OrderLine>(JsonSerializer.SerializeToUtf8Bytes(lines, ForAnswers), lines);

    /// <summary>What <see cref="ForAnswers"/> writes, in one piece.</summary>
    public static byte[] ToAnswer(Order order) =>
        JsonBytes.Write(ForAnswers.Encoder, json => Writers.Order.SerializeHandler!(json, order));

    private static JsonSerializerOptions WithWrittenLines(JsonSerializerOptions options)
    {
        options.Converters.Add(new LazyListConverter<OrderLine>(() => Writers.OrderLine));
        return options;
    }

    private static JsonSerializerOptions WithLazyLists() =>
        new(ContractJson.Options)
        {
            Converters =
            {
                new LazyListConverter<AppliedDefault>(() => Writers.AppliedDefault),
                new LazyListConverter<DecodedValue>(() => Writers.DecodedValue),
                new LazyListConverter<LoadCheck>(() => Writers.LoadCheck),
                new LazyListConverter<Phase>(() => Writers.Phase),
            },
        };

    private static JsonSerializerOptions WithRecordReaders()
    {
        var options = WithLazyLists();
        options.Converters.Add(new RecordReaders());
        return options;
    }

    private static JsonSerializerOptions WithWritersOfParts()
    {
        var options = WithLazyLists();
        options.Converters.Add(new GeneratedConverter<LineRequest>(() => Writers.LineRequest, ForReading));
        options.Converters.Add(new GeneratedConverter<OrderLine>(() => Writers.OrderLine, ForReading));
        options.Converters.Add(new GeneratedConverter<OrderStep>(() => Writers.OrderStep, ForReading));
        options.Converters.Add(new GeneratedConverter<Quotation>(() => Writers.Quotation, ForReading));
        return options;
    }

    private static JsonSerializerOptions WithWritersOfOrders()
    {
        var options = WithWritersOfParts();
        options.Converters.Add(new GeneratedConverter<Order>(() => Writers.Order, ForReading));
        options.Converters.Add(new GeneratedConverter<OrderInProgress>(() => Writers.OrderInProgress, ForReading));
        return options;
    }

    private static JsonSerializerOptions WithRelaxedEscaping()
    {
        var options = WithWritersOfParts();
        options.Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping;
        return options;
    }

    private static JsonSerializerOptions Frozen(JsonSerializerOptions options)
    {
        options.MakeReadOnly();
        return options;
    }
}
