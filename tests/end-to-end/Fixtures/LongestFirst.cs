using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.EndToEnd.Tests.Messaging;
using GearQuote.EndToEnd.Tests.Pages;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace GearQuote.EndToEnd.Tests.Fixtures;

/// <summary>
/// The tests with a broker run one after the other, as do those of the pages. They take longest, so they start first.
/// Those of the shared broker mostly wait, which costs nothing while the other projects keep the cores busy.
/// </summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections
    )
        where TTestCollection : notnull, ITestCollection => [.. testCollections.OrderBy(RankOf)];

    private static int RankOf<TTestCollection>(TTestCollection collection)
        where TTestCollection : ITestCollection =>
        collection.TestCollectionDisplayName switch
        {
            FiveProcesses.Collection or SharedBroker.Collection => 0,
            Site.Collection => 1,
            _ => 2,
        };
}
