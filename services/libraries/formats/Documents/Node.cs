namespace GearQuote.Formats.Documents;

/// <summary>
/// An element, attribute, segment or field of a document. It remembers whether a reader has taken its value, so that
/// the <see cref="Ledger"/> can account for the rest. An attribute is a child whose name starts with <c>@</c>.
/// </summary>
internal sealed class Node(string name, string? value = null)
{
    private List<Node>? children;

    public string Name { get; } = name;

    /// <summary>Trimmed; null if there is none.</summary>
    public string? Value { get; set; } = value;

    /// <summary>The code that says what a segment of this name stands for.</summary>
    public string? Qualifier { get; set; }

    public Node? Parent { get; private set; }

    public IReadOnlyList<Node> Children => children ?? (IReadOnlyList<Node>)[];

    /// <summary>Whether a reader has looked into it.</summary>
    public bool IsEntered { get; set; }

    public bool IsTaken { get; set; }

    public Node Add(Node child)
    {
        child.Parent = this;
        children ??= [];
        children.Add(child);
        return child;
    }

    public void RemoveLast() => children!.RemoveAt(children.Count - 1);

    /// <summary>The first child of this name. That does not count as looking into it.</summary>
    public Node? Find(string childName)
    {
        for (var index = 0; index < children?.Count; index++)
        {
            if (children[index].Name == childName)
            {
                return children[index];
            }
        }

        return null;
    }
}
