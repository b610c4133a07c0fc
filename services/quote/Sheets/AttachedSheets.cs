using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;

namespace GearQuote.Quote.Sheets;

/// <summary>The data sheets behind a quote: one for all the lines that have the same product.</summary>
internal static class AttachedSheets
{
    public static void Print(Edition edition, IReadOnlyList<OrderLine> lines, Language language, PageFlow flow)
    {
        foreach (var alike in lines.Index().GroupBy(line => DataSheets.KeyOf(line.Item)))
        {
            if (DataSheets.Of(edition, alike.First().Item) is not { } sheet)
            {
                continue;
            }

            var numbers = alike.Select(line => line.Index + 1).ToList();
            var kind =
                numbers.Count == 1
                    ? language.Say("Data sheet for line {0}", numbers[0])
                    : language.Say("Data sheet for lines {0}", string.Join(", ", numbers));
            new SheetPages(sheet, language, flow).Print(kind);
        }
    }
}
