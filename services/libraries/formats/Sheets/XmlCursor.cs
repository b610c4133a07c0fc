using System.Globalization;
using System.Xml;
using GearQuote.Formats.Limits;

namespace GearQuote.Formats.Sheets;

/// <summary>
/// Walks a workbook's XML forwards, by local names. An element is entered for its level, and that level is then asked
/// for what it holds until the answer is false. No DTD is read and no entity resolved.
/// </summary>
internal sealed class XmlCursor : IDisposable
{
    private const int MostDepth = 64;
    private const int EmptyElement = -1;

    private readonly TextReader text;
    private readonly XmlSource source;
    private readonly XmlReader reader;
    private char[] buffer = new char[1024];

    /// <summary>Stands at the root element.</summary>
    public XmlCursor(TextReader text)
    {
        this.text = text;
        source = new XmlSource(text);
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            NameTable = new XmlNames(),
        };
        reader = XmlReader.Create(source, settings);
        reader.MoveToContent();
    }

    public string Name => reader.LocalName;

    public bool IsElement => reader.NodeType == XmlNodeType.Element;

    public bool IsText => reader.NodeType is not (XmlNodeType.Element or XmlNodeType.EndElement);

    public int Enter() => reader.IsEmptyElement ? EmptyElement : reader.Depth;

    /// <summary>Moves to the next node of any kind within the level.</summary>
    public bool NextNode(int level)
    {
        if (level == EmptyElement)
        {
            return false;
        }

        source.StartPiece();
        var hasMore = reader.Read();
        if (reader.Depth > MostDepth)
        {
            throw new UnreadableFileException($"The workbook's XML nests more than {MostDepth} deep.");
        }

        return hasMore && reader.Depth > level;
    }

    /// <summary>Moves to the next element within the level, however deep it lies.</summary>
    public bool NextElement(int level)
    {
        while (NextNode(level))
        {
            if (IsElement)
            {
                return true;
            }
        }

        return false;
    }

    public bool NextChild(int level)
    {
        while (NextElement(level))
        {
            if (reader.Depth == level + 1)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Of several with this local name, the last.</summary>
    public string? Attribute(string name)
    {
        string? value = null;
        while (reader.MoveToNextAttribute())
        {
            if (reader.LocalName == name)
            {
                value = reader.Value;
            }
        }

        reader.MoveToElement();
        return value;
    }

    /// <summary>One that has no prefix, which is far quicker to find.</summary>
    public string? PlainAttribute(string name) => reader.GetAttribute(name);

    public bool IsSet(string attribute) => Attribute(attribute) is "1" or "true";

    public bool IsZero(string attribute) => ShownValues.Parse(Attribute(attribute)) == 0;

    /// <summary>An attribute that counts or numbers something. It is small enough to be added to another.</summary>
    public int? Count(string attribute) => CountOf(Attribute(attribute));

    public static int? CountOf(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count)
            ? Math.Min(count, 1 << 28)
            : null;

    /// <summary>The text node at the cursor. It is valid until the next text is read.</summary>
    public ReadOnlySpan<char> Text()
    {
        var length = Fill(0);
        return buffer.AsSpan(0, length);
    }

    /// <summary>All text within the element at the cursor. It is valid until the next text is read.</summary>
    public ReadOnlySpan<char> Content()
    {
        var level = Enter();
        var length = 0;
        while (NextNode(level))
        {
            if (IsText)
            {
                length = Fill(length);
            }
        }

        return buffer.AsSpan(0, length);
    }

    public void Dispose()
    {
        reader.Dispose();
        source.Dispose();
        text.Dispose();
    }

    /// <summary>Appends the text node to what the buffer holds, and returns the new length.</summary>
    private int Fill(int length)
    {
        while (true)
        {
            if (buffer.Length - length < 2)
            {
                Grow();
            }

            var read = reader.ReadValueChunk(buffer, length, buffer.Length - length);
            if (read == 0)
            {
                return length;
            }

            length += read;
        }
    }

    private void Grow()
    {
        if (buffer.Length > 8 * LongText.MostCharacters)
        {
            throw new UnreadableFileException("The workbook has a value that is far longer than a cell can be.");
        }

        Array.Resize(ref buffer, 2 * buffer.Length);
    }
}
