namespace GearQuote.Formats.Sheets;

/// <summary>A sheet of a workbook, or a text file, in whichever format it was saved.</summary>
/// <param name="Rows">Those that are not empty, from the top.</param>
internal sealed record Sheet(string Name, List<SheetRow> Rows)
{
    public bool IsHidden { get; init; }

    public IReadOnlySet<int> HiddenColumns { get; init; } = new HashSet<int>();

    /// <summary>The text of its text boxes, and of comments on empty rows.</summary>
    public IReadOnlyList<string> FloatingTexts { get; init; } = [];

    /// <summary>What is printed at the top and the foot of its pages.</summary>
    public IReadOnlyList<string> Margins { get; init; } = [];

    /// <summary>Why the sheet may look other than it was read, if it may.</summary>
    public string? Doubt { get; init; }
}
