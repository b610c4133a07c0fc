using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Motions;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>A product that passes validation, with all that a search reads of it looked up once.</summary>
internal sealed class Variant(Product product, Sizer sizer)
{
    private Priced? priced;

    public Product Product { get; } = product;

    public Sizer Sizer { get; } = sizer;

    public string? Output { get; } = product.Text("output");

    public double? BacklashArcmin { get; } =
        product.Text("backlashColumn") is { } column ? product.Number(column) : null;

    public double? MassKg { get; } = product.Number("massKg");

    public double? Ratio { get; } = product.Number("i");

    public string Type => field ??= Product.Type;

    public Part Part => field ??= new Part(Product);

    public Drive Drive => new(Sizer, Part);

    /// <summary>Returns how many of the objections concern the buyer's motor.</summary>
    public int Check(Load load, Checklist checks)
    {
        if (Drive.IsNeededFor(load))
        {
            return Drive.Check(load, checks);
        }

        Sizer.Check(load, checks);
        return 0;
    }

    /// <summary>The price of one piece, kept for as long as the same list is asked about.</summary>
    public decimal? UnitPrice(PriceTable prices)
    {
        var known = priced;
        if (known?.Prices != prices)
        {
            known = new Priced(prices, prices.UnitPrice(Product));
            priced = known;
        }

        return known.UnitPrice;
    }

    private sealed record Priced(PriceTable Prices, decimal? UnitPrice);
}

/// <summary>A coupling that passes between a variant and the machine.</summary>
internal sealed record CouplingFit(Variant Variant, double Utilization);

/// <summary>A variant under a load.</summary>
/// <param name="Product">The variant's product with the details that the search asked for.</param>
internal readonly record struct Fit(Variant Variant, Product Product, double Utilization)
{
    public CouplingFit? Coupling { get; init; }

    /// <summary>For one that does not pass: whether it would with another motor.</summary>
    public bool OnlyMotorStops { get; init; }

    /// <summary>With its coupling.</summary>
    public double? TotalMassKg => Coupling is null ? Variant.MassKg : Variant.MassKg + Coupling.Variant.MassKg;

    /// <summary>With its coupling.</summary>
    public decimal? TotalPrice(PriceTable? prices) =>
        Coupling is null || prices is null ? UnitPrice(prices) : UnitPrice(prices) + Coupling.Variant.UnitPrice(prices);

    public decimal? UnitPrice(PriceTable? prices)
    {
        if (prices is null)
        {
            return null;
        }

        return Product == Variant.Product ? Variant.UnitPrice(prices) : prices.UnitPrice(Product);
    }

    public Candidate ToCandidate(PriceTable? prices, Load load) =>
        new()
        {
            TypeCode = Product.Code,
            Series = Product.Series.Id,
            Maker = Product.Series.Maker.Name,
            Ratio = Product.Number("i"),
            MassKg = Variant.MassKg,
            BacklashArcmin = Variant.BacklashArcmin,
            Utilization = Math.Round(Utilization, 6),
            Options = Product.Options,
            UnitPrice = UnitPrice(prices),
            Name = Product.Series.Name,
            Type = Variant.Type,
            OwnMotor = Variant.Part.HasMotor,
            InputSpeedRpm = Mechanics.Shown(load.MaxSpeedRpm * (Variant.Ratio ?? 1)),
            Coupling = Coupling is null ? null : Offered(Coupling, prices),
        };

    private static CandidateCoupling Offered(CouplingFit coupling, PriceTable? prices) =>
        new()
        {
            TypeCode = coupling.Variant.Product.Code,
            Name = coupling.Variant.Product.Series.Name,
            Options = coupling.Variant.Product.Options,
            MassKg = coupling.Variant.MassKg,
            Utilization = Math.Round(coupling.Utilization, 6),
            UnitPrice = prices is null ? null : coupling.Variant.UnitPrice(prices),
        };
}
