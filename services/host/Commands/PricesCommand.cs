using System.CommandLine;
using GearQuote.Api.Http;
using GearQuote.Api.PriceLists;
using GearQuote.Contracts;
using GearQuote.Formats.PriceLists;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands;

/// <summary>
/// <c>gearquote prices</c>: the price lists of a running server, or of the stores that a server uses.
/// </summary>
internal static class PricesCommand
{
    private static readonly Argument<string> Id = new("ID") { Description = "The list's name." };
    private static readonly Argument<string> ListFile = new("FILE") { Description = "JSON, CSV, XLSX or XLS." };
    private static readonly Option<string> Currency = new("--currency")
    {
        HelpName = "C",
        Description = "For a table that does not state it.",
    };
    private static readonly Option<string> ValidFrom = new("--valid-from")
    {
        HelpName = "DATE",
        Description = "For a table that does not state it. [default: today]",
    };
    private static readonly Option<string> ValidTo = new("--valid-to")
    {
        HelpName = "DATE",
        Description = "For a table that does not state it.",
    };
    private static readonly Option<string> QuoteValidDays = new("--quote-valid-days")
    {
        HelpName = "N",
        Description = "For a table that does not state it. [default: 30]",
    };
    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Check the list and store nothing.",
    };

    public static Command Create() =>
        new("prices", "Loads, lists, prints and withdraws price lists.")
        {
            Verb(
                new("load", "Loads or replaces a list, and reports unknown and unpriced products.")
                {
                    Id,
                    ListFile,
                    Currency,
                    ValidFrom,
                    ValidTo,
                    QuoteValidDays,
                    DryRun,
                    Output.Json,
                },
                LoadAsync
            ),
            Verb(new("list", "Lists the price lists.") { Output.Json, PlatformOptions.Demo }, ListAsync),
            Verb(
                new("get", "Prints a list as JSON. \"get demo --demo\" gives a list of every type to start from.")
                {
                    Id,
                    PlatformOptions.Demo,
                },
                GetAsync
            ),
            Verb(new("withdraw", "Stops pricing from a list. Quotes keep their prices.") { Id }, WithdrawAsync),
        };

    private static Command Verb(Command command, Func<ParseResult, ServerClient?, CancellationToken, Task<int>> run)
    {
        Array.ForEach<Option>(
            [ServerClient.Server, ServerClient.Key, PlatformOptions.Data, PlatformOptions.Mongo],
            command.Add
        );
        command.SetAction(
            async (call, cancellation) =>
            {
                using var server = ServerClient.Of(call);
                return await run(call, server, cancellation);
            }
        );
        return command;
    }

    private static async Task<int> LoadAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var path = call.GetRequiredValue(ListFile);
        var bytes = await InputFile.ReadAsync(path, PriceListFile.MostBytes, cancellation);
        var file = new PriceListFile(
            bytes,
            PriceListFile.TermsOf(
                call.GetValue(Currency),
                call.GetValue(ValidFrom),
                call.GetValue(ValidTo),
                call.GetValue(QuoteValidDays)
            )
        );
        var report = await SendAsync(call, server, file, bytes, cancellation);
        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(report);
        }
        else
        {
            var output = report.Problems.Count > 0 ? Console.Error : Console.Out;
            output.WriteLine(string.Join(Environment.NewLine, PricesView.Report(report).Select(Output.Plain)));
        }

        return report.Problems.Count > 0 ? ExitStatus.Unusable : ExitStatus.Passed;
    }

    private static async Task<PriceListReport> SendAsync(
        ParseResult call,
        ServerClient? server,
        PriceListFile file,
        byte[] bytes,
        CancellationToken cancellation
    )
    {
        var dryRun = call.GetValue(DryRun);
        if (server is null)
        {
            await using var host = await StartLocallyAsync(call, cancellation);
            var id = call.GetRequiredValue(Id);
            return await file.LoadAsync(
                host.Bus,
                id,
                Environment.UserName,
                dryRun,
                DateTimeOffset.UtcNow,
                cancellation
            );
        }

        var terms = file.Terms.Select(term => (term.Key.Field(), (string?)term.Value));
        var url = ServerClient.WithQuery(PathOf(call), [.. terms, ("dryRun", dryRun ? "true" : null)]);
        return await server.CallAsync<PriceListReport>(HttpMethod.Put, url, new ByteArrayContent(bytes), cancellation);
    }

    private static async Task<int> ListAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        IReadOnlyList<PriceListInfo> lists;
        if (server is null)
        {
            var index = await AskLocallyAsync<ListPriceLists, PriceListIndex>(call, new(), cancellation);
            lists = index.Items;
        }
        else
        {
            var page = await server.CallAsync<ListPage<PriceListInfo>>(
                HttpMethod.Get,
                "v1/price-lists",
                null,
                cancellation
            );
            lists = page.Items;
        }

        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(lists);
        }
        else
        {
            Output.WriteLines(PricesView.Lists(lists).DefaultIfEmpty("There is no price list."));
        }

        return ExitStatus.Passed;
    }

    private static async Task<int> GetAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        if (server is null)
        {
            var question = new GetPriceList(call.GetRequiredValue(Id));
            var copy = await AskLocallyAsync<GetPriceList, PriceListCopy>(call, question, cancellation);
            Output.WriteJson(copy.List ?? throw NoSuchList(call));
        }
        else
        {
            Output.WriteJson(await server.CallAsync<PriceList>(HttpMethod.Get, PathOf(call), null, cancellation));
        }

        return ExitStatus.Passed;
    }

    private static async Task<int> WithdrawAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var id = call.GetRequiredValue(Id);
        if (server is null)
        {
            var answer = await AskLocallyAsync<WithdrawPriceList, PriceListWithdrawn>(call, new(id), cancellation);
            if (!answer.Found)
            {
                throw NoSuchList(call);
            }
        }
        else
        {
            using var response = await server.SendAsync(HttpMethod.Delete, PathOf(call), null, cancellation);
        }

        Console.WriteLine($"Withdrew {id}.");
        return ExitStatus.Passed;
    }

    private static async Task<TAnswer> AskLocallyAsync<TQuestion, TAnswer>(
        ParseResult call,
        TQuestion question,
        CancellationToken cancellation
    )
        where TQuestion : class
        where TAnswer : class
    {
        await using var host = await StartLocallyAsync(call, cancellation);
        return await host.Bus.AskAsync<TQuestion, TAnswer>(question, cancellation);
    }

    /// <summary>
    /// It stays off the broker, where it would take orders meant for the servers. They find the change in the store.
    /// </summary>
    public static Task<EmbeddedHost> StartLocallyAsync(ParseResult call, CancellationToken cancellation)
    {
        var settings = PlatformOptions.SettingsOf(call);
        settings["GearQuote:Services"] = $"{ServiceName.Catalog},{ServiceName.Quote}";
        settings["GearQuote:RabbitMq"] = "";
        return EmbeddedHost.StartAsync(settings, cancellation);
    }

    private static string PathOf(ParseResult call) =>
        $"v1/price-lists/{Uri.EscapeDataString(call.GetRequiredValue(Id))}";

    private static SettingsException NoSuchList(ParseResult call) =>
        new($"There is no price list {call.GetRequiredValue(Id)}.");
}
