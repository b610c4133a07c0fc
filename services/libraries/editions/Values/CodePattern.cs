using System.Text.RegularExpressions;

namespace GearQuote.Editions.Values;

/// <summary>A regular expression of an edition, which must match the whole of a normalized code.</summary>
internal sealed class CodePattern
{
    /// <summary>No sound pattern comes near this. It keeps a faulty one from holding up every order.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2);

    /// <summary>Compiling a pattern costs as much as about this many matches gain by it.</summary>
    private const int MatchesBeforeCompiling = 2000;

    private volatile Regex regex;
    private int matches;

    /// <exception cref="ArgumentException">The text is not a regular expression.</exception>
    public CodePattern(string text) => regex = new Regex($@"^(?:{text})\z", RegexOptions.CultureInvariant, Patience);

    public bool HasGroup(string name) => regex.GroupNumberFromName(name) >= 0;

    public bool IsMatch(string code)
    {
        if (matches < MatchesBeforeCompiling && Interlocked.Increment(ref matches) == MatchesBeforeCompiling)
        {
            regex = new Regex(regex.ToString(), regex.Options | RegexOptions.Compiled, Patience);
        }

        try
        {
            return regex.IsMatch(code);
        }
        catch (RegexMatchTimeoutException)
        {
            return false;
        }
    }

    /// <summary>Null if the code does not match.</summary>
    public Match? Match(string code)
    {
        try
        {
            return IsMatch(code) ? regex.Match(code) : null;
        }
        catch (RegexMatchTimeoutException)
        {
            return null;
        }
    }
}
