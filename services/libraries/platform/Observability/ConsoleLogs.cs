using Microsoft.Extensions.Configuration.Memory;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace GearQuote.Platform.Observability;

/// <summary>
/// A line of text for a person at a terminal, a line of JSON for anything else. Every <c>Logging</c> setting overrides
/// these.
/// </summary>
internal static class ConsoleLogs
{
    private const string FormatterName = "Logging:Console:FormatterName";

    public static void AddConsoleLogs(this IHostApplicationBuilder host)
    {
        var usual = Console.IsErrorRedirected ? "json" : TerminalFormatter.FormatterName;
        var formatter = host.Configuration[FormatterName] ?? usual;
        var defaults = new MemoryConfigurationSource { InitialData = Defaults(json: formatter == "json") };
        host.Configuration.Sources.Insert(0, defaults);

        host.Logging.ClearProviders();
        host.Logging.AddConfiguration(host.Configuration.GetSection("Logging"));
        host.Logging.AddConsole(console => console.FormatterName = host.Configuration[FormatterName]);
        host.Logging.AddConsoleFormatter<TerminalFormatter, ConsoleFormatterOptions>();
        host.Logging.Configure(options =>
            options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId
        );
    }

    private static Dictionary<string, string?> Defaults(bool json) =>
        new()
        {
            ["Logging:LogLevel:Default"] = "Warning",
            ["Logging:LogLevel:GearQuote"] = "Information",

            // The command reports a failed start itself, in one line.
            ["Logging:LogLevel:Microsoft.Extensions.Hosting.Internal.Host"] = "Critical",
            ["Logging:Console:LogToStandardErrorThreshold"] = "Trace",
            [FormatterName] = json ? "json" : TerminalFormatter.FormatterName,
            ["Logging:Console:FormatterOptions:IncludeScopes"] = json ? "true" : "false",
            ["Logging:Console:FormatterOptions:SingleLine"] = "true",
            ["Logging:Console:FormatterOptions:UseUtcTimestamp"] = json ? "true" : "false",
            ["Logging:Console:FormatterOptions:TimestampFormat"] = json ? "O" : "HH:mm:ss ",
        };
}
