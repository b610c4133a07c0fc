using GearQuote.Catalog.Publishing;
using GearQuote.Contracts;
using GearQuote.Editions.Sheets;
using GearQuote.Platform.Messaging;

namespace GearQuote.Catalog.Browsing;

internal sealed class BrowseAnswers(Publisher publisher)
    : IAnswer<BrowseSeries, SeriesList>,
        IAnswer<BrowseProducts, ProductPage>,
        IAnswer<DescribeProduct, ProductDescription>
{
    public async Task<SeriesList> AnswerAsync(BrowseSeries question, CancellationToken cancellation) =>
        await publisher.FindAsync(question.Filter.Version, cancellation) is { } edition
            ? CatalogBrowser.For(edition).FindSeries(question.Filter, question.InFull)
            : new SeriesList(null, []);

    public async Task<ProductPage> AnswerAsync(BrowseProducts question, CancellationToken cancellation) =>
        await publisher.FindAsync(question.Filter.Version, cancellation) is { } edition
            ? CatalogBrowser.For(edition).FindProducts(question.Filter, question.Skip, question.Limit)
            : new ProductPage(null, 0, []);

    public async Task<ProductDescription> AnswerAsync(DescribeProduct question, CancellationToken cancellation) =>
        await publisher.FindAsync(question.CatalogVersion, cancellation) is { } edition
            ? DataSheets.Describe(edition, question.Line)
            : new ProductDescription(null, []);
}
