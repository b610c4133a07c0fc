using System.CommandLine;
using GearQuote.Host.Commands;
using GearQuote.Host.Commands.Keeping;
using GearQuote.Host.Commands.Orders;
using GearQuote.Host.Commands.Parties;
using GearQuote.Host.Commands.Selecting;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;

namespace GearQuote.Host;

/// <summary>Every command of <c>gearquote</c>.</summary>
internal static class CommandTree
{
    private const string Description = "Checks and quotes orders for industrial gear units.";

    /// <summary>The two commands that scripts call in a loop do not wait for the others to be built.</summary>
    public static RootCommand For(string[] args)
    {
        if (args is not ["check" or "select", ..])
        {
            return Create();
        }

        if (args[0] == "check")
        {
            ShortRun.PutOffCollections();
        }

        if (!args.Any(word => word is "--catalog" or "--server" or "--help"))
        {
            _ = BuiltInEdition.Prefetch();
        }

        return new RootCommand(Description) { args[0] == "check" ? CheckCommand.Create() : SelectCommand.Create() };
    }

    public static RootCommand Create() =>
        new(Description)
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
