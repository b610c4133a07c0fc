namespace GearQuote.Quote.Tests;

/// <summary>PDFsharp shares its fonts between documents, so the tests that print run alone.</summary>
[CollectionDefinition(nameof(OneAtATime), DisableParallelization = true)]
public sealed class OneAtATime;
