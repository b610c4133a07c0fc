using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;
using GearQuote.Loads.Motors;
using GearQuote.Sizing.Drives;

namespace GearQuote.Sizing.Selecting;

/// <summary>
/// Reads the makers, series and options that a request names. A slip is refused, so that it never reads as "nothing
/// fits".
/// </summary>
internal static class RequestNames
{
    private const string Component = "component";

    private static readonly string[] Layouts = ["inline", "right-angle", "offset", Component];
    private static readonly string[] Outputs = ["solid", "hollow", "shrink-disc", "flange", "hub"];

    public static IReadOnlyList<FieldProblem> Check(Edition edition, SelectionRequest request) =>
        [
            .. Unknown(
                "makers",
                request.Makers,
                name => edition.Makers.Any(maker => maker.IsCalled(name)),
                edition.Makers.Select(maker => maker.Name)
            ),
            .. Unknown(
                "series",
                request.Series,
                name => edition.FindSeries(name.Trim()) is not null,
                edition.Series.Select(series => series.Id)
            ),
            .. Unknown("layouts", request.Layouts, name => Named(Layouts, [name]).Length > 0, Layouts),
            .. Unknown("shafts", request.Shafts, name => Named(Outputs, [name]).Length > 0, Outputs),
            .. (request.Options ?? new Dictionary<string, OptionValue>())
                .Select(option => Untaken(edition, request, option.Key, option.Value.Text))
                .OfType<FieldProblem>(),
            .. UnknownMotor(request),
            .. OtherMotorShaft(request),
        ];

    public static double InputSpeedRpm(SelectionRequest request) =>
        request.InputSpeedRpm ?? request.Application.Motor?.RatedSpeedRpm ?? Filter.UsualInputSpeedRpm;

    public static Filter ToFilter(Edition edition, SelectionRequest request) =>
        new()
        {
            Series = Searched(edition, request),
            Options = request.Options ?? new Dictionary<string, OptionValue>(),
            Ratio = request.Ratio,
            OutputSpeedRpm = request.OutputSpeedRpm,
            InputSpeedRpm = InputSpeedRpm(request),
            OwnMotor = request.Application.Motor is null ? request.OwnMotor : false,
            Outputs = Named(Outputs, request.Shafts),
            MaxBacklashArcmin = request.MaxBacklashArcmin,
            MaxMassKg = request.MaxMassKg,
        };

    private static FieldProblem[] UnknownMotor(SelectionRequest request) =>
        request.Application.Motor?.IsOnlyNamed() == true
            ? [new("application.motor.name", "The seller's table has no such motor. Give its torques and speeds.")]
            : [];

    private static FieldProblem[] OtherMotorShaft(SelectionRequest request)
    {
        var stated = request.Options?.GetValueOrDefault(MotorFit.ShaftOption).Text ?? "";
        var differsBy =
            Cell.Parse(stated.Replace(',', '.').TrimEnd('m', ' ')) - request.Application.Motor?.ShaftDiameterMm;
        return Math.Abs(differsBy ?? 0) > MotorFit.SameShaftWithinMm
            ? [new FieldProblem($"options.{MotorFit.ShaftOption}", "It differs from the motor's shaftDiameterMm.")]
            : [];
    }

    private static Func<Series, bool> Searched(Edition edition, SelectionRequest request)
    {
        var makers = edition
            .Makers.Where(maker => request.Makers is null or [] || request.Makers.Any(maker.IsCalled))
            .ToList();
        var named = (request.Series ?? []).Select(name => edition.FindSeries(name.Trim())).ToList();
        var layouts = Named(Layouts, request.Layouts);
        return series =>
            makers.Contains(series.Maker) && (named.Count == 0 || named.Contains(series)) && HasLayout(series);

        // Components are searched only when they are asked for, by layout or by name.
        bool HasLayout(Series series) =>
            layouts.Length > 0 ? layouts.Contains(series.Layout) : named.Count > 0 || series.Layout != Component;
    }

    private static string[] Named(string[] known, IReadOnlyList<string>? names) =>
        names is null
            ? []
            : Array.FindAll(known, each => names.Any(name => CodeText.Normalize(name) == CodeText.Normalize(each)));

    private static IEnumerable<FieldProblem> Unknown(
        string field,
        IReadOnlyList<string>? names,
        Func<string, bool> isKnown,
        IEnumerable<string> known
    ) =>
        (names ?? [])
            .Index()
            .Where(name => !isKnown(name.Item))
            .Select(name => new FieldProblem(
                $"{field}[{name.Index}]",
                $"It must be one of {string.Join(", ", known)}."
            ));

    private static FieldProblem? Untaken(Edition edition, SelectionRequest request, string name, string value)
    {
        // One series that takes any text here must not excuse a slip in a value that others in the search list.
        var isListed = edition
            .Series.Where(Searched(edition, request))
            .Any(series => series.FindChoice(name) is { IsText: false });
        var choices = edition
            .Series.Select(series => series.FindChoice(name))
            .OfType<Choice>()
            .Where(choice => !(isListed && choice.IsText))
            .ToList();
        if (choices.Exists(choice => choice.Read(value) is not null))
        {
            return null;
        }

        if (choices.Count == 0)
        {
            var known = edition.Series.SelectMany(series => series.Choices).Where(choice => !choice.IsKey);
            var names = Listed(known.Select(choice => choice.Name));
            return new FieldProblem($"options.{name}", $"No series has such an option or segment. There are {names}.");
        }

        var values = Listed(choices.SelectMany(ValuesOf));
        return new FieldProblem($"options.{name}", $"No series lists this value. They list {values}.");
    }

    private static IEnumerable<string> ValuesOf(Choice choice) =>
        choice.Range is { } range ? [range.ToString()] : choice.Values.Select(each => each.Text);

    private static string Listed(IEnumerable<string> texts)
    {
        const int MostShown = 60;
        var distinct = texts.Distinct().ToList();
        return string.Join(", ", distinct.Take(MostShown)) + (distinct.Count > MostShown ? " and more" : "");
    }
}
