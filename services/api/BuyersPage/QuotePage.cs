using GearQuote.Contracts;
using GearQuote.Orders.Submissions;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;

namespace GearQuote.Api.BuyersPage;

/// <summary>A quote as its link shows it, with the forms to answer it. It works without scripts.</summary>
/// <param name="refused">An answer that could not be taken, which is shown again with the reason.</param>
internal sealed class QuotePage(string token, PrintQuote copy, QuoteWording words, BuyersAnswer? refused = null)
{
    private readonly Language language = words.Language;
    private readonly IReadOnlyList<int> chosen = copy.Acceptance?.OptionalLines ?? refused?.OptionalLines ?? [];
    private readonly bool isOpen = copy.Ending is null;

    public Html Content(string? problem)
    {
        var byKind = words.Lines().ToLookup(line => line.IsOptional);
        return $"""
            {Letterhead()}
            <h1>{words.Title}</h1>
            {Notice("problem", "alert", problem)}
            {Notice("accepted", "status", words.Ending)}
            {Notice("warning", "note", words.DemoWarning)}
            <p><a href="{token}/quote.pdf">{language.Say("Download the quote as a PDF")}</a></p>
            <div class="parties">
            {Block(language.Say("Invoice address"), words.Recipient())}
            {Block(language.Say("Delivery address"), words.DeliveryAddress())}
            {Block(language.Say("For the attention of"), words.Contact())}
            <dl>{words.Facts().Select(Pair)}</dl>
            </div>
            {Table(language.Say("Products"), [.. byKind[false]])}
            {Table(language.Say("Optional lines"), [.. byKind[true]])}
            <dl class="sums" aria-live="polite" data-source="{token}/sums">{words.Sums(chosen).Select(Pair)}</dl>
            <p class="tax">{Lines(words.TaxNote())}</p>
            {Section(language.Say("Your note"), words.BuyersNote())}
            {Section(language.Say("Points to note and to confirm"), words.Notes())}
            {Section(language.Say("Terms"), words.Terms())}
            {(isOpen ? Forms() : Html.None)}
            """;
    }

    private static Html Notice(string kind, string role, string? text) =>
        text is null ? Html.None : Html.Of($"""<p class="notice {kind}" role="{role}">{text}</p>""");

    private static Html Pair(Entry entry) => $"<div><dt>{entry.Label}</dt><dd>{entry.Value}</dd></div>";

    private static IEnumerable<Html> Lines(IEnumerable<string> lines) =>
        lines.Select(line => Html.Of($"<span>{line}</span> "));

    private static Html Block(string heading, List<string> lines) =>
        lines.Count == 0 ? Html.None : Html.Of($"<section><h2>{heading}</h2><p>{Lines(lines)}</p></section>");

    private static Html Section(string heading, List<string> paragraphs)
    {
        var texts = paragraphs.Select(text => Html.Of($"<p>{text}</p>"));
        return paragraphs.Count == 0 ? Html.None : Html.Of($"<section><h2>{heading}</h2>{texts}</section>");
    }

    private Html Letterhead()
    {
        var hasLogo = copy.Quote.Logo is not null;
        var logo = hasLogo ? Html.Of($"""<img src="{token}/logo" alt="">""") : Html.None;
        var details = string.Join(" · ", PartyWording.LinesOf(words.Seller, language));
        return $"""<div class="letterhead"><p><b>{words.Seller.Name}</b> <small>{details}</small></p>{logo}</div>""";
    }

    private Html Table(string heading, List<LineWording> lines)
    {
        if (lines.Count == 0)
        {
            return Html.None;
        }

        var currency = copy.Quote.Currency;
        return $"""
            <h2>{heading}</h2>
            <table>
            <thead><tr>
            <th scope="col">{language.Say("Line")}</th>
            <th scope="col">{language.Say("Product")}</th>
            <th scope="col" class="number">{language.Say("Quantity")}</th>
            <th scope="col" class="number">{language.Say("Unit price, {0}", currency)}</th>
            <th scope="col" class="number">{language.Say("Total, {0}", currency)}</th>
            </tr></thead>
            <tbody>{lines.Select(Row)}</tbody>
            </table>
            """;
    }

    private Html Row(LineWording line)
    {
        var steps = line.Steps().Select(step => language.Say("{0}: {1}", step.Label, step.Value));
        string?[] details = [line.Summary, .. line.Options(), .. line.Particulars(), string.Join(" · ", steps)];
        return $"""
            <tr>
            <td>{line.Number}</td>
            <td class="product">{Product(line)} <small>{Lines(PartyWording.Filled(details))}</small></td>
            <td class="number quantity">{line.Quantity}</td>
            <td class="number">{line.UnitPrice} <small>{line.PriceBase}</small></td>
            <td class="number total">{line.Total}</td>
            </tr>
            """;
    }

    private Html Product(LineWording line)
    {
        if (!line.IsOptional || !isOpen)
        {
            return $"<b>{line.Code}</b>";
        }

        var state = chosen.Contains(line.Number) ? Html.Of($" checked") : Html.None;
        return $"""
            <label>
            <input type="checkbox" form="accept" name="optional" value="{line.Number}" autocomplete="off"{state}>
            <b>{line.Code}</b>
            </label>
            """;
    }

    private Html Forms()
    {
        var longest = OrderLimits.MaxReasonLength;
        return $"""
            <div class="answers">
            <form id="accept" method="post">
            <h2>{language.Say("Accept")}</h2>
            <input type="hidden" name="decision" value="accept">
            <label for="remark">{language.Say("Your name (optional)")}</label>
            <input id="remark" name="name" maxlength="{BuyersAnswer.LongestName}" value="{refused?.Name}">
            <button class="primary">{language.Say("Accept the quote and order")}</button>
            </form>
            <form method="post">
            <h2>{language.Say("Decline")}</h2>
            <input type="hidden" name="decision" value="decline">
            <label for="reason">{language.Say("Your reason")}</label>
            <textarea id="reason" name="reason" rows="2" maxlength="{longest}" required>{refused?.Reason}</textarea>
            <button>{language.Say("Decline the quote")}</button>
            </form>
            </div>
            """;
    }
}
