using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Loads.Demands;
using GearQuote.Loads.Limits;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Drives;
using GearQuote.Sizing.Methods;
using GearQuote.Sizing.Selecting;

namespace GearQuote.Sizing.Lines;

/// <summary>Checks the load of a validated line that stands on its own.</summary>
internal static class LineSizer
{
    /// <param name="prices">Ranks the alternatives. No verdict depends on it.</param>
    public static SizingResult Size(Edition edition, OrderLine line, SizingSettings settings, PriceTable? prices = null)
    {
        if (line.Application is not { } application)
        {
            return WithoutApplication(line, settings);
        }

        var problems = ApplicationLimits.Check(application, "application");
        if (problems.Count > 0)
        {
            return Unusable(problems);
        }

        if (Product.Of(edition, line) is not { } product)
        {
            return WithoutProduct(line);
        }

        var drive = new Drive(Sizers.For(product), new Part(product));
        var load = new Load(application);
        var result = drive.Judge(product, load);
        result = application.Phases is null ? result : result with { Phases = null };
        return Alternatives.AddTo(result, edition, product, drive.Sizer, load, prices);
    }

    public static SizingResult Unusable(IReadOnlyList<FieldProblem> problems) =>
        new() { Verdict = Verdict.Fail, Findings = [.. problems.Select(FindingOf)] };

    public static SizingResult WithoutApplication(OrderLine line, SizingSettings settings)
    {
        if (!settings.RequireApplication || line.CanonicalCode is null)
        {
            return new SizingResult { Verdict = Verdict.Skipped };
        }

        var finding = new Finding
        {
            Rule = "no-application",
            Severity = Severity.Review,
            Segment = "application",
            Message = "The line has no application, so its load could not be checked.",
        };
        return new SizingResult { Verdict = Verdict.Review, Findings = [finding] };
    }

    /// <summary>Only a line that has already failed may go on without its load being checked.</summary>
    public static SizingResult WithoutProduct(OrderLine line)
    {
        var hasFailed = line.Validation?.Verdict == Verdict.Fail;
        var finding = new Finding
        {
            Rule = "no-product",
            Severity = hasFailed ? Severity.Warning : Severity.Review,
            Message = "The code names no product, so its load could not be checked.",
        };
        return new SizingResult { Verdict = hasFailed ? Verdict.Skipped : Verdict.Review, Findings = [finding] };
    }

    private static Finding FindingOf(FieldProblem problem) =>
        new()
        {
            Rule = "application",
            Severity = Severity.Error,
            Segment = problem.Field,
            Message = problem.Message,
        };
}
