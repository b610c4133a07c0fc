using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Sizing.Checks;

namespace GearQuote.Sizing.Methods.Rossi;

/// <summary>Rossi's checks of a gearmotor that runs at one speed from the mains.</summary>
internal sealed record Gearmotor : Sizer
{
    private readonly RatedPoint at50Hz;
    private readonly RatedPoint at60Hz;
    private readonly MainsMotor motor;
    private readonly ServiceFactor serviceFactor;
    private readonly ShaftEnd shaft;
    private readonly Surroundings surroundings;
    private readonly double peakFactor;
    private readonly string peakSource;
    private readonly double designLifeHours;

    public Gearmotor(Product product)
        : base(product.Section("torqueSource"))
    {
        // At 60 Hz and the same power, the speed rises by a fifth, the torque falls with it, and the service factor
        // rises.
        var faster = product.Figure("speedFactor60Hz");
        at50Hz = new RatedPoint(product.Figure("n2"), product.Figure("M2"), product.Number("fs"));
        at60Hz = new RatedPoint(
            at50Hz.N2 * faster,
            at50Hz.M2 / faster,
            at50Hz.Fs * product.Figure("serviceFactor60Hz")
        );
        motor = new MainsMotor(product, at50Hz, Source);
        serviceFactor = new ServiceFactor(product);
        shaft = new ShaftEnd(product);
        surroundings = new Surroundings(
            product.Number("ambientMinC") ?? 0,
            product.Figure("ambientMaxC"),
            product.Figure("altitudeMaxM")
        );
        peakFactor = product.Figure("peakFactor");
        peakSource = product.Section("peakSource");
        designLifeHours = product.Figure("designLifeHours");
    }

    /// <summary>Hours count as used: the finding on the quick table speaks for them.</summary>
    protected override LoadParts Uses =>
        LoadParts.Forces
        | LoadParts.DriveElement
        | LoadParts.Life
        | LoadParts.Shock
        | LoadParts.Inertia
        | LoadParts.LineFrequency
        | LoadParts.Altitude
        | LoadParts.Hours
        | LoadParts.Starts
        | LoadParts.LoadChanges
        | LoadParts.Brake;

    public override double? HighestTorqueNm(Load load)
    {
        var rated = load.Stated.LineFrequencyHz == 60 ? at60Hz : at50Hz;
        return peakFactor * rated.M2 * rated.Fs;
    }

    protected override void CheckLoad(Load load, Checklist checks)
    {
        var lineHz = checks.Use(new Given<double>("lineFrequencyHz", load.Stated.LineFrequencyHz, 50));
        var rated = lineHz == 60 ? at60Hz : at50Hz;

        motor.Check(load, rated, checks);
        serviceFactor.Check(load, rated, checks);
        checks.Compare("peak-torque", load.UtmostTorqueNm, peakFactor * rated.M2 * rated.Fs, "Nm", peakSource);
        shaft.Check(load, checks);
        if (load.Stated.LifeHours is { } wantedHours)
        {
            var limit = Limit.AtLeast(designLifeHours, "the catalogue gives only the life that it designs for");
            checks.Compare("life", wantedHours, limit, "h", Source, isLoad: false);
        }

        surroundings.Check(load, checks, Source);
    }
}

/// <summary>The output speed, torque and service factor at one line frequency. A lost service factor is null.</summary>
internal readonly record struct RatedPoint(double N2, double M2, double? Fs);
