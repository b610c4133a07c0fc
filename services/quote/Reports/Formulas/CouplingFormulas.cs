using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>Nozag's checks of a coupling or a connecting shaft.</summary>
internal sealed class CouplingFormulas(Product product, SizingResult sizing) : FormulaBook(product, sizing)
{
    public override IReadOnlyList<Term> Terms =>
        [
            Figure("TKN", "Rated torque", "Nm", "ratedTorqueNm"),
            Figure("TKmax", "Peak torque", "Nm", "peakTorqueNm"),
            new("TH", "Tabled torque of the hub with the smaller bore", "Nm"),
            Figure("nK", "Highest speed", "rpm", "maxSpeedRpm"),
            new("vR", "Rim speed that is taken as safe", "m/s", 20),
            Figure("D", "Outer diameter", "mm", "outerDiameterMm"),
            new("Ta", "Ambient temperature", "°C"),
            Figure("Ta,max", "Highest temperature", "°C", "temperatureMaxC"),
            new("Kw", "Angular misalignment", "°"),
            new("Kr", "Radial misalignment", "mm"),
            new("Ka", "Axial misalignment", "mm"),
            Figure("Kw,max", "Permitted angular misalignment", "°", "angularMaxDeg"),
            Figure("Kr,max", "Permitted radial misalignment", "mm", "radialMaxMm"),
            Figure("Ka,max", "Permitted axial misalignment", "mm", "axialMaxMm"),
        ];

    public override Formula? Of(LoadCheck check) =>
        check.Rule switch
        {
            "rated-torque" => new("Ms", "TKN"),
            "peak-torque" => new(Utmost, Product.Number("peakTorqueNm") is null ? "TKN" : "TKmax"),
            "hub-torque" => new(Utmost, "TH"),
            "max-speed" => new("nmax", SpeedLimit()),
            "temperature" => new("Ta", "Ta,max"),
            "angular-misalignment" => new("Kw", "Kw,max"),
            "radial-misalignment" => new("Kr", "Kr,max"),
            "axial-misalignment" => new("Ka", "Ka,max"),
            _ => null,
        };

    private string SpeedLimit()
    {
        if (Product.Number("maxSpeedRpm") is not null)
        {
            return "nK";
        }

        return Product.Number("outerDiameterMm") is null ? "" : "60000 · vR / (π · D)";
    }
}
