using MassTransit;

namespace GearQuote.Contracts;

/// <summary>Asks quote for the seller. Answered with <see cref="SellerCopy"/>.</summary>
[MessageUrn("gearquote:get-seller")]
[EntityName("gearquote.get-seller")]
public sealed record GetSeller;

/// <summary>Asks quote to check and store the seller. Answered with <see cref="SellerCopy"/>.</summary>
[MessageUrn("gearquote:store-seller")]
[EntityName("gearquote.store-seller")]
public sealed record StoreSeller(SellerDetails Seller);

/// <summary>The seller as it now is. With any <paramref name="Problems"/>, nothing has changed.</summary>
[MessageUrn("gearquote:seller-copy")]
[EntityName("gearquote.seller-copy")]
public sealed record SellerCopy(SellerDetails Seller, IReadOnlyList<FieldProblem> Problems);

/// <summary>
/// Asks quote for the current logo, or for the one that a quote names. Answered with <see cref="LogoCopy"/>.
/// </summary>
[MessageUrn("gearquote:get-logo")]
[EntityName("gearquote.get-logo")]
public sealed record GetLogo(string? Id = null);

/// <summary>
/// Asks quote to check and store a PNG or JPEG; an empty one removes the logo. Answered with <see cref="LogoCopy"/>.
/// </summary>
[MessageUrn("gearquote:store-logo")]
[EntityName("gearquote.store-logo")]
public sealed record StoreLogo(ReadOnlyMemory<byte> Image);

/// <summary>The logo, which is empty if there is none. With any <paramref name="Problems"/>, nothing has changed.</summary>
[MessageUrn("gearquote:logo-copy")]
[EntityName("gearquote.logo-copy")]
public sealed record LogoCopy(ReadOnlyMemory<byte> Image, string? MediaType, IReadOnlyList<FieldProblem> Problems);
