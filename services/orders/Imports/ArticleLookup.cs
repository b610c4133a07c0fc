using GearQuote.Editions.Values;
using GearQuote.Formats.CrossReferences;
using GearQuote.Formats.OrderModel;

namespace GearQuote.Orders.Imports;

/// <summary>Finds a line's product in its customer's cross-reference list.</summary>
internal static class ArticleLookup
{
    /// <summary>A shorter number's leading zeros are part of it: 0017 is not 17.</summary>
    private const int ShortestPadded = 10;

    /// <summary>SAP fills a material's number up to 18 digits, and a GTIN is filled up to 13 or 14.</summary>
    private static readonly int[] PaddedLengths = [0, 18, 14, 13, 12];

    /// <summary>
    /// The seller's item may hold the buyer's number too. The line's own options go before those of the list.
    /// </summary>
    public static void Translate(ReadLine line, IReadOnlyDictionary<string, CrossReference> articles)
    {
        var byItem = Find(line.TypeCode, articles);
        var listed = byItem ?? Find(line.Article, articles) ?? Find(line.Gtin, articles);
        if (listed is null)
        {
            RefuseIfUnlisted(line);
            return;
        }

        var ownCode = byItem is null ? line.TypeCode : null;
        if (ownCode is not null && CodeText.Normalize(ownCode) != CodeText.Normalize(listed.TypeCode))
        {
            line.Refuse(
                $"The line names {Quantities.Quote(ownCode)}, "
                    + $"and its article {Quantities.Quote(listed.Article)} stands for {listed.TypeCode}."
            );
            return;
        }

        if (byItem is not null && CodeText.Normalize(line.TypeCode!) != CodeText.Normalize(listed.TypeCode))
        {
            line.Article ??= line.TypeCode;
        }

        var isFoundAsWritten = articles.ContainsKey(line.TypeCode ?? "") || articles.ContainsKey(line.Article ?? "");
        line.IsReadAnew |= !isFoundAsWritten;
        line.TypeCode = listed.TypeCode;
        if (listed.Options is not null)
        {
            line.Options = (line.Options ?? []).UnionBy(listed.Options, option => option.Key).ToDictionary();
        }
    }

    private static CrossReference? Find(string? number, IReadOnlyDictionary<string, CrossReference> articles)
    {
        if (number is null || articles.Count == 0)
        {
            return null;
        }

        if (articles.TryGetValue(number, out var exact))
        {
            return exact;
        }

        var hasOwnZeros = number.StartsWith('0') && number.Length < ShortestPadded;
        if (hasOwnZeros || !number.All(char.IsAsciiDigit))
        {
            return null;
        }

        var digits = number.TrimStart('0');
        return PaddedLengths
            .Select(length => articles.GetValueOrDefault(digits.PadLeft(length, '0')))
            .FirstOrDefault(listed => listed is not null);
    }

    private static void RefuseIfUnlisted(ReadLine line)
    {
        var article = line.Article ?? line.Gtin;
        if (line.TypeCode is null && article is not null && line.Problems.Count == 0)
        {
            line.Refuse(
                "The line has no type code, and the customer's cross-reference list has no article "
                    + $"{Quantities.Quote(article)}."
            );
        }
    }
}
