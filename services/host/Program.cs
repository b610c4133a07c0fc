using GearQuote.Host;
using GearQuote.Host.Terminal;

return await CommandRunner.RunAsync(CommandTree.For(args), args);
