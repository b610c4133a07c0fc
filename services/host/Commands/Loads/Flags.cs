using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Json;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Loads;

/// <summary>Declares and reads the flags and files from which a request is put together.</summary>
internal static class Flags
{
    public const int MostFileBytes = 50 * 1024 * 1024;

    public static Option<string> Flag(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static double? NumberOf(ParseResult call, Option<string> flag) =>
        call.GetValue(flag) is { } text ? Number(text, flag) : null;

    public static double Number(string text, Option flag) =>
        Cell.Parse(text)
        ?? throw new SettingsException($"{flag.Name} takes {flag.HelpName} in figures, with a decimal point if any.");

    public static async Task<T> JsonInAsync<T>(string path, CancellationToken cancellation)
        where T : class
    {
        var bytes = await InputFile.ReadAsync(path, MostFileBytes, cancellation);
        return StrictJson.TryRead<T>(bytes, out var value, out var problems) ? value : throw Unusable(problems);
    }

    public static SettingsException Unusable(IEnumerable<FieldProblem> problems) =>
        new(
            string.Join(
                Environment.NewLine,
                problems.Select(problem => Output.Plain($"{problem.Field}: {problem.Message}"))
            )
        );
}
