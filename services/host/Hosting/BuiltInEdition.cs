using GearQuote.Catalog.Shipped;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;

namespace GearQuote.Host.Hosting;

/// <summary>The edition that is built in. Reading it is most of the time of a command that needs no server.</summary>
internal static class BuiltInEdition
{
    private static readonly Lazy<Edition> Read = new(() => EditionReader.Read(EmbeddedFiles.ShippedEdition()).Whole);

    public static Edition Value => Read.Value;

    /// <summary>The edition in the folder that <c>--catalog</c> names, if it names one.</summary>
    public static Edition OrFromFolder(string? folder) =>
        folder is null ? Value : EditionReader.Read(EditionFolder.Read(folder)).Whole;

    /// <summary>Starts reading it on another core, while this one goes on.</summary>
    public static Task<Edition> Prefetch() => Task.Run(() => Value);
}
