using System.Xml;
using GearQuote.Formats.Documents;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>
/// Builds the tree of an XML file piece by piece, so that only one header and one line are in memory. Elements and
/// attributes are known by their local names.
/// </summary>
internal static class XmlNodes
{
    private const int DeepestNesting = 64;
    private const int MostNodesKept = 100_000;

    /// <summary>Declarations of namespaces, and hints at schemas.</summary>
    private static readonly string[] Plumbing =
    [
        "http://www.w3.org/2000/xmlns/",
        "http://www.w3.org/2001/XMLSchema-instance",
    ];

    /// <summary>
    /// Each element that is wanted, as it closes, and last the root. Each is then dropped from the tree.
    /// </summary>
    public static IEnumerable<Node> Closed(XmlReader reader, XmlSource source, Func<Node, bool> isWanted)
    {
        var buffer = new char[LongText.MostCharacters + 4];
        Node? open = null;
        Stack<int> keptBeforeOpen = [];
        var kept = 0;
        do
        {
            source.StartPiece();
            if (reader.NodeType == XmlNodeType.Element)
            {
                keptBeforeOpen.Push(kept);
                kept += reader.AttributeCount;
                open = Open(reader, open);
            }
            else if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && open is not null)
            {
                var piece = ReadText(reader, source, buffer);
                var isFull = open.Value?.Length > LongText.MostCharacters;
                open.Value = isFull ? open.Value : Fit(open.Value + piece);
            }

            kept++;
            if (kept > MostNodesKept || reader.Depth > DeepestNesting)
            {
                throw TooLarge((IXmlLineInfo)reader);
            }

            var closes = reader.NodeType == XmlNodeType.EndElement || reader.IsEmptyElement;
            if (open is null || !closes)
            {
                continue;
            }

            var closed = open;
            var keptBefore = keptBeforeOpen.Pop();
            closed.Value = Trimmed(closed.Value);
            open = closed.Parent;
            if (open is null || isWanted(closed))
            {
                yield return closed;
                kept = keptBefore;
                open?.RemoveLast();
            }
        } while (reader.Read());
    }

    private static string? Trimmed(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    private static string Fit(string text) => text.Length > LongText.MostCharacters ? LongText.Cut(text) : text;

    /// <summary>The start of the node's text: all of it, unless it is as long as an attachment.</summary>
    private static string ReadText(XmlReader reader, XmlSource source, char[] buffer)
    {
        var length = 0;
        while (length <= LongText.MostCharacters)
        {
            var read = reader.ReadValueChunk(buffer, length, buffer.Length - length);
            if (read == 0)
            {
                return new string(buffer, 0, length);
            }

            length += read;
        }

        var start = new string(buffer, 0, length);
        while (reader.ReadValueChunk(buffer, 0, buffer.Length) > 0)
        {
            source.StartPiece();
        }

        return start;
    }

    private static Node Open(XmlReader reader, Node? parent)
    {
        var element = new Node(reader.LocalName);
        while (reader.MoveToNextAttribute())
        {
            if (!Plumbing.Contains(reader.NamespaceURI))
            {
                element.Add(new Node($"@{reader.LocalName}", Trimmed(Fit(reader.Value))));
            }
        }

        reader.MoveToElement();
        parent?.Add(element);
        return element;
    }

    private static XmlException TooLarge(IXmlLineInfo position)
    {
        var cause = new InvalidDataException(
            $"The XML is nested more than {DeepestNesting} deep, or has a header or line of more than "
                + $"{MostNodesKept} nodes."
        );
        return new XmlException(cause.Message, cause, position.LineNumber, position.LinePosition);
    }
}
