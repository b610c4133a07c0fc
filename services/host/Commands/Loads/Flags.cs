using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using GearQuote.Contracts;
using GearQuote.Editions.Values;
using GearQuote.Formats.Json;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Loads;

/// <summary>Declares and reads the flags and files from which a request is put together.</summary>
internal static partial class Flags
{
    public const int MostFileBytes = 50 * 1024 * 1024;

    public static Option<string> Flag(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description };

    public static double? NumberOf(ParseResult call, Option<string> flag) =>
        call.GetValue(flag) is { } text ? Number(text, flag) : null;

    /// <summary>A figure with a decimal point, or with a comma that cannot be grouping thousands.</summary>
    public static double Number(string text, Option flag)
    {
        var withPoint = text.Replace(',', '.');
        var isDoubtfulComma = withPoint != text && MayGroupThousands().IsMatch(withPoint);
        if (isDoubtfulComma || Cell.Parse(withPoint) is not { } number)
        {
            throw new SettingsException($"{flag.Name} takes {flag.HelpName} in figures, such as 1400 or 1.4.");
        }

        WarnOfThousands(flag.Name, text);
        return number;
    }

    /// <summary>Scripts write 1.400 for 1.4, and so it is read. A German may mean a thousand times that.</summary>
    public static void WarnOfThousands(string name, string text)
    {
        if (MayGroupThousands().IsMatch(text))
        {
            var read = Cell.Of(Cell.Parse(text)!.Value).Text;
            var whole = text.Replace(".", "", StringComparison.Ordinal);
            Console.Error.WriteLine($"Warning: {name} {text} is read as {read}. If you mean {whole}, write that.");
        }
    }

    /// <summary>The parser would take a mistyped flag for a code or a file.</summary>
    public static void RefuseUnknown(ArgumentResult words)
    {
        foreach (var word in words.Tokens.Where(word => LooksLikeFlag().IsMatch(word.Value)))
        {
            words.AddError($"There is no flag {Output.Plain(word.Value)}.");
        }
    }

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

    [GeneratedRegex(@"^-?[1-9][0-9]{0,2}\.[0-9]{3}\z")]
    private static partial Regex MayGroupThousands();

    [GeneratedRegex(@"^--[a-z][a-z-]*(=|\z)")]
    private static partial Regex LooksLikeFlag();
}
