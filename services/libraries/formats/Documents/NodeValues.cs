using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>Takes values from nodes, any of which may be absent. What is taken counts as used.</summary>
internal static class NodeValues
{
    public static Node? Child(this Node? node, params ReadOnlySpan<string> path)
    {
        node?.IsEntered = true;
        foreach (var name in path)
        {
            node = node?.Find(name);
            node?.IsEntered = true;
        }

        return node;
    }

    public static string? Text(this Node? node, params ReadOnlySpan<string> path)
    {
        var found = node.Child(path);
        found?.IsTaken = true;
        return found?.Value;
    }

    /// <summary>The value, which stays to be accounted for.</summary>
    public static string? Peek(this Node? node, params ReadOnlySpan<string> path)
    {
        foreach (var name in path)
        {
            node = node?.Find(name);
        }

        return node?.Value;
    }

    public static IEnumerable<Node> All(this Node? node, string name)
    {
        node?.IsEntered = true;
        return node?.Find(name) is null ? [] : node.Children.Where(child => child.Name == name);
    }

    /// <summary>The values of all children of this name, each on a line.</summary>
    public static string? Texts(this Node? node, string name) =>
        Addresses.Lines([.. node.All(name).Select(child => child.Text())]);

    /// <summary>
    /// A child that may occur once only. A second one would be dropped, so it is a fault of the line.
    /// </summary>
    public static Node? Only(this Node? node, string name, ReadLine line)
    {
        if (node.All(name).Skip(1).Any())
        {
            line.Refuse($"The line has more than one {name}.");
        }

        return node.Child(name);
    }

    /// <summary>A value with the attribute that names its list.</summary>
    public static PartyId? Id(this Node? node, string schemeAttribute) =>
        PartyId.Of(node.Text(), node.Text(schemeAttribute));
}
