using System.Xml;
using System.Xml.Linq;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderFiles;

/// <summary>How one XML format names its orders and lines. Elements are known by their local names.</summary>
/// <param name="ReadHeader">Reads an order's element, from which the lines are already taken.</param>
internal sealed record XmlFormat(
    string Name,
    string[] Roots,
    string Order,
    string Line,
    Action<XElement, ReadLine> ReadLine,
    Action<XElement, ReadOrder, ReadFile> ReadHeader
);

/// <summary>
/// Streams an XML file, keeping one line and one header in memory at a time. No DTD is read and no entity resolved, and
/// no message quotes the file's markup, which may hold a shared secret.
/// </summary>
internal static class XmlOrders
{
    private static readonly XmlFormat[] Formats =
    [
        UblOrders.Format,
        IdocOrders.Format,
        CxmlOrders.Format,
        OpenTransOrders.Format,
    ];

    public static ReadFile Read(EncodedText text)
    {
        var file = new ReadFile("xml");
        try
        {
            using var characters = text.OpenTrimmed();
            using var source = new XmlSource(characters);
            using var reader = XmlReader.Create(source, Settings());
            reader.MoveToContent();
            var format = Array.Find(Formats, known => known.Roots.Any(root => IsRoot(reader.LocalName, root)));
            if (format is null)
            {
                return file.With(
                    "file",
                    $"An XML document named {Quantities.Quote(reader.LocalName)} is not an order. "
                        + "UBL Order, IDoc ORDERS, cXML and openTRANS ORDER are read."
                );
            }

            file = new ReadFile(format.Name);
            ReadOrders(XmlElements.Closed(reader, source, closed => IsLineOrOrder(closed, format)), format, file);
            return file.IsEmpty
                ? file.With("file", $"The document has no {format.Order}, so it is not an order.")
                : file;
        }
        catch (XmlException fault)
        {
            var cause = fault.InnerException?.Message
                ?? "The XML is cut short, is not well formed, or uses an entity, which is never resolved.";
            return file.With(
                $"line {fault.LineNumber}, column {fault.LinePosition}",
                $"{cause} Nothing from here on was read, nor the order that this is in."
            );
        }
    }

    private static XmlReaderSettings Settings() =>
        new()
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            NameTable = new XmlNames(),
            IgnoreComments = true,
            IgnoreProcessingInstructions = true,
            IgnoreWhitespace = true,
        };

    private static bool IsRoot(string name, string root) =>
        root.EndsWith('*') ? name.StartsWith(root[..^1], StringComparison.Ordinal) : name == root;

    private static void ReadOrders(IEnumerable<XElement> linesAndOrders, XmlFormat format, ReadFile file)
    {
        var number = 1;
        var order = new ReadOrder($"order {number}");
        foreach (var element in linesAndOrders)
        {
            if (element.Name == format.Line)
            {
                file.Count();
                var line = new ReadLine($"{order.Location}, line {order.Lines.Count + 1}");
                format.ReadLine(element, line);
                order.Lines.Add(line);
            }
            else
            {
                format.ReadHeader(element, order, file);
                number++;
                order = new ReadOrder($"order {number}");
            }
        }

        if (order.Lines.Count > 0)
        {
            file.With("file", $"{order.Lines.Count} lines stand outside any {format.Order}, and were not imported.");
        }
    }

    private static bool IsLineOrOrder(XElement element, XmlFormat format) =>
        element.Name == format.Line || (element.Name == format.Order && !element.Ancestors(format.Order).Any());
}
