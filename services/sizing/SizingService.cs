using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Replicas;
using GearQuote.Sizing.Lines;
using GearQuote.Sizing.Selecting;

namespace GearQuote.Sizing;

/// <summary>What the sizing service is made of.</summary>
internal static class SizingService
{
    public static void AddSizing(this PlatformBuilder platform) =>
        platform
            .Service(ServiceName.Sizing)
            .AnswerProbe<ProbeSizing>()
            .NeedsEdition()
            .AddPriceReplica()
            .AddSettings<SizingSettings>("Sizing")
            .Consume<CodesValidated, SizingConsumers>()
            .Answer<SizeLines, JudgedLines, SizingConsumers>()
            .Answer<SelectProducts, SelectedProducts, SelectionAnswerer>()
            .Rehearse<WarmUp>(holdsReadiness: true);
}
