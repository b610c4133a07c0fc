using System.Reflection.PortableExecutable;
using PdfSharp.Drawing;
using PdfSharp.Fonts;

namespace GearQuote.Quote.Typesetting;

/// <summary>
/// The typeface of quotes: Inter (SIL Open Font License 1.1), which the build takes from the package
/// Avalonia.Fonts.Inter and embeds in this assembly. No font of the machine is used.
/// </summary>
internal sealed class InterFont : IFontResolver
{
    private const string Regular = "Inter-Regular";
    private const string Bold = "Inter-Bold";

    static InterFont() => GlobalFontSettings.FontResolver = new InterFont();

    public static XFont Of(double points, bool bold) =>
        new(
            "Inter",
            points,
            bold ? XFontStyleEx.Bold : XFontStyleEx.Regular,
            new XPdfFontOptions(PdfSharp.Pdf.PdfFontEncoding.Unicode)
        );

    public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(bold ? Bold : Regular);

    /// <summary>
    /// The package's assembly is read as data. Its one resource is an index of paths, offsets and lengths, and then the
    /// files.
    /// </summary>
    public byte[] GetFont(string faceName)
    {
        using var assembly = new PEReader(typeof(InterFont).Assembly.GetManifestResourceStream("fonts/inter")!);
        var resources = assembly.PEHeaders.CorHeader!.ResourcesDirectory;
        var archive = assembly
            .GetSectionData(resources.RelativeVirtualAddress)
            .GetContent(sizeof(int), resources.Size - sizeof(int))
            .ToArray();
        using var index = new BinaryReader(new MemoryStream(archive));
        var filesStart = sizeof(int) + index.ReadInt32();
        index.ReadInt32(); // The index's version.
        var count = index.ReadInt32();
        for (var file = 0; file < count; file++)
        {
            var path = index.ReadString();
            var offset = index.ReadInt32();
            var length = index.ReadInt32();
            if (path == $"/Assets/{faceName}.ttf")
            {
                return archive.AsSpan(filesStart + offset, length).ToArray();
            }
        }

        throw new InvalidDataException($"The embedded fonts lack {faceName}.");
    }
}
