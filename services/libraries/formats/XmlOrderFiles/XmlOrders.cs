using System.Xml;
using GearQuote.Formats.Documents;
using GearQuote.Formats.Idocs;
using GearQuote.Formats.Limits;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.XmlOrderFiles;

/// <summary>
/// Streams an XML file, keeping one line and one header in memory at a time. No DTD is read and no entity resolved, and
/// no message quotes the file's markup, which may hold a shared secret.
/// </summary>
internal static class XmlOrders
{
    public static ReadFile Read(EncodedText text)
    {
        var file = new ReadFile("xml");
        try
        {
            using var characters = text.OpenTrimmed();
            using var source = new XmlSource(characters);
            using var reader = XmlReader.Create(source, Settings());
            reader.MoveToContent();
            var format = FormatOf(reader.LocalName);
            if (format is null)
            {
                return file.With(
                    "file",
                    $"An XML document named {Quantities.Quote(reader.LocalName)} is not an order that is read here. "
                        + "UBL, IDoc ORDERS, cXML, openTRANS ORDER and Order-X are read."
                );
            }

            file = new ReadFile(format.Name);
            Read(XmlNodes.Closed(reader, source, node => format.IsLine(node) || format.IsOrder(node)), format, file);
            return file;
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

    private static TreeFormat? FormatOf(string root) =>
        root switch
        {
            "StandardBusinessDocument" => UblOrders.Format,
            "cXML" => CxmlOrders.Format,
            "ORDER" => OpenTransOrders.Format,
            OrderXOrders.Root => OrderXOrders.Format,
            _ when UblOrders.Format.Orders.Contains(root) => UblOrders.Format,
            _ when root.StartsWith("ORDERS0", StringComparison.Ordinal) => IdocOrders.Format,
            _ => null,
        };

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

    private static void Read(IEnumerable<Node> closed, TreeFormat format, ReadFile file)
    {
        var orders = new TreeOrders(format, file);
        foreach (var element in closed)
        {
            if (format.IsLine(element))
            {
                orders.TakeLine(element);
            }
            else if (format.IsOrder(element))
            {
                orders.TakeHeader(element);
            }
            else
            {
                orders.TakeWrapping(element);
            }
        }
    }
}
