using GearQuote.Defaults.Editions;
using GearQuote.Sizing.Checks;
using GearQuote.Sizing.Loads;
using GearQuote.Sizing.Methods.Nozag;
using GearQuote.Sizing.Methods.Rossi;
using GearQuote.Sizing.Methods.Stober;

namespace GearQuote.Sizing.Methods;

/// <summary>A sizing method with one product's figures. Two products with equal sizers fare alike under every load.</summary>
internal abstract record Sizer(string Source)
{
    /// <summary>The methods by the name that a series gives. services/catalog/methods says what each needs.</summary>
    public static IReadOnlyDictionary<string, Func<Product, Sizer>> Methods { get; } = new Dictionary<string, Func<Product, Sizer>>
    {
        ["stober-gear-unit"] = product => new GearUnit(product),
        ["stober-geared-motor"] = product => new GearedMotor(product),
        ["rossi-gearmotor"] = product => new Gearmotor(product),
        ["nozag-bevel-box"] = product => new BevelBox(product),
        ["nozag-light-bevel-box"] = product => new LightBevelBox(product),
        ["nozag-coupling"] = product => new Coupling(product),
        ["unrated"] = product => new Unrated(product.Series.Source, "The catalogue gives no load ratings for this product."),
    };

    /// <summary>The parts of an application that the method takes into account.</summary>
    protected abstract LoadParts Uses { get; }

    public static Sizer For(Product product)
    {
        try
        {
            return product.Row is null ? new Unrated(product.Series.Source, "The catalogue has no ratings for this code.")
                : Methods.TryGetValue(product.Series.Method, out var bind) ? bind(product)
                : new Unrated(product.Series.Source, $"This version of the program has no sizing method {product.Series.Method}.");
        }
        catch (MissingFigureException missing)
        {
            return new Unrated(product.Series.Source, missing.Message);
        }
    }

    /// <summary>Runs every check, and reports each part of the application that none of them covers.</summary>
    public void Check(Load load, Checklist checks)
    {
        CheckLoad(load, checks);
        var unused = load.Parts & ~Uses & (checks.Explains ? ~LoadParts.None : LoadPart.Loads);
        for (var index = 0; unused != LoadParts.None; index++)
        {
            var part = LoadPart.All[index];
            if ((unused & part.Flag) != 0 && part.IsLoad)
            {
                checks.Review("load-not-checked", part.Field, Source, $"The catalogue has no check of {part.Name} for this product.");
            }
            else if ((unused & part.Flag) != 0)
            {
                checks.Warn("field-not-used", part.Field, Source, $"The catalogue has no factor for {part.Name} for this product.");
            }

            unused &= ~part.Flag;
        }
    }

    protected abstract void CheckLoad(Load load, Checklist checks);

    /// <summary>Checks a load of either sign, if there is one, against a figure that the product may lack.</summary>
    protected void CompareIfLoaded(string rule, double? actual, double? limit, string unit, Checklist checks)
    {
        if (actual is not (null or 0))
        {
            checks.Compare(rule, Math.Abs(actual.Value), limit, unit, Source);
        }
    }

    private sealed record Unrated(string Source, string Reason) : Sizer(Source)
    {
        protected override LoadParts Uses => ~LoadParts.None;

        protected override void CheckLoad(Load load, Checklist checks) => checks.Review("unrated", null, Source, $"{Reason}");
    }
}
