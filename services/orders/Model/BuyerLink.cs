namespace GearQuote.Orders.Model;

/// <summary>What lets a buyer without a key read and answer one revision's quote.</summary>
internal sealed record BuyerLink(int Revision, string Token);
