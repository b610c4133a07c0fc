using GearQuote.Contracts;

namespace GearQuote.Loads.Limits;

/// <summary>Says why a selection request cannot be used, as far as that shows without a catalogue.</summary>
internal static class SelectionLimits
{
    public const int MostCandidates = 10_000;

    private const int MostNames = 50;
    private const int LongestText = 300;

    public static IReadOnlyList<FieldProblem> Check(SelectionRequest request) =>
        [
            .. ApplicationLimits.Check(request.Application, "application"),
            .. Require(
                "ownMotor",
                request.OwnMotor != true || request.Application.Motor is null,
                "A product that brings its own motor takes no other. Leave out this, or application.motor."
            ),
            .. Range("ratio", request.Ratio),
            .. Range("outputSpeedRpm", request.OutputSpeedRpm),
            .. Positive("inputSpeedRpm", request.InputSpeedRpm),
            .. Positive("maxBacklashArcmin", request.MaxBacklashArcmin),
            .. Positive("maxMassKg", request.MaxMassKg),
            .. Texts("makers", request.Makers),
            .. Texts("series", request.Series),
            .. Texts("layouts", request.Layouts),
            .. Texts("shafts", request.Shafts),
            .. Texts("options", request.Options?.Keys)
                .Union(Texts("options", request.Options?.Values.Select(value => value.Text))),
            .. Require(
                "currency",
                request.Currency is null || (request.Currency.Length == 3 && request.Currency.All(char.IsAsciiLetter)),
                "It must be a three-letter ISO 4217 code, such as EUR."
            ),
            .. Require(
                "limit",
                request.Limit is null or (>= 1 and <= MostCandidates),
                $"It must be a whole number from 1 to {MostCandidates}."
            ),
        ];

    private static FieldProblem[] Range(string field, Bounds? bounds) =>
        [
            .. Require(
                $"{field}.min",
                bounds?.Min is null or (>= 0 and <= double.MaxValue),
                "It must be a number from 0 up."
            ),
            .. Positive($"{field}.max", bounds?.Max),
            .. Require(field, !(bounds?.Min > bounds?.Max), "Its min must not be above its max."),
        ];

    private static FieldProblem[] Positive(string field, double? value) =>
        Require(field, value is null or (> 0 and <= double.MaxValue), "It must be a number above 0.");

    private static FieldProblem[] Texts(string field, IEnumerable<string?>? texts) =>
        Require(
            field,
            texts is null || (texts.Count() <= MostNames && texts.All(text => text is { Length: <= LongestText })),
            $"It takes at most {MostNames} entries of at most {LongestText} characters."
        );

    private static FieldProblem[] Require(string field, bool holds, string message) =>
        holds ? [] : [new FieldProblem(field, message)];
}
