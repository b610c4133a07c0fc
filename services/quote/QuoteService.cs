using GearQuote.Defaults.Hosting;

namespace GearQuote.Quote;

/// <summary>What the quote service is made of.</summary>
internal static class QuoteService
{
    public static void AddQuote(this PlatformBuilder platform) => platform.Service(ServiceName.Quote);
}
