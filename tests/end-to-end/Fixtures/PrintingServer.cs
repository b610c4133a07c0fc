namespace GearQuote.EndToEnd.Tests.Fixtures;

/// <summary>The tests of data sheets and reports share one server.</summary>
[CollectionDefinition(nameof(PrintingServer))]
public sealed class PrintingServer : ICollectionFixture<EmbeddedServer>;
