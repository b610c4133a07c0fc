using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;
using GearQuote.Quote.Documents;
using GearQuote.Quote.Lists;
using GearQuote.Quote.Quoting;
using GearQuote.Quote.Reports;
using GearQuote.Quote.Sellers;
using GearQuote.Quote.Sheets;

namespace GearQuote.Quote;

/// <summary>What the quote service is made of.</summary>
internal static class QuoteService
{
    public static void AddQuote(this PlatformBuilder platform) =>
        platform
            .Service(ServiceName.Quote)
            .AnswerProbe<ProbeQuote>()
            .NeedsEdition()
            .AddSettings<SellerSettings>("Seller")
            .Add<SellerBook>()
            .Answer<GetSeller, SellerCopy, SellerAnswers>()
            .Answer<StoreSeller, SellerCopy, SellerAnswers>()
            .Answer<GetLogo, LogoCopy, SellerAnswers>()
            .Answer<StoreLogo, LogoCopy, SellerAnswers>()
            .Add<PriceBook>()
            .Add<QuoteNumbers>()
            .Consume<LoadsChecked, Quoter>()
            .Answer<PriceLines, CartPrices, CartPricer>()
            .Answer<PrintQuote, PrintedQuote, QuotePrinter>()
            .Answer<PrintDataSheet, PrintedDocument, SheetPrinter>()
            .Answer<PrintReport, PrintedDocument, ReportPrinter>()
            .Answer<LoadPriceList, PriceListReport, PriceLists>()
            .Answer<GetPriceList, PriceListCopy, PriceLists>()
            .Answer<ListPriceLists, PriceListIndex, PriceLists>()
            .Answer<WithdrawPriceList, PriceListWithdrawn, PriceLists>();
}
