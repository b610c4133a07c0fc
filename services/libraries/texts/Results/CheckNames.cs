namespace GearQuote.Texts.Results;

internal static class CheckNames
{
    /// <summary>The English name: <c>radial-force</c> becomes "Radial force".</summary>
    public static string Of(string rule) =>
        rule.Length == 0 ? "" : char.ToUpperInvariant(rule[0]) + rule[1..].Replace('-', ' ');
}
