using GearQuote.Contracts;
using GearQuote.Orders.Links;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.BuyersPage;

/// <summary>What a link says when it shows no quote.</summary>
internal static class BuyersNotices
{
    /// <summary>Null while the link shows its quote.</summary>
    public static IResult? Against(LinkedQuote? linked, HttpContext http)
    {
        if (linked is null)
        {
            var language = LanguageOf(http);
            var title = language.Say("This link is not valid");
            var advice = language.Say(
                "It is incomplete, or has been withdrawn or replaced. Please ask us for a new one."
            );
            return PageFrame.Notice(http.Response, language, title, advice, StatusCodes.Status404NotFound);
        }

        if (!linked.IsOver)
        {
            return null;
        }

        var words = new QuoteWording(linked.Copy, new SellerDetails());
        return PageFrame.Notice(http.Response, words.Language, words.Title, words.Ending!, StatusCodes.Status410Gone);
    }

    public static IResult TryLater(HttpContext http, int status)
    {
        var language = LanguageOf(http);
        var title = language.Say("The quote cannot be shown just now");
        return PageFrame.Notice(http.Response, language, title, language.Say("Please try again in a minute."), status);
    }

    /// <summary>The order's where that is known, else the browser's.</summary>
    private static Language LanguageOf(HttpContext http)
    {
        var wishes = http.Request.GetTypedHeaders().AcceptLanguage.OrderByDescending(wish => wish.Quality ?? 1);
        var ofBrowser = wishes.Select(wish => Languages.CodeOf(wish.Value.Value)).FirstOrDefault(code => code != null);
        return Languages.Of(http.Features.Get<LinkedQuote>()?.Copy.Language ?? ofBrowser);
    }
}
