using GearQuote.Formats.Documents;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Idocs;

/// <summary>
/// IDocs as SAP's file port writes them since release 4: a control record, then a record for each segment. They are
/// put into the tree that the XML form has, and read as that.
/// </summary>
internal sealed class FlatIdocs
{
    private const string Control = "EDI_DC40";
    private const int NameWidth = 30;
    private const int NumberStart = 49;
    private const int NumberWidth = 6;
    private const int DataStart = 63;
    private const int LongestRecord = 1100;
    private const int MostSegmentsKept = 10_000;
    private const int MostRecords = 5_000_000;

    private readonly ReadFile file = new(IdocOrders.Format.Name);
    private readonly HeapGuard guard = new();
    private readonly TreeOrders orders;
    private Node? idoc;
    private Node? item;
    private int? lastNumber;

    private FlatIdocs() => orders = new TreeOrders(IdocOrders.Format, file);

    public static bool Claims(ReadOnlySpan<char> text) => text.StartsWith(Control);

    public static ReadFile Read(EncodedText text)
    {
        var reader = new FlatIdocs();
        using var characters = text.OpenTrimmed();
        var buffer = new char[LongestRecord];
        for (var count = 1; characters.Peek() >= 0; count++)
        {
            if (count > MostRecords)
            {
                throw new UnreadableFileException($"The file has more than {MostRecords} segments. Split it.");
            }

            var length = ReadRecord(characters, buffer);
            reader.Take(buffer.AsSpan(0, length));
        }

        reader.EndIdoc();
        return reader.file;
    }

    private static int ReadRecord(TextReader text, char[] buffer)
    {
        var length = 0;
        for (var next = text.Read(); next is >= 0 and not ('\r' or '\n'); next = text.Read())
        {
            if (length == buffer.Length && next != ' ')
            {
                throw new UnreadableFileException(
                    $"The IDoc has a record of more than {LongestRecord} characters. Each must be on a line of its own."
                );
            }

            if (length < buffer.Length)
            {
                buffer[length] = (char)next;
                length++;
            }
        }

        return length;
    }

    /// <summary>A record has the name of its segment's definition: E2EDK01005 is version 5 of E1EDK01.</summary>
    private static string SegmentOf(string definition)
    {
        if (!definition.StartsWith("E2", StringComparison.Ordinal))
        {
            return definition;
        }

        var hasVersion = definition.Length >= 10 && !definition.AsSpan()[^3..].ContainsAnyExceptInRange('0', '9');
        return $"E1{(hasVersion ? definition[2..^3] : definition[2..])}";
    }

    private void Take(ReadOnlySpan<char> record)
    {
        guard.Check();
        if (record.IsWhiteSpace() || record is "\u001A")
        {
            return;
        }

        if (record.StartsWith(Control))
        {
            EndIdoc();
            idoc = new Node("IDOC");
            idoc.Add(FlatLayouts.Read(Control, record));
            return;
        }

        var name = SegmentOf(record[..Math.Min(NameWidth, record.Length)].Trim().ToString());
        CheckNumber(record);
        Place(FlatLayouts.Read(name, record[Math.Min(DataStart, record.Length)..]));
    }

    /// <summary>An IDoc has no trailer, so only its segments' numbers can show a loss.</summary>
    private void CheckNumber(ReadOnlySpan<char> record)
    {
        var isWhole = record.Length >= NumberStart + NumberWidth;
        var number = isWhole ? Quantities.ReadWhole(record.Slice(NumberStart, NumberWidth).ToString()) : null;
        if (number > lastNumber + 1 && orders.Current.Problems.Count == 0)
        {
            orders.Current.Refuse($"Segment {number} follows segment {lastNumber}. Some were lost.");
        }

        lastNumber = number;
    }

    private void Place(Node segment)
    {
        var isOfHeader = segment.Name.StartsWith("E1EDK", StringComparison.Ordinal) || segment.Name == "E1EDS01";
        if (isOfHeader || IdocOrders.Format.IsLine(segment))
        {
            EndItem();
            item = isOfHeader ? null : segment;
            if (item is not null)
            {
                return;
            }
        }

        var parent = item ?? idoc!;
        var last = parent.Children.Count > 0 ? parent.Children[^1] : null;
        var isBelowLast =
            (last?.Name, segment.Name)
            is
                ("E1EDKT1", "E1EDKT2")
                or
                ("E1EDPT1", "E1EDPT2")
                or
                ("E1EDKA1", "E1EDKA3")
                or
                ("E1EDPA1", "E1EDPA3");
        parent = isBelowLast ? last! : parent;
        if (parent.Children.Count >= MostSegmentsKept)
        {
            throw new UnreadableFileException($"An IDoc's header or item has more than {MostSegmentsKept} segments.");
        }

        parent.Add(segment);
    }

    private void EndItem()
    {
        if (item is not null)
        {
            orders.TakeLine(item);
        }

        item = null;
    }

    private void EndIdoc()
    {
        EndItem();
        if (idoc is not null)
        {
            orders.TakeHeader(idoc);
        }

        lastNumber = null;
    }
}
