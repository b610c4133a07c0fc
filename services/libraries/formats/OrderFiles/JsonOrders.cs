using GearQuote.Formats.Json;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.OrderFiles;

/// <summary>
/// JSON and JSON Lines. An object is an order as the API takes it, or one line with its customer and reference beside
/// it. Several may stand in a list, under <c>orders</c>, or one after the other.
/// </summary>
internal sealed class JsonOrders
{
    private readonly ReadFile file;
    private readonly RowGrouping grouping;

    private JsonOrders(string format, string? defaultCustomer)
    {
        file = new ReadFile(format);
        grouping = new RowGrouping(file, defaultCustomer);
    }

    /// <summary>A bracket alone may open a table's title.</summary>
    public static bool Claims(ReadOnlySpan<char> text)
    {
        if (!text.StartsWith('['))
        {
            return text.StartsWith('{');
        }

        var inside = text[1..].TrimStart();
        return inside.IsEmpty || inside[0] is '{' or '[' or ']';
    }

    public static ReadFile Read(ReadOnlyMemory<byte> bytes, string? defaultCustomer)
    {
        var (values, fault) = JsonSplitter.Split(bytes.Span);
        var isLines = fault is null ? values.Count > 1 : JsonSplitter.StartsAsLines(bytes);
        var reader = new JsonOrders(isLines ? "jsonl" : "json", defaultCustomer);
        if (fault is null)
        {
            foreach (var (range, line) in values)
            {
                reader.ReadValue(new JsonSlice(bytes[range]), isLines ? $"line {line}" : null);
            }
        }
        else if (isLines)
        {
            reader.ReadLineByLine(bytes);
        }
        else
        {
            reader.file.With(
                $"line {fault.LineNumber + 1}, column {fault.BytePositionInLine + 1}",
                "The JSON is cut short, is not well formed, or is nested too deeply. Nothing was read."
            );
        }

        reader.grouping.Finish();
        return reader.file.IsEmpty ? reader.file.With("file", "The file holds no order.") : reader.file;
    }

    /// <summary>
    /// A line that is not JSON may be an order of its own, which the problem reports, or a line of its neighbours'
    /// order.
    /// </summary>
    private void ReadLineByLine(ReadOnlyMemory<byte> bytes)
    {
        foreach (var (number, text) in JsonSplitter.LinesOf(bytes))
        {
            var (values, fault) = JsonSplitter.Split(text.Span);
            if (fault is null && values.Count == 1)
            {
                ReadValue(new JsonSlice(text[values[0].Range]), $"line {number}");
            }
            else
            {
                var line = new ReadLine($"line {number}");
                line.Refuse("The line is not one well-formed JSON value.");
                grouping.Add(null, null, line);
            }
        }
    }

    private void ReadValue(JsonSlice root, string? location)
    {
        var list = root.IsObject && root.Parts().Take(2).ToList() is [("orders", var orders)] ? orders : root;
        if (!list.IsList)
        {
            ReadEntry(root, location ?? "order 1");
            return;
        }

        foreach (var (index, (_, entry)) in list.Parts().Index())
        {
            ReadEntry(entry, location is null ? $"entry {index + 1}" : $"{location}, entry {index + 1}");
        }
    }

    private void ReadEntry(JsonSlice json, string location)
    {
        if (!json.IsObject)
        {
            file.With(location, "An order must be a JSON object.");
            return;
        }

        var entry = new JsonEntry(json);
        if (entry.IsLine)
        {
            ReadSingleLine(entry, location);
            return;
        }

        var order = entry.ReadOrder(location);
        foreach (var line in entry.Lines())
        {
            file.Count();
            order.Lines.Add(line.ReadLine($"{location}, line {order.Lines.Count + 1}", hasHeader: false));
        }

        if (entry.HasUnreadableCustomer)
        {
            file.With(location, "The order was not imported. Its customer must be a text.");
        }
        else
        {
            file.Add(order);
        }
    }

    private void ReadSingleLine(JsonEntry entry, string location)
    {
        var line = entry.ReadLine(location, hasHeader: true);
        var reference = entry.HasUnreadableCustomer ? null : entry.Text("reference");
        if (grouping.Add(entry.Text("customer"), reference, line) is { } order)
        {
            entry.AddParties(order);
        }
    }
}
