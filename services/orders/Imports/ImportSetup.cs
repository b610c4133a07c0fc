using GearQuote.Formats.Responses;
using GearQuote.Orders.Articles;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;

namespace GearQuote.Orders.Imports;

internal static class ImportSetup
{
    public static void AddImports(this ServiceBuilder orders)
    {
        const string Section = "Imports";
        orders
            .AddSettings<ImportSettings>(Section)
            .AddSettings<ResponseSettings>("Seller")
            .AddShared<OrderAnswers>()
            .Add<ImportDesk>()
            .AddShared<Importer>();
        var folder = orders.Platform.Configuration[
            $"{PlatformSettings.Section}:{Section}:{nameof(ImportSettings.Folder)}"
        ];
        if (!string.IsNullOrEmpty(folder))
        {
            orders.Run<WatchedFolder>();
        }
    }
}
