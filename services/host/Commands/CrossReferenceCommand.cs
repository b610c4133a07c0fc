using System.CommandLine;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Imports;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands;

/// <summary>
/// <c>gearquote cross-reference</c>: replaces the list that translates one customer's article numbers.
/// </summary>
internal static class CrossReferenceCommand
{
    private static readonly Argument<string> Customer = new("CUSTOMER");
    private static readonly Argument<string> ListFile = new("FILE")
    {
        Description = "JSON, or a table with the columns article and typeCode, and any options.",
    };

    public static Command Create()
    {
        var command = new Command("cross-reference", "Loads a customer's own article numbers, for import.")
        {
            Customer,
            ListFile,
            ServerClient.Server,
            ServerClient.Key,
            PlatformOptions.Data,
            PlatformOptions.Mongo,
        };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult call, CancellationToken cancellation)
    {
        var path = call.GetRequiredValue(ListFile);
        var bytes = await InputFile.ReadAsync(path, ImportSettings.MaxFileBytes, cancellation);
        var list = await LoadAsync(call, call.GetRequiredValue(Customer), bytes, cancellation);
        Console.WriteLine(FormattableString.Invariant($"Loaded {list.Articles.Count} articles."));
        foreach (var note in list.Notes ?? [])
        {
            Console.WriteLine(Output.Plain(note));
        }

        return ExitStatus.Passed;
    }

    private static async Task<ArticleList> LoadAsync(
        ParseResult call,
        string customer,
        byte[] bytes,
        CancellationToken cancellation
    )
    {
        using var server = ServerClient.Of(call);
        if (server is not null)
        {
            return await server.CallAsync<ArticleList>(
                HttpMethod.Put,
                ServerClient.WithQuery("v1/cross-references", ("customer", customer)),
                new ByteArrayContent(bytes),
                cancellation
            );
        }

        await using var host = await ImportCommand.StartLocallyAsync(call, cancellation);
        var (list, problems) = await host.Part<Importer>(ServiceName.Orders)
            .LoadArticlesAsync(customer, bytes, cancellation);
        return problems.Count == 0
            ? list
            : throw new SettingsException(
                string.Join('\n', problems.Select(problem => Output.Plain($"{problem.Field}: {problem.Message}")))
            );
    }
}
