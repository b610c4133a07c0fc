using System.CommandLine;
using GearQuote.Host.Terminal;

namespace GearQuote.Host.Commands.Parties;

internal static class PartyCommands
{
    /// <summary>A command that works on the server that it names, or else on the store.</summary>
    public static Command Of(
        string name,
        string description,
        Func<ParseResult, ServerClient?, CancellationToken, Task> run,
        params Argument[] arguments
    )
    {
        var command = new Command(name, description)
        {
            ServerClient.Server,
            ServerClient.Key,
            PlatformOptions.Data,
            PlatformOptions.Mongo,
        };
        Array.ForEach(arguments, command.Add);
        command.SetAction(
            async (call, cancellation) =>
            {
                using var server = ServerClient.Of(call);
                await run(call, server, cancellation);
                return ExitStatus.Passed;
            }
        );
        return command;
    }
}
