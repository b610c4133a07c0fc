using System.Globalization;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace GearQuote.Platform.Observability;

/// <summary>
/// The time and the message, for a person who watches. Only trouble says what it is and where it is from.
/// </summary>
internal sealed class TerminalFormatter() : ConsoleFormatter(FormatterName)
{
    public const string FormatterName = "terminal";

    public override void Write<TState>(
        in LogEntry<TState> logEntry,
        IExternalScopeProvider? scopeProvider,
        TextWriter textWriter
    )
    {
        var time = DateTime.Now.ToString("HH:mm:ss", CultureInfo.InvariantCulture);
        var message = Plain(logEntry.Formatter(logEntry.State, logEntry.Exception));
        var level = logEntry.LogLevel.ToString().ToLowerInvariant();
        var source = logEntry.Category.Split('.')[^1];
        textWriter.WriteLine(
            logEntry.LogLevel == LogLevel.Information ? $"{time} {message}" : $"{time} {level}: {message} ({source})"
        );
        foreach (var line in logEntry.Exception?.ToString().Split(Environment.NewLine) ?? [])
        {
            textWriter.WriteLine($"         {Plain(line)}");
        }
    }

    /// <summary>Nobody's text can start a line of its own, or steer the terminal.</summary>
    private static string Plain(string text) => string.Concat(text.Select(sign => char.IsControl(sign) ? ' ' : sign));
}
