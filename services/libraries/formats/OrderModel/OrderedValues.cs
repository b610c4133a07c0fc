using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Formats.OrderModel;

/// <summary>A line's options and its load, which are most of the memory that a read file takes.</summary>
internal sealed record OrderedValues(Dictionary<string, OptionValue>? Options, Application? Application)
{
    public static OrderedValues None { get; } = new(null, null);

    public static OrderedValues Unpack(byte[] packed) =>
        JsonSerializer.Deserialize<OrderedValues>(packed, ContractJson.Options)!;

    /// <summary>Null if a figure is infinite, which JSON cannot hold. The line's limits refuse it later.</summary>
    public byte[]? Pack()
    {
        try
        {
            return JsonSerializer.SerializeToUtf8Bytes(this, ContractJson.Options);
        }
        catch (ArgumentException)
        {
            return null;
        }
    }
}
