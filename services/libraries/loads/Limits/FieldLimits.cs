using System.Globalization;
using GearQuote.Contracts;

namespace GearQuote.Loads.Limits;

/// <summary>
/// Collects why the fields under one path cannot be used. The limits lie far beyond any gear unit, and keep every sum
/// and cube of the load checks finite.
/// </summary>
internal abstract class FieldLimits(string path)
{
    protected const double Huge = 1e9;
    protected const double Tiny = 1e-9;
    protected const int MostProblems = 20;

    protected List<FieldProblem> Problems { get; } = [];

    protected void Moving(string field, double speedRpm)
    {
        Signed((field, speedRpm));
        Require(field, !(Math.Abs(speedRpm) < Tiny), "The load never moves: the speed cannot be 0.");
    }

    protected void Signed(params ReadOnlySpan<(string Field, double? Value)> values) => Within(values, -Huge);

    protected void NotNegative(params ReadOnlySpan<(string Field, double? Value)> values) => Within(values, 0);

    protected void Positive(params ReadOnlySpan<(string Field, double? Value)> values) => Within(values, Tiny);

    protected void Within(string field, double? value, double min, double max)
    {
        if (value is { } number && !(number >= min && number <= max))
        {
            var from = min == Tiny ? "above 0 and up" : string.Create(CultureInfo.InvariantCulture, $"from {min:N0}");
            Require(
                field,
                false,
                string.Create(CultureInfo.InvariantCulture, $"It must be a number {from} to {max:N0}.")
            );
        }
    }

    protected bool Require(string field, bool holds, string message)
    {
        if (!holds && Problems.Count < MostProblems)
        {
            Problems.Add(new FieldProblem($"{path}.{field}", message));
        }

        return holds;
    }

    private void Within(ReadOnlySpan<(string Field, double? Value)> values, double min)
    {
        foreach (var (field, value) in values)
        {
            Within(field, value, min, Huge);
        }
    }
}
