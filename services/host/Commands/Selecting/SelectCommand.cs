using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Host.Commands.Loads;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Configuration;
using GearQuote.Prices.Demo;
using GearQuote.Sizing.Selecting;

namespace GearQuote.Host.Commands.Selecting;

/// <summary>
/// <c>gearquote select</c>: the products that carry a load, from a server or from the shipped edition. It stores
/// nothing.
/// </summary>
internal static class SelectCommand
{
    private static readonly Option<bool> Demo = new("--demo")
    {
        Description = "Rank by made-up EUR prices. Without it or --server, there are no prices.",
    };

    public static Command Create()
    {
        var command = new Command("select", "Finds the products of all makers that carry a load; needs no server.")
        {
            SelectFlags.RequestFile,
        };
        Array.ForEach([.. SelectFlags.All, Demo, Output.Json, ServerClient.Server, ServerClient.Key], command.Add);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult call, CancellationToken cancellation)
    {
        var request = await SelectFlags.ReadAsync(call, cancellation);
        var problems = SelectionLimits.Check(request);
        if (problems.Count > 0)
        {
            throw Flags.Unusable(problems);
        }

        request = request with { Application = TraceReduction.Reduce(request.Application) };
        using var server = ServerClient.Of(call);
        var selection = server is null
            ? SelectLocally(request, call.GetValue(Demo))
            : await server.CallAsync<Selection>(
                HttpMethod.Post,
                "v1/selections",
                ServerClient.Json(request),
                cancellation
            );
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(selection);
        }
        else
        {
            Output.WriteLines(SelectionView.Of(selection));
        }

        return selection.Total > 0 ? ExitStatus.Passed : ExitStatus.Refused;
    }

    private static Selection SelectLocally(SelectionRequest request, bool demo)
    {
        var edition = BuiltInEdition.Value;
        var hasPrices =
            demo
            && DemoPrices.Currency.Equals(request.Currency ?? DemoPrices.Currency, StringComparison.OrdinalIgnoreCase);
        if (MotorTable.IsNeededBy(request.Application))
        {
            throw new SettingsException(
                "The motor has a name and no torques. Give them, or a table that lists it: --motors FILE or --server."
            );
        }

        Selector.Prepare(edition, request);
        var answer = Selector.Select(edition, request, hasPrices ? DemoPrices.For(edition) : null);
        return answer.Selection ?? throw Flags.Unusable(answer.Problems);
    }
}
