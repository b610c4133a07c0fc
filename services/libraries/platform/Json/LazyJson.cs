using System.Text.Encodings.Web;
using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Platform.Json;

/// <summary>
/// The JSON of <see cref="ContractJson"/>, at less cost for messages and stores. An order is read and written a dozen
/// times on its way, and most of it is lists that one service makes and the others only pass on.
/// </summary>
internal static class LazyJson
{
    public static JsonSerializerOptions Options { get; } = Create();

    /// <summary>For HTTP answers, which escape no more than JSON demands.</summary>
    public static JsonSerializerOptions ForAnswers { get; } =
        new(Options) { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="json">The result keeps parts of it, so it must not change.</param>
    public static T? Read<T>(byte[] json)
    {
        using var source = new JsonSource(json);
        return JsonSerializer.Deserialize<T>(json, Options);
    }

    private static JsonSerializerOptions Create()
    {
        var options = new JsonSerializerOptions(ContractJson.Options)
        {
            Converters =
            {
                new LazyListConverter<AppliedDefault>(() => GeneratedWriters.Default.AppliedDefault),
                new LazyListConverter<DecodedValue>(() => GeneratedWriters.Default.DecodedValue),
                new LazyListConverter<LoadCheck>(() => GeneratedWriters.Default.LoadCheck),
                new GeneratedConverter<Application>(() => GeneratedWriters.Default.Application),
                new GeneratedConverter<Quotation>(() => GeneratedWriters.Default.Quotation),
            },
        };
        options.MakeReadOnly();
        return options;
    }
}
