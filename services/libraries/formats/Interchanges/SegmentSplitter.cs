using System.Text;
using GearQuote.Formats.Documents;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Interchanges;

/// <summary>
/// Splits an interchange into segments. Line breaks are not data, since senders wrap long files at any place. Text
/// after the last terminator is a segment too.
/// </summary>
internal sealed class SegmentSplitter(TextReader text, Separators marks)
{
    /// <summary>No segment of the standards comes near this many values; further ones are passed over.</summary>
    private const int MostValues = 200;

    /// <summary>Twenty for each of the most lines that a file can have.</summary>
    private const int MostSegments = 5_000_000;

    private readonly HeapGuard guard = new();
    private readonly StringBuilder value = new();

    public static IEnumerable<Segment> Split(EncodedText interchange, Separators marks)
    {
        using var text = interchange.OpenTrimmed();
        text.ReadBlock(new char[marks.AdviceLength]);
        var splitter = new SegmentSplitter(text, marks);
        var number = 0;
        while (text.Peek() >= 0)
        {
            if (text.Peek() == marks.Terminator)
            {
                text.Read();
                continue;
            }

            if (number == MostSegments)
            {
                throw new UnreadableFileException($"The file has more than {MostSegments} segments. Split it.");
            }

            var node = splitter.ReadSegment();
            if (node.Name is not ("" or "\u001A") || node.Children.Count > 0)
            {
                number++;
                yield return new Segment(number, node);
            }
        }
    }

    private Node ReadSegment()
    {
        var mark = ReadValue();
        var node = new Node(TakeValue() ?? "");
        var element = 0;
        var component = 0;
        while (mark != marks.Terminator)
        {
            element += mark == marks.Element ? 1 : 0;
            component = mark == marks.Element ? 0 : component + 1;
            mark = ReadValue();
            if (node.Children.Count < MostValues && TakeValue() is { } content)
            {
                node.Add(new Node(Segment.NameOf(element, component), content));
            }
        }

        return node;
    }

    private string? TakeValue()
    {
        if (value.Length == 0)
        {
            return null;
        }

        guard.Check();
        var whole = value.Length > LongText.MostCharacters ? LongText.Cut(value.ToString()) : value.ToString();
        return string.IsNullOrWhiteSpace(whole) ? null : whole.Trim();
    }

    /// <summary>Reads up to the next separator, and returns that. The end of the text counts as a terminator.</summary>
    private char ReadValue()
    {
        value.Clear();
        var isReleased = false;
        for (var next = text.Read(); next >= 0; next = text.Read())
        {
            var character = next == '\r' ? '\n' : (char)next;
            if (character == '\n' && character != marks.Terminator)
            {
                continue;
            }

            if (isReleased)
            {
                Keep(character);
                isReleased = false;
            }
            else if (character == marks.Release)
            {
                isReleased = true;
            }
            else if (character == marks.Component || character == marks.Element || character == marks.Terminator)
            {
                return character;
            }
            else
            {
                Keep(character);
            }
        }

        return marks.Terminator;
    }

    private void Keep(char character)
    {
        if (value.Length <= LongText.MostCharacters)
        {
            value.Append(character);
        }
    }
}
