using GearQuote.Catalog.Browsing;
using GearQuote.Catalog.Publishing;
using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;

namespace GearQuote.Catalog;

/// <summary>What the catalog service is made of.</summary>
internal static class CatalogService
{
    public static void AddCatalog(this PlatformBuilder platform) =>
        platform
            .Service(ServiceName.Catalog)
            .AnswerProbe<ProbeCatalog>()
            .AddEditionShelf()
            .OnStart<Publisher>((publisher, cancellation) => publisher.StartUpAsync(cancellation))
            .Run<Publisher>()
            .Consume<EditionWanted, Publisher>()
            .Answer<ListEditions, EditionList, EditionAnswers>()
            .Answer<ExportEdition, EditionExport, EditionAnswers>()
            .Answer<ReviewEdition, EditionReport, EditionAnswers>()
            .Answer<PublishEdition, EditionReport, EditionAnswers>()
            .Answer<BrowseSeries, SeriesList, BrowseAnswers>()
            .Answer<BrowseProducts, ProductPage, BrowseAnswers>()
            .Answer<DescribeProduct, ProductDescription, BrowseAnswers>();
}
