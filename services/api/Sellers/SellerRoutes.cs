using GearQuote.Api.Http;
using GearQuote.Contracts;
using GearQuote.Platform.Messaging;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Sellers;

/// <summary>The seller and its logo, which quote keeps.</summary>
internal static class SellerRoutes
{
    public const int MostLogoBytes = 1 << 20;

    public static void MapSeller(this IEndpointRouteBuilder v1)
    {
        var seller = v1.MapGroup("/seller").WithTags("Seller").WithStrictQuery();
        seller.Get("", GetAsync).WithName("getSeller").WithSummary("Read the seller");
        seller
            .Put("", PutAsync)
            .WithName("putSeller")
            .WithSummary("Replace the seller, for quotes from now on")
            .Produces<SellerDetails>();
        seller
            .Get("/logo", GetLogoAsync)
            .WithName("getLogo")
            .WithSummary("Read the logo")
            .Produces<Stream>(contentType: "image/png", additionalContentTypes: "image/jpeg")
            .ProducesValidationProblem(StatusCodes.Status404NotFound);
        seller
            .Put("/logo", PutLogoAsync)
            .WithName("putLogo")
            .WithSummary("Replace the logo with a PNG or a JPEG")
            .Accepts<Stream>(Body.AnyType)
            .TakesFile(MostLogoBytes)
            .Produces(StatusCodes.Status204NoContent)
            .ProducesValidationProblem(StatusCodes.Status413PayloadTooLarge);
        seller
            .Delete("/logo", DeleteLogoAsync)
            .WithName("deleteLogo")
            .WithSummary("Remove the logo")
            .Produces(StatusCodes.Status204NoContent);
    }

    public static async Task<IResult> LogoAsync(this MessageBus bus, string? id, CancellationToken cancellation)
    {
        var logo = await bus.AskAsync<GetLogo, LogoCopy>(new(id), cancellation);
        return logo.MediaType is null
            ? Problems.Of(StatusCodes.Status404NotFound, [new("logo", "The seller has no logo.")])
            : Results.Bytes(logo.Image, logo.MediaType);
    }

    private static async Task<SellerDetails> GetAsync(MessageBus bus, CancellationToken cancellation) =>
        (await bus.AskAsync<GetSeller, SellerCopy>(new(), cancellation)).Seller;

    private static async Task<IResult> PutAsync(
        Body<SellerDetails> body,
        MessageBus bus,
        CancellationToken cancellation
    )
    {
        var copy = await bus.AskAsync<StoreSeller, SellerCopy>(new(body.Value), cancellation);
        return copy.Problems.Count > 0
            ? Problems.Of(StatusCodes.Status400BadRequest, copy.Problems)
            : Results.Ok(copy.Seller);
    }

    private static Task<IResult> GetLogoAsync(MessageBus bus, CancellationToken cancellation) =>
        bus.LogoAsync(id: null, cancellation);

    private static Task<IResult> PutLogoAsync(MessageBus bus, HttpContext http)
    {
        var image = http.TakeBody();
        if (image.Length == 0)
        {
            throw new RequestException("body", "It must be a PNG or a JPEG file.");
        }

        return StoreLogoAsync(image, bus, http.RequestAborted);
    }

    private static Task<IResult> DeleteLogoAsync(MessageBus bus, CancellationToken cancellation) =>
        StoreLogoAsync([], bus, cancellation);

    private static async Task<IResult> StoreLogoAsync(byte[] image, MessageBus bus, CancellationToken cancellation)
    {
        var copy = await bus.AskAsync<StoreLogo, LogoCopy>(new(image), cancellation);
        return copy.Problems.Count > 0
            ? Problems.Of(StatusCodes.Status400BadRequest, copy.Problems)
            : Results.NoContent();
    }
}
