using System.CommandLine;
using System.Net;
using GearQuote.Contracts;
using GearQuote.Formats.Tables;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Imports;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands;

/// <summary>
/// <c>gearquote import</c>: sends order files through a server's pipeline, or through one of its own on the local
/// stores.
/// </summary>
internal static class ImportCommand
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(120);

    private static readonly Argument<string[]> Files = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "A table, JSON, JSON Lines, UBL, IDoc, EDIFACT, X12, cXML, openTRANS or Order-X.",
    };
    private static readonly Option<string> Customer = new("--customer")
    {
        HelpName = "C",
        Description = "For orders that state none.",
    };
    private static readonly Option<string> Currency = new("--currency")
    {
        HelpName = "C",
        Description = "For orders that state none.",
    };
    private static readonly Option<bool> DryRun = new("--dry-run")
    {
        Description = "Show how the files are read, and store no order.",
    };
    private static readonly Option<string> Report = new("--report")
    {
        HelpName = "FILE",
        Description = "Also write a .csv or .xlsx report of one file, with a row for each line.",
    };

    public static Command Create()
    {
        var command = new Command("import", "Imports order files, and prints the results.")
        {
            Files,
            ServerClient.Server,
            ServerClient.Key,
            Customer,
            Currency,
            DryRun,
            Output.Json,
            Report,
            PlatformOptions.Data,
            PlatformOptions.Mongo,
            PlatformOptions.Demo,
        };
        command.SetAction(RunAsync);
        return command;
    }

    /// <summary>
    /// All five services, off the broker and the watched folder, where they would take a server's work.
    /// </summary>
    public static Task<EmbeddedHost> StartLocallyAsync(ParseResult call, CancellationToken cancellation)
    {
        var settings = PlatformOptions.SettingsOf(call);
        settings["GearQuote:Services"] = "";
        settings["GearQuote:RabbitMq"] = "";
        settings["GearQuote:Imports:Folder"] = "";
        return EmbeddedHost.StartAsync(settings, cancellation);
    }

    private static async Task<int> RunAsync(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(Report) is { } report && !CanReport(call, report))
        {
            throw new SettingsException(
                "--report takes a name that ends in .csv or .xlsx, goes with one file, and not with --dry-run."
            );
        }

        using var server = ServerClient.Of(call);
        await using var host = server is null ? await StartLocallyAsync(call, cancellation) : null;
        var status = ExitStatus.Passed;
        foreach (var path in call.GetRequiredValue(Files))
        {
            try
            {
                var bytes = await InputFile.ReadAsync(path, ImportSettings.MaxFileBytes, cancellation);
                var view = new ImportView(path, call.GetValue(Output.Json));
                var ofFile = server is null
                    ? await LocallyAsync(call, host!, bytes, view, cancellation)
                    : await RemotelyAsync(call, server, bytes, view, cancellation);
                status = Math.Max(status, ofFile);
            }
            catch (Exception fault) when (ConcernsOneFile(fault))
            {
                // One unusable file does not stop the others.
                await Console.Error.WriteLineAsync($"{path}: {fault.Message}");
                status = ExitStatus.Unusable;
            }
        }

        return status;
    }

    private static bool CanReport(ParseResult call, string report) =>
        call.GetRequiredValue(Files).Length == 1 && !call.GetValue(DryRun) && FormatOf(report) is "csv" or "xlsx";

    private static bool ConcernsOneFile(Exception fault) =>
        fault
            is IOException
                or UnauthorizedAccessException
                or HttpRequestException { StatusCode: HttpStatusCode.UnprocessableEntity };

    private static async Task<int> LocallyAsync(
        ParseResult call,
        EmbeddedHost host,
        byte[] bytes,
        ImportView view,
        CancellationToken cancellation
    )
    {
        var importer = host.Part<Importer>(ServiceName.Orders);
        var result = await importer.ImportAsync(
            bytes,
            new(Environment.UserName, call.GetValue(Customer), call.GetValue(Currency), call.GetValue(DryRun)),
            view.ShowProgress,
            cancellation
        );
        if (call.GetValue(Report) is { } path)
        {
            await using var report = File.Create(path);
            var rows = LineReport.RowsAsync(result, importer.OutcomesAsync(result, Patience, cancellation));
            var writing =
                FormatOf(path) == "csv"
                    ? Spreadsheets.WriteCsvAsync(report, rows)
                    : Spreadsheets.WriteXlsxAsync(report, rows);
            await writing;
        }

        if (result.DryRun)
        {
            var previews = result.Orders.Select(order => order.Preview!).ToAsyncEnumerable();
            return await view.ShowAsync(result.ToAnswer(previews), cancellation);
        }

        var orders = importer.OutcomesAsync(result, Patience, cancellation).Select(outcome => outcome.Order);
        return await view.ShowAsync(result.ToAnswer(orders), cancellation);
    }

    private static async Task<int> RemotelyAsync(
        ParseResult call,
        ServerClient server,
        byte[] bytes,
        ImportView view,
        CancellationToken cancellation
    )
    {
        var status = call.GetValue(DryRun)
            ? await view.ShowAsync(await SendAsync<PreviewOrder>(), cancellation)
            : await view.ShowAsync(await SendAsync<Order>(), cancellation);
        if (call.GetValue(Report) is { } path)
        {
            // Sending the file again creates nothing, and answers with the report.
            using var response = await server.SendAsync(
                HttpMethod.Post,
                Route(FormatOf(path)),
                new ByteArrayContent(bytes),
                cancellation
            );
            await using var report = File.Create(path);
            await response.Content.CopyToAsync(report, cancellation);
        }

        return status;

        Task<ImportAnswer<T>> SendAsync<T>() =>
            view.WhileWaitingAsync(
                server.CallAsync<ImportAnswer<T>>(
                    HttpMethod.Post,
                    Route(null),
                    new ByteArrayContent(bytes),
                    cancellation
                )
            );

        string Route(string? report) =>
            ServerClient.WithQuery(
                "v1/imports",
                ("customer", call.GetValue(Customer)),
                ("currency", call.GetValue(Currency)),
                ("dryRun", call.GetValue(DryRun) ? "true" : null),
                ("wait", "120"),
                ("report", report)
            );
    }

    private static string FormatOf(string path) => Path.GetExtension(path).TrimStart('.').ToLowerInvariant();
}
