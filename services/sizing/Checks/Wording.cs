using System.Runtime.CompilerServices;

namespace GearQuote.Sizing.Checks;

/// <summary>A finding's message, which is only put together if the checklist explains.</summary>
[InterpolatedStringHandler]
internal ref struct Wording
{
    private DefaultInterpolatedStringHandler text;

    public Wording(int literalLength, int formattedCount, Checklist checks, out bool isWanted)
    {
        isWanted = checks.Explains;
        text = isWanted ? new DefaultInterpolatedStringHandler(literalLength, formattedCount) : default;
    }

    public void AppendLiteral(string literal) => text.AppendLiteral(literal);

    public void AppendFormatted(string value) => text.AppendLiteral(value);

    public void AppendFormatted(double value) => text.AppendLiteral(Checklist.Format(value));

    public string Text() => text.ToStringAndClear();
}
