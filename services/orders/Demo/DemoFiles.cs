using System.Text.Json;
using GearQuote.Contracts;

namespace GearQuote.Orders.Demo;

/// <summary>The demo's data. All of it is made up.</summary>
internal static class DemoFiles
{
    public static IReadOnlyList<OrderRequest> Samples() => Read<OrderRequest>("sample-orders.json");

    public static IReadOnlyList<CustomerDetails> Customers() => Read<CustomerDetails>("customers.json");

    /// <summary>Lines of all makers that pass.</summary>
    public static IReadOnlyList<LineRequest> UsualLines() => Read<LineRequest>("usual-lines.json");

    private static T[] Read<T>(string name)
    {
        using var json = typeof(DemoFiles).Assembly.GetManifestResourceStream(name)!;
        return JsonSerializer.Deserialize<T[]>(json, ContractJson.Options)!;
    }
}
