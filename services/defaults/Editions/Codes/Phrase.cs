namespace GearQuote.Defaults.Editions;

/// <summary>Words after a code that set options.</summary>
/// <param name="Text">The words, without the value.</param>
/// <param name="Takes">The option whose value follows the words, if one does.</param>
/// <param name="Sets">The options that the words alone set.</param>
internal sealed record Phrase(string Text, Choice? Takes, IReadOnlyList<(Choice Option, Cell Value)> Sets)
{
    public string Words { get; } = CodeText.Words(Text);
}
