using System.CommandLine;
using GearQuote.Host.Commands;
using GearQuote.Host.Commands.Keeping;
using GearQuote.Host.Commands.Orders;
using GearQuote.Host.Commands.Parties;
using GearQuote.Host.Commands.Selecting;

namespace GearQuote.Host;

/// <summary>Every command of <c>gearquote</c>.</summary>
internal static class CommandTree
{
    public static RootCommand Create() =>
        new("Checks and quotes orders for industrial gear units.")
        {
            ServeCommand.Create(),
            PricesCommand.Create(),
            KeysCommand.Create(),
            CheckCommand.Create(),
            SelectCommand.Create(),
            MotorsCommand.Create(),
            DataSheetCommand.Create(),
            ImportCommand.Create(),
            CrossReferenceCommand.Create(),
            CatalogCommand.Create(),
            BackupCommand.Create(),
            RestoreCommand.Create(),
            StoresCommand.Create(),
            OrdersCommand.Create(),
            CustomersCommand.Create(),
            SellerCommand.Create(),
        };
}
