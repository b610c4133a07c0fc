using System.Globalization;
using System.Text;
using GearQuote.Contracts;
using GearQuote.Editions.Values;

namespace GearQuote.Orders.Model;

/// <summary>The names by which an order is found. They are stored, so their form never changes.</summary>
internal static class SearchTerms
{
    private const int Longest = 64;

    public static IEnumerable<string> Of(StoredOrder stored)
    {
        var order = stored.Order;
        string?[] ofOrder = [order.Reference, order.Customer, order.Quote?.Number, .. stored.EarlierQuotes ?? []];
        HashSet<string?> names = [.. ofOrder, stored.Source?.Reference];
        foreach (var line in order.Lines)
        {
            names.Add(line.TypeCode);
            names.Add(line.CanonicalCode);
            names.Add(line.Article);
        }

        return names.OfType<string>().Select(Fold).Where(term => term.Length > 0);
    }

    /// <summary>Letters and digits alone, in capitals and without accents; all characters if it has none.</summary>
    public static string Fold(string text)
    {
        var plain = Ascii.IsValid(text) ? text : Decomposed(text).Replace("ß", "SS", StringComparison.Ordinal);
        var kept = First(plain, char.IsLetterOrDigit).ToUpperInvariant();
        return kept.Length > 0 ? kept : First(plain, IsPlainSign);
    }

    /// <summary>
    /// The codes of a rejected or held order's lines at fault, whatever their spacing and letter case.
    /// </summary>
    public static IEnumerable<string> MistakesOf(Order order) =>
        order.Status is OrderStatus.Rejected or OrderStatus.Review
            ? order.Lines.Where(FailureCauses.HasFailed).Select(line => Mistake(line.TypeCode))
            : [];

    public static string Mistake(string typeCode) =>
        OrderIds.Digest(Encoding.UTF8.GetBytes(CodeText.Normalize(typeCode)));

    private static string First(string text, Func<char, bool> keeps)
    {
        Span<char> kept = stackalloc char[Longest];
        var length = 0;
        for (var index = 0; index < text.Length && length < Longest; index++)
        {
            if (keeps(text[index]))
            {
                kept[length] = text[index];
                length++;
            }
        }

        return new string(kept[..length]);
    }

    private static bool IsPlainSign(char sign) =>
        !char.IsWhiteSpace(sign) && !char.IsControl(sign) && !char.IsSurrogate(sign);

    private static string Decomposed(string text)
    {
        var assigned = text.EnumerateRunes()
            .Where(rune => Rune.GetUnicodeCategory(rune) != UnicodeCategory.OtherNotAssigned);
        return string.Concat(assigned).Normalize(NormalizationForm.FormKD);
    }
}
