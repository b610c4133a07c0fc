using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using GearQuote.Contracts;

namespace GearQuote.Orders.Changes;

/// <summary>A value that one revision has and the next has not, or has otherwise.</summary>
/// <param name="Line">Counted from 1, in the later revision; for a line that was removed, in the earlier.</param>
/// <param name="Field">
/// Its path, such as <c>shipTo.city</c>, or <c>line</c> for a line that was added or removed.
/// </param>
internal sealed record Change(int? Line, string Field, string? Before, string? After);

/// <summary>What was said differently in two revisions, and what that did to the price.</summary>
internal static class RevisionChanges
{
    public static IEnumerable<Change> Between(Order earlier, Order later)
    {
        var ofLines = LinePairs.Of(earlier.Lines, later.Lines).SelectMany(pair => OfLine(earlier, later, pair));
        return Compare(line: null, FieldsOf(earlier), FieldsOf(later)).Concat(ofLines);
    }

    private static IEnumerable<Change> OfLine(Order earlier, Order later, LinePair pair)
    {
        if (pair is { Earlier: { } before, Later: { } after })
        {
            return Compare(after + 1, FieldsOf(earlier, before), FieldsOf(later, after));
        }

        return
        [
            new Change((pair.Later ?? pair.Earlier) + 1, "line", Name(earlier, pair.Earlier), Name(later, pair.Later)),
        ];
    }

    private static string? Name(Order order, int? index) =>
        index is { } at
            ? FormattableString.Invariant($"{order.Lines[at].Quantity} × {order.Lines[at].TypeCode}")
            : null;

    private static IEnumerable<Change> Compare(int? line, Fields before, Fields after) =>
        from field in before.Keys.Union(after.Keys)
        let change = new Change(line, field, before.GetValueOrDefault(field), after.GetValueOrDefault(field))
        where change.Before != change.After
        select change;

    private static Fields FieldsOf(Order order)
    {
        var said = new OrderRequest
        {
            Customer = "",
            Reference = "",
            Currency = order.Currency,
            Lines = [],
        };
        var fields = new Fields(order.CopyParticularsTo(said));
        fields.Note("catalogVersion", order.CatalogVersion);
        fields.Note("quote.total", order.Quote?.Total);
        return fields;
    }

    private static Fields FieldsOf(Order order, int index)
    {
        var fields = new Fields(order.Lines[index].ToRequest());
        fields.Note("discount", order.Discounts?.FirstOrDefault(discount => discount.Line == index + 1)?.Percent);
        fields.Note("unitPrice", order.Quote?.Lines.ElementAtOrDefault(index)?.UnitPrice);
        return fields;
    }

    /// <summary>Each plain value of a record by its path, so a field that is added later is compared too.</summary>
    private sealed class Fields : OrderedDictionary<string, string>
    {
        public Fields(object record) => Gather("", JsonSerializer.SerializeToNode(record, ContractJson.Options));

        public void Note(string path, object? value)
        {
            if (value is not null)
            {
                this[path] = Convert.ToString(value, CultureInfo.InvariantCulture)!;
            }
        }

        private void Gather(string path, JsonNode? node)
        {
            switch (node)
            {
                case JsonObject fields:
                    foreach (var (name, value) in fields)
                    {
                        Gather(path.Length == 0 ? name : $"{path}.{name}", value);
                    }

                    break;
                case JsonArray items:
                    foreach (var (index, item) in items.Index())
                    {
                        Gather($"{path}[{index}]", item);
                    }

                    break;
                default:
                    Note(path, node);
                    break;
            }
        }
    }
}
