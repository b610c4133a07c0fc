namespace GearQuote.Orders.Model;

/// <summary>The steps of a history that later decisions look for.</summary>
internal static class StepNames
{
    public const string Revised = "revised";
    public const string Discounted = "discounted";
    public const string Declined = "declined";
}
