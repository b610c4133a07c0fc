using GearQuote.Contracts;
using GearQuote.Editions.Model;

namespace GearQuote.Quote.Reports.Formulas;

/// <summary>STÖBER's checks of a geared servo motor: those of a gear unit, and those of its motor and brake.</summary>
internal sealed class GearedMotorFormulas(Product product, SizingResult sizing) : GearUnitFormulas(product, sizing)
{
    private const string AllInertia = "Jt = J + JL / i²";

    public override IReadOnlyList<Term> Terms =>
        [
            .. base.Terms,
            Figure("S", "Load reserve", ""),
            new("J", "Inertia of the rotor with gears and brake", "kg m²", RotorKgm2),
            new("JL", "Inertia of the machine at the output", "kg m²"),
            new("Jt", "All inertia at the motor", "kg m²"),
            Figure("Mmax", "Highest torque of the motor", "Nm"),
            Figure("MN", "Rated torque of the motor", "Nm"),
            Figure("M0", "Stall torque of the motor", "Nm"),
            new("Kmot,th", "Factor for the thermal limit"),
            Figure("K0", "Factor for the thermal limit at rest", "", "thermalBase"),
            Figure("ath", "Thermal parameter of the geared motor", ""),
            new("n1", "Motor speed, at the faster end of a ramp", "rpm"),
            new("I", "Current, as it counts between two phases", "A"),
            new("R", "Resistance of a warm phase", "Ω"),
            new("X", "Reactance of a phase", "Ω"),
            Figure("KEM", "Voltage constant at 1000 rpm", "V", "winding"),
            Figure("KM0", "Torque constant", "Nm/A"),
            Figure("MR", "Friction torque of the motor", "Nm"),
            Figure("RUV", "Resistance of the winding", "Ω"),
            Figure("LUV", "Inductance of the winding", "mH"),
            Figure("p", "Pole pairs", "", "polePairs"),
            Figure("UZK", "DC link voltage", "V", "linkVoltageV"),
            new("Mh", "Highest torque that is held or that pulls", "Nm"),
            new("ML", "Torque with which the load pulls", "Nm"),
            Figure("MBstat", "Static brake torque at the motor", "Nm"),
            Figure("MBdyn", "Dynamic brake torque at the motor", "Nm"),
            new("kB", "Low end of the brake's tolerance", "", Product.Number("brakeWeakestShare") ?? 1),
            new("zB", "Stops by the brake an hour"),
            Figure("WB", "Friction work that the brake takes in an hour", "kJ", "WBmaxPerHourKJ"),
            Figure("t1", "Engagement time of the brake", "ms", "brakeT1Ms"),
            new("tmax", "Longest time for a stop", "s"),
        ];

    protected override double? RatedTorqueNm => Product.Number("M2N") * Product.Number("S");

    private double? RotorKgm2 => (Product.Number("J1") + (Product.Number("brakeJ") ?? 0)) / 10_000;

    public override Formula? Of(LoadCheck check) =>
        check.Rule switch
        {
            "equivalent-torque" => base.Of(check)! with { Limit = "M2N · S / fB" },
            "axial-force" => base.Of(check)! with { Actual = CubicMean("|Fa|") },
            "peak-axial-force" => new("max(|Fa|)", "2 · F2ax"),
            "motor-peak-torque" => new(
                "max(|M| / i + J · i · |a| / 9.55)",
                Product.Number("Mmax") is null ? "M2acc / i" : "Mmax … 1.1 · Mmax"
            ),
            "motor-voltage" => new(
                "max(√((1.1 · KEM · n1 / 1000 + I · R)² + (I · X)²))",
                "UZK",
                "I = √(6) · (|M| / i + MR) / KM0",
                "R = 1.4 · RUV / 2",
                "X = LUV / 2000 · p · n1 / 9.55"
            ),
            "motor-rms-torque" => new("√(Σ(t · (|M| + J · i² · |a| / 9.55)²) / Σ(t))", "M2N … M0 · i"),
            "thermal-torque" => new(
                Rms,
                check.UpperLimit is null ? "MN · i · Kmot,th" : "MN · i · Kmot,th … M0 · i · Kmot,th",
                "Kmot,th = K0 − ath / 1000 · fBT · (nm · i / 1000)³"
            ),
            "brake-holding-torque" => new("Mh", "kB · MBstat · i … MBstat · i"),
            "brake-friction-work" => new(
                "Jt · (nmax · i)² / 182.4 · MBdyn / (MBdyn − ML / i) · max(1; zB)",
                "1000 · WB",
                AllInertia
            ),
            "brake-stop-torque" => new("ML + (MBdyn · i − ML) · (1 − J / Jt)", "… M2NOT", AllInertia),
            "brake-stopping-time" => new(
                "2.66 · t1 / 1000 + Jt · nmax · i / (9.55 · (MBdyn − ML / i))",
                "… tmax",
                AllInertia
            ),
            _ => base.Of(check),
        };
}
