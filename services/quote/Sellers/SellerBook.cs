using System.Security.Cryptography;
using GearQuote.Contracts;
using GearQuote.Platform.Storage;

namespace GearQuote.Quote.Sellers;

/// <summary>
/// The seller in the store, which is read for each use, so a change needs no restart. A logo lies under its digest, and
/// stays for the quotes that were issued with it.
/// </summary>
internal sealed class SellerBook(DocumentStore store, SellerSettings settings)
{
    private const string Id = "current";

    private static readonly DocumentKind<StoredSeller> Sellers = new("seller") { IsLeased = true };
    private static readonly DocumentKind<StoredLogo> Logos = new("logos");

    private readonly Lazy<SellerDetails> fromSettings = new(settings.ToDetails);

    public async Task<Letterhead> CurrentAsync(CancellationToken cancellation)
    {
        var stored = (await store.GetAsync(Sellers, Id, cancellation))?.Value;
        return new Letterhead(stored?.Seller ?? fromSettings.Value, stored?.Logo);
    }

    /// <summary>As it was when the quote was issued. One of release 0.1 kept none, and gets today's.</summary>
    public async Task<Letterhead> OfAsync(Quotation quote, CancellationToken cancellation) =>
        quote.Seller is null ? await CurrentAsync(cancellation) : new Letterhead(quote.Seller, quote.Logo);

    public Task StoreAsync(SellerDetails seller, CancellationToken cancellation) =>
        store.UpdateAsync(Sellers, Id, stored => new StoredSeller(seller, stored?.Logo), cancellation);

    public async Task<byte[]?> LogoAsync(string? id, CancellationToken cancellation) =>
        id is null ? null : (await store.GetAsync(Logos, id, cancellation))?.Value.Image;

    /// <summary>An empty image removes the logo from later quotes.</summary>
    public async Task StoreLogoAsync(byte[] image, CancellationToken cancellation)
    {
        string? logo = null;
        if (image.Length > 0)
        {
            logo = Convert.ToHexStringLower(SHA256.HashData(image))[..20];
            await store.InsertAsync(Logos, logo, new StoredLogo(image), cancellation);
        }

        await store.UpdateAsync(Sellers, Id, stored => new StoredSeller(stored?.Seller, logo), cancellation);
    }

    private sealed record StoredSeller(SellerDetails? Seller, string? Logo);

    private sealed record StoredLogo(byte[] Image);
}
