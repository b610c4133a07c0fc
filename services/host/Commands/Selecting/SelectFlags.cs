using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Host.Commands.Loads;
using GearQuote.Host.Terminal;
using GearQuote.Loads.Forms;
using GearQuote.Platform.Configuration;
using static GearQuote.Host.Commands.Loads.Flags;

namespace GearQuote.Host.Commands.Selecting;

/// <summary>Makes a selection request from a JSON file, from flags, or from both. A flag overrides the file.</summary>
internal static class SelectFlags
{
    private static readonly Option<string> Ratio = Flag(
        "--ratio",
        "MIN-MAX",
        "The true ratio, as in 45-55, 45- or 50."
    );
    private static readonly Option<string> OutputSpeed = Flag(
        "--output-speed",
        "MIN-MAX",
        "The product's output speed in rpm."
    );
    private static readonly Option<string> InputSpeed = Flag(
        "--input-speed",
        "RPM",
        "The motor speed that --output-speed assumes for gear units. [default: 1500]"
    );
    private static readonly Option<string[]> Makers = List("--maker", "NAME", "Only this maker.");
    private static readonly Option<string[]> Series = List("--series", "ID", "Only this series.");
    private static readonly Option<string[]> Layouts = List(
        "--layout",
        "LAYOUT",
        "inline, right-angle, offset or component."
    );
    private static readonly Option<string[]> Shafts = List(
        "--shaft",
        "KIND",
        "solid, hollow, shrink-disc, flange or hub."
    );
    private static readonly Option<string> Backlash = Flag("--max-backlash", "ARCMIN", "The most backlash.");
    private static readonly Option<string> Mass = Flag("--max-mass", "KG", "The most mass.");
    private static readonly Option<bool?> OwnMotor = new("--own-motor")
    {
        Description = "Only products that bring their own motor; with false, only those that do not.",
    };
    private static readonly Option<bool?> BestPerType = new("--best-per-type")
    {
        Description = "List only the best of each type.",
    };
    private static readonly Option<string[]> Options = new("--option", "-o")
    {
        HelpName = "NAME=VALUE",
        Description = "An order option or code segment, such as motorShaftDiameterMm=24. It can be repeated.",
    };
    private static readonly Option<string> Rank = Flag("--rank", "BY", "price, mass or utilization. [default: price]")
        .AcceptOnlyFromAmong("price", "mass", "utilization");
    private static readonly Option<string> Currency = Flag("--currency", "C", "The currency of the prices.");
    private static readonly Option<int?> Limit = new("--limit")
    {
        CustomParser = words => WholeNumbers.One(words),
        HelpName = "N",
        Description = "How many to list. [default: 20]",
    };

    public static Argument<string> RequestFile { get; } =
        new("FILE")
        {
            Arity = ArgumentArity.ZeroOrOne,
            Description = "A request as for POST /v1/selections. Flags override it.",
            Validators = { RefuseUnknown },
        };

    public static Option[] All { get; } =
    [
        .. LoadFlags.All,
        Ratio,
        OutputSpeed,
        InputSpeed,
        Makers,
        Series,
        Layouts,
        Shafts,
        Backlash,
        Mass,
        OwnMotor,
        BestPerType,
        Options,
        Rank,
        Currency,
        Limit,
    ];

    public static async Task<SelectionRequest> ReadAsync(ParseResult call, CancellationToken cancellation)
    {
        var path = call.GetValue(RequestFile);
        var request = path is null
            ? new SelectionRequest { Application = new() }
            : await JsonInAsync<SelectionRequest>(path, cancellation);
        var application = await LoadFlags.ApplyAsync(call, request.Application, cancellation);
        if (path is null && Cycles.CountForms(application) == 0)
        {
            throw new SettingsException(
                "Give the load: a request FILE, --speed with --torque or --power, --trace, or --mechanism."
            );
        }

        var motors = await LoadFlags.MotorsAsync(call, cancellation);
        var flagged = OptionPairs.Read(call.GetValue(Options) ?? []) ?? [];
        var filed = request.Options ?? new Dictionary<string, OptionValue>();
        return request with
        {
            Application = motors.Fill(application),
            OwnMotor = call.GetValue(OwnMotor) ?? request.OwnMotor,
            BestPerType = call.GetValue(BestPerType) ?? request.BestPerType,
            Ratio = RangeOf(call, Ratio) ?? request.Ratio,
            OutputSpeedRpm = RangeOf(call, OutputSpeed) ?? request.OutputSpeedRpm,
            InputSpeedRpm = NumberOf(call, InputSpeed) ?? request.InputSpeedRpm,
            Makers = NamesOf(call, Makers) ?? request.Makers,
            Series = NamesOf(call, Series) ?? request.Series,
            Layouts = NamesOf(call, Layouts) ?? request.Layouts,
            Shafts = NamesOf(call, Shafts) ?? request.Shafts,
            MaxBacklashArcmin = NumberOf(call, Backlash) ?? request.MaxBacklashArcmin,
            MaxMassKg = NumberOf(call, Mass) ?? request.MaxMassKg,
            Options = flagged.UnionBy(filed, option => option.Key).ToDictionary(),
            RankBy = call.GetValue(Rank) is { } rank ? Enum.Parse<Ranking>(rank, ignoreCase: true) : request.RankBy,
            Currency = call.GetValue(Currency) ?? request.Currency,
            Limit = call.GetValue(Limit) ?? request.Limit,
        };
    }

    private static Option<string[]> List(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = $"{description} Give several with commas." };

    private static string[]? NamesOf(ParseResult call, Option<string[]> flag) =>
        call.GetValue(flag) is [_, ..] lists
            ? [.. lists.SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))]
            : null;

    private static Bounds? RangeOf(ParseResult call, Option<string> flag) =>
        call.GetValue(flag)?.Split('-') switch
        {
            null => null,
            [var only] => new() { Min = Number(only, flag), Max = Number(only, flag) },
            [var min, var max] => new()
            {
                Min = min.Length == 0 ? null : Number(min, flag),
                Max = max.Length == 0 ? null : Number(max, flag),
            },
            _ => throw new SettingsException($"{flag.Name} takes MIN-MAX."),
        };
}
