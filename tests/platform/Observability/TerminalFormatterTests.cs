using GearQuote.Platform.Observability;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace GearQuote.Platform.Tests.Observability;

public sealed class TerminalFormatterTests
{
    [Theory]
    [InlineData(LogLevel.Information, "Ready.", "Ready.")]
    [InlineData(LogLevel.Warning, "It is late.", "warning: It is late. (Sweep)")]
    [InlineData(LogLevel.Information, "a\nb\u001b[2J", "a b [2J")]
    public void A_message_is_one_line_after_its_time(LogLevel level, string message, string expected)
    {
        using var text = new StringWriter();
        var entry = new LogEntry<string>(level, "GearQuote.Orders.Sweep", default, message, null, (state, _) => state);

        new TerminalFormatter().Write(entry, scopeProvider: null, text);

        Assert.Matches(@"^\d\d:\d\d:\d\d ", text.ToString());
        Assert.Equal(expected + Environment.NewLine, text.ToString()[9..]);
    }
}
