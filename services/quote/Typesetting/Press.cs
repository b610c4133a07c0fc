using PdfSharp.Pdf;

namespace GearQuote.Quote.Typesetting;

/// <summary>
/// Prints one document at a time: PDFsharp shares its fonts between documents, and printing must leave cores for
/// quoting.
/// </summary>
internal static class Press
{
    private static readonly SemaphoreSlim Turn = new(1);

    public static async Task<byte[]> InTurnAsync(Func<byte[]> print, CancellationToken cancellation)
    {
        await Turn.WaitAsync(cancellation);
        try
        {
            return print();
        }
        finally
        {
            Turn.Release();
        }
    }

    /// <param name="language">Its code, such as <c>de</c>.</param>
    public static byte[] Pdf(string title, string language, Action<PageFlow> write, CancellationToken cancellation)
    {
        using var document = new PdfDocument { Language = language };
        document.Info.Title = title;
        document.Info.Creator = "GearQuote";
        document.Options.CompressContentStreams = true;
        using (var flow = new PageFlow(document, cancellation))
        {
            write(flow);
        }

        using var bytes = new MemoryStream();
        document.Save(bytes);
        return bytes.ToArray();
    }
}
