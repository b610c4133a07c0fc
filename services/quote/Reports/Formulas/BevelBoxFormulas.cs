using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>Nozag's checks of its two kinds of bevel gearbox.</summary>
internal sealed class BevelBoxFormulas(Product product, SizingResult sizing) : FormulaBook(product, sizing)
{
    public override IReadOnlyList<Term> Terms =>
        [
            new("M2", "Tabled torque at the highest input speed; between two speeds, the lower torque", "Nm"),
            new("kr", "Factor for running one way only, and otherwise 1"),
            new("kz", "3 above 120 starts an hour, and otherwise 1"),
            new("H", "Factor for the hours a day"),
            new("L", "Factor for the required life"),
            new("F", "Factor for starts and shocks"),
            Figure("n1max", "Highest input speed", "rpm"),
            new("Ps", "Highest output power, leaving out brief peaks", "kW"),
            Figure("η", "Efficiency", "", "efficiency"),
            Figure("Pt", "Thermal power", "kW"),
            new("T", "Factor for the ambient temperature"),
            new("ED", "Factor for the duty"),
            new("Mt", "Torque that the through shaft passes on", "Nm"),
            Figure("Mt,max", "Through torque", "Nm", "throughTorqueNm"),
            new("Fr1", "Stated radial force at the input", "N"),
            new("Fa1", "Stated axial force at the input", "N"),
            Figure("FR1", "Radial force at the input", "N"),
            Figure("FA1", "Axial force at the input", "N"),
            Figure("FR2", "Radial force", "N"),
            Figure("FA2", "Axial force", "N"),
            Figure("Lh", "Design life", "h", "designLifeHours"),
        ];

    private string PeakLimit => Find("corrected-torque") is null ? "M2" : "kr · M2 / min(1; H · L · F)";

    public override Formula? Of(LoadCheck check) =>
        check.Rule switch
        {
            "corrected-torque" => new("Ms · H · L · F", "kr · M2"),
            "rated-torque" => new("Ms", "M2 / kz"),
            "max-input-speed" => new("nmax · i", "n1max"),
            "peak-torque" => new("Mp", PeakLimit),
            "emergency-stop-torque" => new("Me", PeakLimit),
            "thermal-power" => new("Ps / η", "Pt · T · ED"),
            "through-torque" => new("Mt", "Mt,max"),
            "shaft-torque" => new(Utmost, "Mt,max"),
            "radial-force" => new("max(|Fr|)", "FR2"),
            "axial-force" => new("max(|Fa|)", "FA2"),
            "input-radial-force" => new("Fr1", "FR1"),
            "input-axial-force" => new("Fa1", "FA1"),
            "life" => new("Lreq", "Lh"),
            _ => null,
        };
}
