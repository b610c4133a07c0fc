using GearQuote.Contracts;
using GearQuote.Platform.Messaging;

namespace GearQuote.Quote.Sellers;

internal sealed class SellerAnswers(SellerBook book)
    : IAnswer<GetSeller, SellerCopy>,
        IAnswer<StoreSeller, SellerCopy>,
        IAnswer<GetLogo, LogoCopy>,
        IAnswer<StoreLogo, LogoCopy>
{
    public async Task<SellerCopy> AnswerAsync(GetSeller question, CancellationToken cancellation) =>
        new((await book.CurrentAsync(cancellation)).Seller, []);

    public async Task<SellerCopy> AnswerAsync(StoreSeller question, CancellationToken cancellation)
    {
        var problems = SellerCheck.Of(question.Seller);
        if (problems.Count > 0)
        {
            return new SellerCopy((await book.CurrentAsync(cancellation)).Seller, problems);
        }

        var seller = SellerCheck.Tidied(question.Seller);
        await book.StoreAsync(seller, cancellation);
        return new SellerCopy(seller, []);
    }

    public async Task<LogoCopy> AnswerAsync(GetLogo question, CancellationToken cancellation)
    {
        var id = question.Id ?? (await book.CurrentAsync(cancellation)).Logo;
        var image = await book.LogoAsync(id, cancellation) ?? [];
        return new LogoCopy(image, LogoCheck.MediaTypeOf(image), []);
    }

    public async Task<LogoCopy> AnswerAsync(StoreLogo question, CancellationToken cancellation)
    {
        var image = question.Image.ToArray();
        if (image.Length > 0 && LogoCheck.Of(image) is { } problem)
        {
            return new LogoCopy(ReadOnlyMemory<byte>.Empty, MediaType: null, [problem]);
        }

        await book.StoreLogoAsync(image, cancellation);
        return new LogoCopy(image, LogoCheck.MediaTypeOf(image), []);
    }
}
