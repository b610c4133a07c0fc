using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Formats.Tables;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Parties;

/// <summary>A record that a command reads from a file, as strictly as the API would.</summary>
internal static class JsonFile
{
    private const int MostBytes = 1 << 20;

    public static async Task<T> ReadAsync<T>(string path, CancellationToken cancellation)
        where T : class
    {
        var bytes = await InputFile.ReadAsync(path, MostBytes, cancellation);
        var utf8 = System.Text.Encoding.UTF8.GetBytes(TextDecoder.Detect(bytes).Decode());
        return StrictJson.TryRead<T>(utf8, out var value, out var problems) ? value : throw Refused(problems);
    }

    public static SettingsException Refused(IEnumerable<FieldProblem> problems) =>
        new(string.Join('\n', problems.Select(problem => Output.Plain($"{problem.Field}: {problem.Message}"))));
}
