using System.CommandLine;
using GearQuote.Api.Sellers;
using GearQuote.Contracts;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;

namespace GearQuote.Host.Commands.Parties;

/// <summary><c>gearquote seller</c>: on a running server, or in the store, where a server finds it at once.</summary>
internal static class SellerCommand
{
    private const string Path = "v1/seller";

    private static readonly Argument<string> RecordFile = new("FILE") { Description = "JSON, as \"show\" prints it." };
    private static readonly Argument<string> ImageFile = new("FILE") { Description = "A PNG or a JPEG." };

    public static Command Create() =>
        new("seller", "Shows and changes the seller, with its terms, tax rules and logo.")
        {
            PartyCommands.Of("show", "Prints the seller as JSON.", ShowAsync),
            PartyCommands.Of("set", "Replaces the seller.", SetAsync, RecordFile),
            PartyCommands.Of("logo", "Replaces the logo.", LogoAsync, ImageFile),
            PartyCommands.Of("remove-logo", "Removes the logo.", RemoveLogoAsync),
        };

    private static async Task ShowAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var seller = server is null
            ? (await AskAsync<GetSeller, SellerCopy>(call, new(), cancellation)).Seller
            : await server.CallAsync<SellerDetails>(HttpMethod.Get, Path, body: null, cancellation);
        Output.WriteJson(seller);
    }

    private static async Task SetAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var seller = await JsonFile.ReadAsync<SellerDetails>(call.GetRequiredValue(RecordFile), cancellation);
        if (server is null)
        {
            Require((await AskAsync<StoreSeller, SellerCopy>(call, new(seller), cancellation)).Problems);
        }
        else
        {
            await server.CallAsync<SellerDetails>(HttpMethod.Put, Path, ServerClient.Json(seller), cancellation);
        }

        Console.WriteLine(
            "Stored the seller. Issued quotes keep theirs, except those of release 0.1, which kept none."
        );
    }

    private static async Task LogoAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        var path = call.GetRequiredValue(ImageFile);
        var image = await InputFile.ReadAsync(path, SellerRoutes.MostLogoBytes, cancellation);
        if (image.Length == 0)
        {
            throw new SettingsException($"{path} is empty.");
        }

        await StoreLogoAsync(call, server, image, cancellation);
        Console.WriteLine("Stored the logo.");
    }

    private static async Task RemoveLogoAsync(ParseResult call, ServerClient? server, CancellationToken cancellation)
    {
        await StoreLogoAsync(call, server, [], cancellation);
        Console.WriteLine("Quotes from now on have no logo.");
    }

    private static async Task StoreLogoAsync(
        ParseResult call,
        ServerClient? server,
        byte[] image,
        CancellationToken cancellation
    )
    {
        if (server is null)
        {
            Require((await AskAsync<StoreLogo, LogoCopy>(call, new(image), cancellation)).Problems);
            return;
        }

        var method = image.Length == 0 ? HttpMethod.Delete : HttpMethod.Put;
        using var answer = await server.SendAsync(method, $"{Path}/logo", new ByteArrayContent(image), cancellation);
    }

    private static void Require(IReadOnlyList<FieldProblem> problems)
    {
        if (problems.Count > 0)
        {
            throw JsonFile.Refused(problems);
        }
    }

    private static async Task<TAnswer> AskAsync<TQuestion, TAnswer>(
        ParseResult call,
        TQuestion question,
        CancellationToken cancellation
    )
        where TQuestion : class
        where TAnswer : class
    {
        await using var host = await PricesCommand.StartLocallyAsync(call, cancellation);
        return await host.Bus.AskAsync<TQuestion, TAnswer>(question, cancellation);
    }
}
