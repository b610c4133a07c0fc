using System.ComponentModel.DataAnnotations;

namespace GearQuote.Orders.Model;

/// <summary>The section <c>GearQuote:Orders</c>.</summary>
internal sealed record OrderSettings
{
    /// <summary>With this many orders unsettled, new ones are refused for now.</summary>
    [Range(1, 1_000_000)]
    public int MaxWaiting { get; init; } = 10_000;

    /// <summary>How long an order may stay unsettled before it is first sent again.</summary>
    [Range(0.05, 3600)]
    public double ResendAfterSeconds { get; init; } = 10;

    /// <summary>How long an order may go without a result before the desk shows it as waiting too long.</summary>
    [Range(0, 86_400)]
    public double OverdueAfterSeconds { get; init; } = 60;

    /// <summary>Whether a line with a note holds its order for an engineer. If not, the note is a warning.</summary>
    public bool ReviewLineNotes { get; init; } = true;

    /// <summary>
    /// The address under which buyers reach this server. Links use that of the request if it is absent.
    /// </summary>
    [RegularExpression(@"https?://[^\s?#]+", ErrorMessage = "It must be an address like https://quotes.example.")]
    public string? PublicUrl { get; init; }

    /// <summary>How many days of made-up orders the demo gives a store that has none.</summary>
    [Range(0, 365)]
    public int DemoDays { get; init; } = 28;

    public TimeSpan ResendAfter => TimeSpan.FromSeconds(ResendAfterSeconds);

    public TimeSpan SweepEvery => TimeSpan.FromSeconds(Math.Min(1, ResendAfterSeconds / 2));

    /// <summary>The pause after this many sendings: doubled each time, up to 16 times the first.</summary>
    public TimeSpan BackOff(int sendings) => ResendAfter * (1 << Math.Clamp(sendings - 1, 0, 4));
}
