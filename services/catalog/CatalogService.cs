using GearQuote.Defaults.Hosting;

namespace GearQuote.Catalog;

/// <summary>What the catalog service is made of.</summary>
internal static class CatalogService
{
    public static void AddCatalog(this PlatformBuilder platform) => platform.Service(ServiceName.Catalog);
}
