using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>STÖBER's checks of a gear unit and its output shaft.</summary>
internal class GearUnitFormulas(Product product, SizingResult sizing) : FormulaBook(product, sizing)
{
    private const string Derating = "kn = ∛(max(nm; n0) / n0)";
    private const string ServiceFactors = "fB = fBop · fBt";

    /// <summary>The result holds no factors. They are read back from the limits that they led to.</summary>
    public override IReadOnlyList<Term> Terms =>
        [
            new("nm", "Mean output speed of the cycle, or of its fastest long run", "rpm", MeanSpeedRpm),
            new("n1maxDB", "Continuous input speed", "rpm", ContinuousSpeedRpm),
            Figure("n1maxZB", "Cyclic input speed", "rpm"),
            new("fBT", "Factor for the ambient temperature", "", TemperatureFactor),
            new("fB", "Service factor", "", RatedTorqueNm / Find("equivalent-torque")?.Limit),
            new("fBop", "Factor for the kind of operation"),
            new("fBt", "Factor for the hours a day"),
            Figure("fBZB", "Factor for frequent load changes", ""),
            Figure("M2N", "Nominal torque", "Nm"),
            Figure("M2acc", "Acceleration torque", "Nm"),
            Figure("M2accHT", "Acceleration torque with reduced backlash", "Nm"),
            Figure("M2NOT", "Emergency-stop torque", "Nm"),
            Figure("n0", "Speed up to which the forces are rated", "rpm", "baseSpeedRpm"),
            new("kn", "Derating of the forces by speed"),
            new("kb", "Share that is left for a shaft on both sides", "", BothSidesShare),
            Figure("F2ax", "Axial force", "N"),
            Figure("F2rad", "Radial force", "N"),
            Figure("F2rad,acc", "Peak radial force", "N", "F2radAcc"),
            Figure("M2k", "Tilting moment; if it is rounded to less, what the rated radial force makes", "Nm"),
            Figure(
                "M2k,acc",
                "Peak tilting moment; if it is rounded to less, what the peak force makes",
                "Nm",
                "M2kAcc"
            ),
            new("Mk", "Tilting moment in a phase", "Nm"),
            new("x2", "Shaft shoulder to the radial force", "mm"),
            new("y2", "Shaft axis to the axial force", "mm"),
            Figure("z2", "Shaft shoulder to the middle of the bearing", "mm"),
            new("Fae", "Axial force in an emergency stop", "N"),
            new("Fre", "Radial force in an emergency stop", "N"),
            new("F1k", "Weight of the motor", "N"),
            new("lsp", "Motor flange to its centre of gravity", "mm"),
            Figure("M1k", "Tilting moment at the input", "Nm"),
            new("L10h", "Bearing life for the reserve in the tilting moment", "h"),
            new("ED", "Duty", "%"),
            Figure("ED0", "Duty for which the bearing life is printed", "%", "lifeDutyPercent"),
        ];

    protected virtual double? RatedTorqueNm => Product.Number("M2N");

    private double? MeanSpeedRpm => Find("mean-input-speed")?.Actual / Product.Number("i");

    private double? TemperatureFactor => ContinuousSpeedRpm / Find("mean-input-speed")?.Limit;

    /// <summary>Without a mounting position, the lowest of all.</summary>
    private double? ContinuousSpeedRpm
    {
        get
        {
            var positions = Product.Series.FindChoice("mountingPosition")?.Values ?? [];
            return Product.Number($"n1maxDB_{Product.Text("mountingPosition")}")
                ?? Product.Number("n1maxDB")
                ?? positions.Min(position => Product.Number($"n1maxDB_{position}"));
        }
    }

    private double? BothSidesShare =>
        Product.Number("sharedShaftFactor") ?? (Product.Text("outputSide") == "both" ? 0.7 : null);

    private string Share => BothSidesShare is null ? "" : "kb · ";

    public override Formula? Of(LoadCheck check) =>
        check.Rule switch
        {
            "mean-input-speed" => new("nm · i", "n1maxDB / fBT"),
            "max-input-speed" => new("nmax · i", HighestSpeedLimit()),
            "acceleration-torque" => new("Mp", AccelerationLimit(check)),
            "emergency-stop-torque" => new("Me", "M2NOT"),
            "equivalent-torque" => new(CubicMean("|M|"), "M2N / fB", ServiceFactors),
            "axial-force" => new("max(|Fa|)", "F2ax / kn", Derating),
            "radial-force" => new(CubicMean("|Fr|"), $"{Share}F2rad / kn", Derating),
            "peak-radial-force" => new("max(|Fr|)", $"{Share}F2rad,acc"),
            "tilting-moment" => new(CubicMean("Mk"), $"{Share}M2k / kn", $"Mk = {Moment("|Fa|", "|Fr|")}", Derating),
            "peak-tilting-moment" => new("max(Mk)", $"{Share}M2k,acc", $"Mk = {Moment("|Fa|", "|Fr|")}"),
            "emergency-stop-axial-force" => new("Fae", "2 · F2ax"),
            "emergency-stop-radial-force" => new("Fre", $"2 · {Share}F2rad"),
            "emergency-stop-tilting-moment" => new(Moment("Fae", "Fre"), $"2 · {Share}M2k"),
            "input-tilting-moment" => new("F1k · lsp / 1000", "M1k"),
            "bearing-life" => new("Lreq", "L10h · min(1; ED0 / ED)"),
            _ => null,
        };

    private string Moment(string axial, string radial)
    {
        var factor = Product.Number("axialLeverFactor") ?? 2;
        var lever = factor == 1 ? "" : FormattableString.Invariant($"{factor} · ");
        return $"({lever}{axial} · y2 + {radial} · (x2 + z2)) / 1000";
    }

    private string HighestSpeedLimit() =>
        Product.Number("i") <= Product.Number("reducedSpeedUpToRatio")
            ? "n1maxDB / fBT … n1maxZB / fBT"
            : "n1maxZB / fBT";

    private string AccelerationLimit(LoadCheck check)
    {
        var printed = Product.Text("accelerationColumn") ?? "M2acc";
        if (check.UpperLimit is null)
        {
            return printed;
        }

        var floor = Product.Text("accelerationFloorColumn");
        var isAtFloor = floor is not null && Product.Number(floor) == check.Limit;
        return isAtFloor ? $"{floor} … {printed}" : $"{printed} / fBZB … {printed}";
    }
}
