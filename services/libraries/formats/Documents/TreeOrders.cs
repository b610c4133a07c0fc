using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>Takes each order's lines and then its header, as their elements close, and accounts for the rest.</summary>
internal sealed class TreeOrders(TreeFormat format, ReadFile file)
{
    private const int MostStraysNamed = 20;

    private Ledger ledger = new();
    private int number = 1;

    public ReadOrder Current { get; private set; } = WholeOrders.Start("order 1");

    public void TakeLine(Node element)
    {
        file.Count();
        var line = new ReadLine($"{Current.Location}, line {Current.Lines.Count + 1}");
        format.ReadLine(element, line);
        ledger.AccountWithin(element, format.OfLine, line);
        Current.Lines.Add(line);
    }

    public void TakeHeader(Node element)
    {
        if (format.ReadHeader(element, Current) is { } reason)
        {
            file.With(Current.Location, reason);
        }
        else
        {
            ledger.AccountWithin(element, format.OfHeader, Current);
            WholeOrders.Finish(Current, file);
        }

        number++;
        ledger = new Ledger();
        Current = WholeOrders.Start($"order {number}");
    }

    /// <summary>
    /// Takes a root that is no order. What else stands in it may be a part of the orders, and holds them. It is never
    /// quoted, since it may be a secret.
    /// </summary>
    public void TakeWrapping(Node root)
    {
        if (Current.Lines.Count > 0)
        {
            var message = $"{Current.Lines.Count} lines stand outside any order, and were not imported.";
            file.With("file", message);
            file.Orders.ForEach(order => order.Refuse(message));
        }

        var strays = StraysIn(root).Distinct().Take(MostStraysNamed).Select(Quantities.Quote).ToList();
        if (file.IsEmpty)
        {
            var content = strays.Find(name => !name.StartsWith("\"@", StringComparison.Ordinal));
            file.With(
                "file",
                content is null
                    ? $"The document has no {format.Orders[0]}, so it is not an order."
                    : $"The document holds {content}, which is not an order."
            );
        }

        foreach (var order in strays.Count > 0 ? file.Orders : [])
        {
            order.Hold($"Beside its orders the file holds what is not understood: {string.Join(", ", strays)}.");
        }
    }

    private IEnumerable<string> StraysIn(Node wrapper)
    {
        foreach (var child in wrapper.Children.Where(child => !child.IsTaken))
        {
            var isWholeKnown = format.Wrapping.Contains(child.Name);
            var isWrapper = format.Wrapping.Contains($"{child.Name}/");
            if (!isWholeKnown && !isWrapper)
            {
                yield return child.Name;
            }

            foreach (var name in isWrapper ? StraysIn(child) : [])
            {
                yield return name;
            }
        }
    }
}
