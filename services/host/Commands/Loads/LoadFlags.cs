using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Host.Terminal;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Configuration;
using static GearQuote.Host.Commands.Loads.Flags;

namespace GearQuote.Host.Commands.Loads;

/// <summary>The flags that give an application, or override that of a file.</summary>
internal static class LoadFlags
{
    private static readonly Option<string> Speed = Flag("--speed", "RPM", "The output speed of a steady load.");
    private static readonly Option<string> Torque = Flag("--torque", "NM", "The torque of a steady load.");
    private static readonly Option<string> Power = Flag(
        "--power",
        "KW",
        "The power of a steady load, in place of its torque."
    );
    private static readonly Option<string> Trace = Flag(
        "--trace",
        "FILE",
        "A recorded cycle: CSV or XLSX with the columns timeSeconds, speedRpm and torqueNm."
    );
    private static readonly Option<string[]> Mechanism = new("--mechanism")
    {
        HelpName = "KIND,NAME=VALUE",
        Description =
            "A conveyor, travel, rack, screw, hoist or rotary, as in "
            + "conveyor,massKg=400,diameterMm=200,friction=0.3,speedMPerS=0.5. It can be repeated.",
    };
    private static readonly Option<string[]> Motor = new("--motor")
    {
        HelpName = "MOTOR,NAME=VALUE",
        Description =
            "The buyer's motor: a name from the table of motors, or its figures, as in "
            + "ratedTorqueNm=4,ratedSpeedRpm=3000,peakTorqueNm=15,inertiaKgm2=0.0004. It can be repeated.",
    };
    private static readonly Option<string> Motors = Flag("--motors", "FILE", "A table in which to find a named motor.");
    private static readonly Option<string> MachineShaft = Flag(
        "--machine-shaft",
        "MM",
        "The diameter of the machine's own shaft."
    );

    public static Option[] All { get; } = [Speed, Torque, Power, Trace, Mechanism, Motor, MachineShaft, Motors];

    /// <summary>The application with what the flags say in place of its own.</summary>
    public static async Task<Application> ApplyAsync(
        ParseResult call,
        Application filed,
        CancellationToken cancellation
    )
    {
        var steady = SteadyLoadOf(call);
        var trace = await TraceOfAsync(call, cancellation);
        var mechanism = call.GetValue(Mechanism) is [_, ..]
            ? FieldPairs.Read(call, Mechanism, filed.Mechanism, "kind")
            : null;
        var application = filed with
        {
            Motor = FieldPairs.Read(call, Motor, filed.Motor, "name"),
            MachineShaftDiameterMm = NumberOf(call, MachineShaft) ?? filed.MachineShaftDiameterMm,
        };
        if (steady is not null || trace is not null || mechanism is not null)
        {
            application = application with
            {
                Phases = null,
                Recorded = null,
                Move = null,
                Steady = steady,
                Trace = trace,
                Mechanism = mechanism,
            };
        }

        return application;
    }

    /// <summary>The table that the flag names; an empty one without it.</summary>
    public static async Task<MotorTable> MotorsAsync(ParseResult call, CancellationToken cancellation)
    {
        if (call.GetValue(Motors) is not { } path)
        {
            return MotorTable.Empty;
        }

        var (table, problems) = MotorTable.Read(
            await InputFile.ReadAsync(path, MotorTable.MostFileBytes, cancellation)
        );
        return problems.Count == 0 ? table : throw Unusable(problems);
    }

    private static async Task<List<TraceSample>?> TraceOfAsync(ParseResult call, CancellationToken cancellation)
    {
        var path = call.GetValue(Trace);
        return path is null ? null : TraceFile.Read(path, await InputFile.ReadAsync(path, MostFileBytes, cancellation));
    }

    private static SteadyLoad? SteadyLoadOf(ParseResult call)
    {
        var speedRpm = NumberOf(call, Speed);
        var torqueNm = NumberOf(call, Torque);
        var powerKw = NumberOf(call, Power);
        if (speedRpm is null && torqueNm is null && powerKw is null)
        {
            return null;
        }

        var hasTorqueOrPower = torqueNm.HasValue != powerKw.HasValue;
        if (speedRpm is null || !hasTorqueOrPower || call.GetValue(Trace) is not null)
        {
            throw new SettingsException("A steady load takes --speed with either --torque or --power, and no --trace.");
        }

        return new SteadyLoad
        {
            SpeedRpm = speedRpm.Value,
            TorqueNm = torqueNm,
            PowerKw = powerKw,
        };
    }
}
