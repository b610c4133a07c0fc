using System.Text.RegularExpressions;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>
/// A load check in symbols. Sizing does not run these; a test works each out, and compares it with what sizing found.
/// </summary>
/// <param name="Limit">
/// One expression, or the lower and the upper bound on both sides of "…". A bound may be left out.
/// </param>
/// <param name="Where">Definitions such as <c>n1 = n · i</c>.</param>
internal sealed partial record Formula(string Actual, string Limit, params string[] Where)
{
    /// <summary>In the order of their first use. The names of functions are among them.</summary>
    public IEnumerable<string> Symbols =>
        SymbolShape().Matches(string.Join(' ', [Actual, Limit, .. Where])).Select(match => match.Value).Distinct();

    [GeneratedRegex("[A-Za-zημλ][A-Za-z0-9]*(?:,[a-z]+)?")]
    private static partial Regex SymbolShape();
}

/// <summary>A symbol of a formula: what it means, in English, and its value where the report knows it.</summary>
internal sealed record Term(string Symbol, string Meaning, string Unit = "", double? Value = null);
