using BenchmarkDotNet.Attributes;
using GearQuote.Contracts;
using GearQuote.Prices.Demo;
using GearQuote.Sizing.Selecting;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Selecting;

/// <summary>
/// A whole selection from request to answer, ranked by price, with a duty cycle that has every STÖBER check run.
/// </summary>
[MemoryDiagnoser]
public class SelectionBenchmarks
{
    private readonly SelectionRequest light = Request(torqueNm: 10);
    private readonly SelectionRequest middling = Request(torqueNm: 400);
    private readonly SelectionRequest crushing = Request(torqueNm: 100_000);

    private readonly SelectionRequest withMotor = Request(torqueNm: 10) with
    {
        Options = new Dictionary<string, OptionValue> { ["mountingPosition"] = "EL1", ["motorShaftDiameterMm"] = 19 },
    };

    private readonly SelectionRequest narrow = Request(torqueNm: 400) with
    {
        Ratio = new() { Min = 45, Max = 55 },
    };

    private readonly SelectionRequest machine = Machine(machineShaftMm: null);
    private readonly SelectionRequest coupled = Machine(machineShaftMm: 30);

    [Benchmark(Baseline = true)]
    public int WholeCatalogue() => Total(middling);

    /// <summary>The most to price and rank.</summary>
    [Benchmark]
    public int WholeCatalogueLightLoad() => Total(light);

    /// <summary>The most to check: every variant of every row is tried.</summary>
    [Benchmark]
    public int WholeCatalogueNothingPasses() => Total(crushing);

    [Benchmark]
    public int WholeCatalogueWithMotorShaft() => Total(withMotor);

    [Benchmark]
    public int OneRatio() => Total(narrow);

    /// <summary>A rack with eight phases and forces on the shaft, and the buyer's motor.</summary>
    [Benchmark]
    public int WholeCatalogueMechanismAndMotor() => Total(machine);

    [Benchmark]
    public int WholeCatalogueMechanismMotorAndCoupling() => Total(coupled);

    private static SelectionRequest Machine(double? machineShaftMm) =>
        new()
        {
            Application = new()
            {
                Mechanism = new()
                {
                    Kind = MechanismKind.Rack,
                    MassKg = 400,
                    DiameterMm = 200,
                    Friction = 0.1,
                    SpeedMPerS = 0.5,
                    AccelerationSeconds = 0.5,
                    DistanceM = 3,
                    PauseSeconds = 4,
                    EmergencyStopSeconds = 0.2,
                },
                Motor = new()
                {
                    RatedTorqueNm = 5,
                    StallTorqueNm = 6,
                    PeakTorqueNm = 18,
                    RatedSpeedRpm = 3000,
                    MaxSpeedRpm = 5000,
                    InertiaKgm2 = 0.0006,
                    MassKg = 6,
                    LengthMm = 200,
                    ShaftDiameterMm = 19,
                },
                MachineShaftDiameterMm = machineShaftMm,
            },
        };

    private static int Total(SelectionRequest request) =>
        Selector.Select(ShippedEdition.Value, request, DemoPrices.For(ShippedEdition.Value)).Selection!.Total;

    private static SelectionRequest Request(double torqueNm) =>
        new()
        {
            Layouts = ["inline", "right-angle", "offset", "component"],
            Application = new()
            {
                Phases =
                [
                    new()
                    {
                        Seconds = 0.4,
                        SpeedRpm = 15,
                        TorqueNm = torqueNm,
                        RadialForceN = 8 * torqueNm,
                        AxialForceN = torqueNm,
                    },
                    new()
                    {
                        Seconds = 3,
                        SpeedRpm = 30,
                        TorqueNm = 0.4 * torqueNm,
                        RadialForceN = 4 * torqueNm,
                    },
                    new()
                    {
                        Seconds = 2,
                        SpeedRpm = 0,
                        TorqueNm = 0,
                    },
                ],
                EmergencyStopTorqueNm = 1.5 * torqueNm,
            },
        };
}
