using GearQuote.Defaults.Hosting;

namespace GearQuote.Sizing;

/// <summary>What the sizing service is made of.</summary>
internal static class SizingService
{
    public static void AddSizing(this PlatformBuilder platform) => platform.Service(ServiceName.Sizing);
}
