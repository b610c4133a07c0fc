namespace GearQuote.Formats.Limits;

/// <summary>
/// Feeds an XML reader, which holds a whole tag or CDATA section in memory however long that is, and stops it where one
/// is longer than any order needs. Plain text, such as an attachment, is read in pieces and has no such limit.
/// </summary>
internal sealed class XmlSource(TextReader text) : TextReader
{
    private const int LongestPiece = 2_000_000;

    private readonly HeapGuard guard = new();
    private int pieceLength;

    /// <summary>Tells that the XML reader has handed over all that it held.</summary>
    public void StartPiece() => pieceLength = 0;

    public override int Read(char[] buffer, int index, int count)
    {
        guard.Check();
        if (pieceLength > LongestPiece)
        {
            throw new UnreadableFileException(
                $"The XML has a tag, a comment or a CDATA section of more than {LongestPiece} characters."
            );
        }

        var read = text.Read(buffer, index, Math.Min(count, LongestPiece / 10));
        pieceLength += read;
        return read;
    }
}
