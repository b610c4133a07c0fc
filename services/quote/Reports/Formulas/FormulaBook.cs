using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>The formulas of one sizing method, as they stand for one product.</summary>
internal abstract class FormulaBook(Product product, SizingResult sizing)
{
    protected const string Rms = "√(Σ(t · M²) / Σ(t))";
    protected const string Utmost = "max(Mp; Me)";

    /// <summary>What every method reads from the motion.</summary>
    public static IReadOnlyList<Term> OfMotion { get; } =
    [
        new("t", "Time of a phase", "s"),
        new("n", "Output speed in a phase", "rpm"),
        new("M", "Output torque in a phase", "Nm"),
        new("a", "Acceleration of the output in a phase", "rpm/s"),
        new("Fr", "Radial force in a phase", "N"),
        new("Fa", "Axial force in a phase", "N"),
        new("nmax", "Highest output speed, or a higher one that was stated", "rpm"),
        new("Mp", "Highest torque of the phases, or a higher peak or brake load that was stated", "Nm"),
        new("Me", "Torque of an emergency stop, if there is one", "Nm"),
        new("Ms", "Highest torque, leaving out brief peaks", "Nm"),
        new("Lreq", "Required life", "h"),
    ];

    protected Product Product => product;

    protected SizingResult Sizing => sizing;

    /// <summary>The symbols of its own formulas. They come before those of the motion.</summary>
    public abstract IReadOnlyList<Term> Terms { get; }

    /// <summary>Null for a rule that is not of this method.</summary>
    public abstract Formula? Of(LoadCheck check);

    public IEnumerable<Term> TermsIn(Formula formula)
    {
        Term[] known = [.. Terms, new("i", "Ratio", "", Product.Number("i")), .. OfMotion];
        return formula.Symbols.Select(symbol => Array.Find(known, term => term.Symbol == symbol)).OfType<Term>();
    }

    protected static string CubicMean(string quantity) => $"∛(Σ(|n| · t · {quantity}³) / Σ(|n| · t))";

    protected Term Figure(string symbol, string meaning, string unit, string? field = null) =>
        new(symbol, meaning, unit, Product.Number(field ?? symbol));

    protected LoadCheck? Find(string rule) => Sizing.Checks.FirstOrDefault(check => check.Rule == rule);
}
