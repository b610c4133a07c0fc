using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace GearQuote.Orders.Links;

/// <summary>
/// A token is an order's id and 160 random bits. So the link lies in the order's own document, changes with it in one
/// write, and goes when the order is removed.
/// </summary>
internal static class LinkTokens
{
    private const int IdBytes = 16;
    private const int SecretBytes = 20;

    public static string New(string orderId) =>
        Base64Url.EncodeToString([.. Convert.FromHexString(orderId), .. RandomNumberGenerator.GetBytes(SecretBytes)]);

    /// <summary>Null if the text does not have a token's shape.</summary>
    public static string? OrderIdOf(string token)
    {
        var hasShape = Base64Url.IsValid(token, out var bytes) && bytes == IdBytes + SecretBytes;
        return hasShape ? Convert.ToHexStringLower(Base64Url.DecodeFromChars(token), 0, IdBytes) : null;
    }

    public static bool AreSame(string token, string? stored) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(token), Encoding.UTF8.GetBytes(stored ?? ""));
}
