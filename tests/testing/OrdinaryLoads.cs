using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Model;

namespace GearQuote.Testing;

/// <summary>
/// Seeded lines as a designer would send them: a product of about the right size, at an ordinary speed, in any form of
/// load. No line aims at a limit.
/// </summary>
internal sealed class OrdinaryLoads(int seed)
{
    private readonly Random random = new(seed);

    public LineRequest Next(string method)
    {
        var product = ProductOf(method);
        var isMains = method == "rossi-gearmotor";
        var speedRpm = isMains
            ? product.Number("n2")!.Value
            : Between(500, TopInputRpm(product)) / (product.Number("i") ?? 1);
        var torqueNm = Between(0.15, 0.9) * RatedTorqueNm(product);
        var load = random.Next(10) switch
        {
            < 4 => new Application
            {
                Steady = new() { SpeedRpm = speedRpm, TorqueNm = torqueNm },
            },
            < 7 => new Application { Move = MoveOf(speedRpm, torqueNm, isMains) },
            < 9 => new Application { Phases = PhasesOf(speedRpm, torqueNm, isMains) },
            _ => new Application { Trace = TraceOf(PhasesOf(speedRpm, torqueNm, isMains)) },
        };
        load = load with
        {
            HoursPerDay = AnyOf<double?>(null, 8, 16),
            AmbientC = AnyOf<double?>(null, 20, 25, 30),
            Shock = AnyOf<Shock?>(null, Shock.Uniform, Shock.Uniform, Shock.Moderate),
        };
        return new LineRequest
        {
            TypeCode = product.Code,
            Quantity = 1,
            Options = product.Options,
            Application = load,
        };
    }

    private static double TopInputRpm(Product product) => Math.Min(3000, product.Number("n1max") ?? 3000);

    /// <summary>For a bevel box, the lowest torque of its table.</summary>
    private static double RatedTorqueNm(Product product) =>
        product.Number("M2N")
        ?? product.Number("M2")
        ?? product.Number("ratedTorqueNm")
        ?? product
            .Series.Tables["torques"]
            .Rows.Where(row => row.Text("size") == product.Text("size") && row.Text("ratio") == product.Text("ratio"))
            .Min(row => row.Number("M2")!.Value);

    private static List<TraceSample> TraceOf(Phase[] phases)
    {
        List<TraceSample> trace = [];
        var seconds = 0.0;
        foreach (var phase in Enumerable.Repeat(phases, 10).SelectMany(cycle => cycle))
        {
            trace.Add(
                new()
                {
                    TimeSeconds = seconds,
                    SpeedRpm = phase.SpeedRpm,
                    TorqueNm = phase.TorqueNm,
                }
            );
            seconds += phase.Seconds;
        }

        return [.. trace, trace[0] with { TimeSeconds = seconds }];
    }

    private Product ProductOf(string method)
    {
        var allSeries = ShippedEdition.Value.Series.Where(series => series.Method == method).ToArray();
        while (true)
        {
            var series = AnyOf(allSeries);
            var codes = Completions.Codes(series, AnyOf([.. series.Rows])).Take(20).ToArray();
            if (codes.Length > 0)
            {
                return AnyOf(codes);
            }
        }
    }

    private Move MoveOf(double speedRpm, double torqueNm, bool isMains)
    {
        var rampSeconds = Between(0.1, 1.5);
        return new Move
        {
            SpeedRpm = speedRpm,
            LoadTorqueNm = torqueNm,
            InertiaKgm2 = Between(0.2, 1.2) * torqueNm * 9.55 * rampSeconds / speedRpm,
            AccelerationSeconds = rampSeconds,
            DecelerationSeconds = rampSeconds,
            RunSeconds = SpellSeconds(isMains),
            PauseSeconds = SpellSeconds(isMains),
        };
    }

    /// <summary>One stroke, or a third of the time one out and one back.</summary>
    private Phase[] PhasesOf(double speedRpm, double torqueNm, bool isMains)
    {
        var ramp = new Phase
        {
            Seconds = Between(0.1, 1.5),
            SpeedRpm = speedRpm / 2,
            TorqueNm = Between(1.2, 2.2) * torqueNm,
        };
        Phase[] stroke =
        [
            ramp,
            new()
            {
                Seconds = SpellSeconds(isMains),
                SpeedRpm = speedRpm,
                TorqueNm = torqueNm,
            },
            ramp with
            {
                TorqueNm = (2 * torqueNm) - ramp.TorqueNm,
            },
            new()
            {
                Seconds = SpellSeconds(isMains),
                SpeedRpm = 0,
                TorqueNm = 0,
            },
        ];
        var back = stroke.Select(phase => phase with { SpeedRpm = -phase.SpeedRpm, TorqueNm = -phase.TorqueNm });
        return random.Next(3) == 0 ? [.. stroke, .. back] : stroke;
    }

    /// <summary>
    /// As likely in each order of magnitude. A motor on the mains is switched less often than a servo.
    /// </summary>
    private double SpellSeconds(bool isMains) =>
        Math.Exp(Between(Math.Log(isMains ? 20 : 1), Math.Log(isMains ? 3600 : 600)));

    private double Between(double low, double high) => low + ((high - low) * random.NextDouble());

    private T AnyOf<T>(params T[] values) => values[random.Next(values.Length)];
}
