using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.EndToEnd.Tests.Pages;
using Xunit.Sdk;
using Xunit.v3;

[assembly: TestCollectionOrderer(typeof(LongestFirst))]

namespace GearQuote.EndToEnd.Tests.Fixtures;

/// <summary>
/// The tests with a broker run one after the other, as do those of the pages. They take longest, so they start first.
/// </summary>
public sealed class LongestFirst : ITestCollectionOrderer
{
    public IReadOnlyCollection<TTestCollection> OrderTestCollections<TTestCollection>(
        IReadOnlyCollection<TTestCollection> testCollections
    )
        where TTestCollection : notnull, ITestCollection =>
        [
            .. testCollections.OrderBy(collection =>
                collection.TestCollectionDisplayName is not (FiveProcesses.Collection or Site.Collection)
            ),
        ];
}
