using GearQuote.Platform.Configuration;
using GearQuote.Platform.Replicas;
using GearQuote.Sizing.Selecting;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.Host.Hosting;

/// <summary>
/// Building a server keeps one core busy for about a second. Meanwhile another reads the shipped edition, which is the
/// current one in most stores, and warms up on it.
/// </summary>
internal static class HeadStart
{
    public static void AddHeadStart(this IServiceCollection services, PlatformSettings settings)
    {
        var reading = BuiltInEdition.Prefetch();
        services.AddSingleton(_ => new EditionCache { Expected = reading });
        if (settings.WarmUp)
        {
            _ = Task.Run(async () => WarmUp.Begin(await reading));
        }
    }
}
