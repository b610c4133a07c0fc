using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>A format whose orders and lines are elements of a tree.</summary>
internal sealed record TreeFormat
{
    public required string Name { get; init; }

    /// <summary>The names of an order's element.</summary>
    public required string[] Orders { get; init; }

    public required string[] Lines { get; init; }

    public required Action<Node, ReadLine> ReadLine { get; init; }

    /// <summary>
    /// Reads an order's element, from which the lines are already taken. Returns why it is not read, if it is no order.
    /// </summary>
    public required Func<Node, ReadOrder, string?> ReadHeader { get; init; }

    public required UnreadRules OfLine { get; init; }

    public required UnreadRules OfHeader { get; init; }

    /// <summary>What may stand around the orders. A name that ends in a slash is looked into.</summary>
    public string[] Wrapping { get; init; } = [];

    public bool IsLine(Node node) => Lines.Contains(node.Name);

    public bool IsOrder(Node node) => Orders.Contains(node.Name) && !LiesInOrder(node);

    private bool LiesInOrder(Node node) =>
        node.Parent is not null && (Orders.Contains(node.Parent.Name) || LiesInOrder(node.Parent));
}
