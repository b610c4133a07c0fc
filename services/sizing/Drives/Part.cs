using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Mechanisms;
using GearQuote.Loads.Motions;

namespace GearQuote.Sizing.Drives;

/// <summary>A product as a link between a motor and a machine: its two ends, and what it does to a load.</summary>
internal sealed record Part
{
    /// <summary>No gear unit of the kinds that are carried loses more.</summary>
    private const double LeastEfficiency = 0.8;

    private const double Kgm2PerUnit = 1e-4;

    public Part(Product product)
    {
        Source = product.Series.Source;
        IsReversible = product.Series.Layout == "component";
        Ratio = product.Number("i") ?? (IsReversible ? 1 : null);
        Efficiency = product.Number("efficiency") ?? (IsReversible ? 1 : null);
        HasMotor = product.Series.FindField("n2") is not null && product.Text("motorSupply") is not ("buyer" or "none");
        var ends = product.Text("output") == "hub" ? HubsOf(product) : (InputOf(product), OutputOf(product));
        (Input, Output) = ends;
        InertiaKgm2 = product.Number("J1") * Kgm2PerUnit;
        MostInertiaKgm2 = InertiaKgm2 ?? InertiaBound(product.Number("outerDiameterMm"), Input.Mm ?? Output.Mm);
    }

    public string Source { get; }

    /// <summary>Whether either end may be the input, as for a coupling.</summary>
    public bool IsReversible { get; private init; }

    /// <summary>Null for a code that has no rating row.</summary>
    public double? Ratio { get; }

    /// <summary>Null where the catalogue prints none.</summary>
    public double? Efficiency { get; }

    public bool HasMotor { get; }

    public End Input { get; private init; }

    public End Output { get; private init; }

    /// <summary>At the input; null where the catalogue prints none.</summary>
    public double? InertiaKgm2 { get; }

    /// <summary>The printed inertia, or else one that it plainly stays below.</summary>
    public double MostInertiaKgm2 { get; }

    /// <summary>Of all efficiencies that it may have, those that ask most of its input.</summary>
    public Gearing Hardest => new(Ratio!.Value, Efficiency ?? LeastEfficiency, Efficiency ?? 1);

    public Gearing Easiest => new(Ratio!.Value, Efficiency ?? 1, Efficiency ?? LeastEfficiency);

    /// <summary>The part, turned the way in which it fits its neighbours best, and fixed so.</summary>
    /// <param name="after">The ends that the next part may offer; none if there is no such part.</param>
    public Part Facing(End? before, params End[] after)
    {
        if (!IsReversible)
        {
            return this;
        }

        var asWritten = this with { IsReversible = false };
        var turned = asWritten with { Input = Output, Output = Input };
        return FitOf(turned) > FitOf(asWritten) ? turned : asWritten;

        // The verdicts are declared from worst to best.
        int FitOf(Part part)
        {
            var atInput = before is { } driver ? Joint.VerdictOf(driver, part.Input) : Verdict.Pass;
            var atOutput = after.Select(end => Joint.VerdictOf(part.Output, end)).DefaultIfEmpty(Verdict.Pass).Max();
            return (int)atInput + (int)atOutput;
        }
    }

    private static (End, End) HubsOf(Product product)
    {
        var jaws = new End(EndKind.Jaws, product.Number("outerDiameterMm"));
        if (product.Series.FindField("bore") is not null)
        {
            return (BoreOf(product.Number("bore")), jaws);
        }

        if ((product.Series.FindField("bore1") ?? product.Series.FindField("bore1Mm")) is null)
        {
            return (jaws, jaws);
        }

        var first = BoreOf(product.Number("bore1") ?? product.Number("bore1Mm"));
        var second = BoreOf(product.Number("bore2") ?? product.Number("bore2Mm"));
        return (first, second);
    }

    /// <summary>A bore of 0 is a pilot bore, which the buyer finishes.</summary>
    private static End BoreOf(double? diameterMm) => new(EndKind.Bore, diameterMm > 0 ? diameterMm : null);

    private static End InputOf(Product product)
    {
        if (product.Series.FindField("dMW") is not null)
        {
            return new End(EndKind.Adapter, product.Number("dMW"));
        }

        if (product.Number("motorShaftMm") is { } boreMm)
        {
            return new End(EndKind.Bore, boreMm);
        }

        return End.ShaftOf(product.Number("inputShaftMm")) ?? default;
    }

    private static End OutputOf(Product product)
    {
        var diameterMm = product.Number("shaftDiameterMm");
        return product.Text("output") switch
        {
            "solid" => new End(EndKind.Shaft, diameterMm),
            "hollow" or "shrink-disc" => new End(EndKind.Bore, diameterMm ?? product.Number("hollowShaftBoreMm")),
            null => End.ShaftOf(diameterMm) ?? default,
            _ => default,
        };
    }

    /// <summary>Solid steel: the whole outline of a coupling, or a wheel of four times the shaft's diameter.</summary>
    private static double InertiaBound(double? outerDiameterMm, double? shaftMm)
    {
        const double WidestShaftMm = 100;
        var wheelMm = 4 * (shaftMm ?? WidestShaftMm);
        var body = new Cylinder
        {
            DiameterMm = outerDiameterMm ?? wheelMm,
            LengthMm = (1.6 * outerDiameterMm) ?? (wheelMm / 2),
        };
        return Cylinders.InertiaKgm2(body);
    }
}
