using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Prices.Demo;
using GearQuote.Prices.Pricing;
using GearQuote.Sizing.Lines;
using GearQuote.Testing;
using GearQuote.Validator.Lines;

namespace GearQuote.Sizing.Tests;

/// <summary>Sends lines through the validator and sizing, as an order goes.</summary>
internal static class Orders
{
    public static PriceTable Prices => DemoPrices.For(ShippedEdition.Value);

    public static OrderLine Judge(LineRequest request, PriceTable? prices = null, SizingSettings? settings = null)
    {
        var line = LineValidator.For(ShippedEdition.Value).Validate(OrderLine.From(request));
        return line with { Sizing = LineSizer.Size(ShippedEdition.Value, line, settings ?? new(), prices) };
    }

    public static List<OrderLine> JudgeAll(params LineRequest[] requests)
    {
        var lines = LineValidator.For(ShippedEdition.Value).Validate(requests.Select(OrderLine.From));
        return [.. lines.Select(new OrderSizer(ShippedEdition.Value, lines, new(), Prices).Size)];
    }

    /// <param name="options">As <c>name=value name=value</c>.</param>
    public static LineRequest Line(string code, Application? application, string options = "") =>
        new()
        {
            TypeCode = code,
            Quantity = 1,
            Application = application,
            Options = Options(options),
        };

    public static Dictionary<string, OptionValue> Options(string options) =>
        options
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(option => option.Split('='))
            .ToDictionary(pair => pair[0], pair => (OptionValue)pair[1]);

    /// <summary>The load check of a line that must be valid.</summary>
    public static SizingResult Size(string code, Application application, string options = "")
    {
        var line = Judge(Line(code, application, options));
        Assert.True(line.Validation.Verdict == Verdict.Pass, $"{code}: {Json(line.Validation)}");
        return line.Sizing;
    }

    public static void AssertPasses(Candidate candidate, Application application)
    {
        var line = Judge(
            new LineRequest
            {
                TypeCode = candidate.TypeCode,
                Quantity = 1,
                Options = candidate.Options,
                Application = application,
            }
        );
        Assert.True(line is { Validation.Verdict: Verdict.Pass, Sizing.Verdict: Verdict.Pass }, Json(line));
        Assert.Equal(
            (candidate.TypeCode, candidate.Series, candidate.Ratio, candidate.MassKg),
            (line.CanonicalCode, line.Series, line.Product.Ratio, line.Product.MassKg)
        );
        Assert.Contains(candidate.Utilization, line.Sizing.Checks.Select(check => check.Utilization));
    }

    /// <summary>A load that never changes, under conditions for which every factor is 1.</summary>
    public static Application Steady(double speedRpm, double torqueNm, double radialN = 0, double axialN = 0) =>
        Cycle(Phase(60, speedRpm, torqueNm) with { RadialForceN = radialN, AxialForceN = axialN });

    public static Application Cycle(params Phase[] phases) =>
        new()
        {
            Phases = phases,
            HoursPerDay = 8,
            AmbientC = 20,
            Shock = Shock.Uniform,
        };

    public static Phase Phase(double seconds, double speedRpm, double torqueNm) =>
        new()
        {
            Seconds = seconds,
            SpeedRpm = speedRpm,
            TorqueNm = torqueNm,
        };

    public static LoadCheck Check(this SizingResult result, string rule) =>
        Assert.Single(result.Checks, check => check.Rule == rule);

    public static string Json<T>(T value) => JsonSerializer.Serialize(value, ContractJson.Options);
}
