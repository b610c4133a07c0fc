using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Api.Quotes;
using GearQuote.Api.Sellers;
using GearQuote.Contracts;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Links;
using GearQuote.Orders.Model;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Resilience;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.Api.BuyersPage;

/// <summary>
/// All that a buyer's link opens. The token is the only credential. Only a POST changes anything, since mail scanners
/// open every link that they see.
/// </summary>
internal static class BuyersRoutes
{
    private const int RequestsPerMinute = 120;

    public static void MapBuyersPage(this IEndpointRouteBuilder app)
    {
        var link = app.MapGroup("/q/{token}").ExcludeFromDescription().AddEndpointFilter(FollowAsync);
        link.Get("", ShowAsync);
        link.Post("", AnswerAsync).TakesFile(BuyersAnswer.MostBytes);
        link.Get("/quote.pdf", (MessageBus bus, HttpContext http) => bus.PdfAsync(Linked(http).Copy, http));
        link.Get("/logo", LogoAsync);
        link.Get("/sums", SumsOf);
    }

    private static LinkedQuote Linked(HttpContext http) => http.Features.Get<LinkedQuote>()!;

    /// <summary>Lets a request through only while its link shows a quote.</summary>
    private static async ValueTask<object?> FollowAsync(
        EndpointFilterInvocationContext call,
        EndpointFilterDelegate next
    )
    {
        var http = call.HttpContext;
        PageFrame.Protect(http.Response);
        try
        {
            var token = (string)http.Request.RouteValues["token"]!;
            var linked = await http
                .RequestServices.GetRequiredService<BuyerLinks>()
                .FollowAsync(token, http.RequestAborted);
            http.Features.Set(linked);
            return BuyersNotices.Against(linked, http) ?? OverLimit(linked!, http) ?? await next(call);
        }
        catch (UnavailableException)
        {
            return BuyersNotices.TryLater(http, StatusCodes.Status503ServiceUnavailable);
        }
    }

    private static IResult? OverLimit(LinkedQuote linked, HttpContext http)
    {
        var holder = new Caller($"link:{linked.OrderId}", BuyerLinks.Buyer, Roles.None, null, RequestsPerMinute);
        var wait = http.RequestServices.GetRequiredService<RateLimits>().Take(holder);
        return wait is null ? null : BuyersNotices.TryLater(http, StatusCodes.Status429TooManyRequests);
    }

    private static Task<IResult> ShowAsync(string token, MessageBus bus, HttpContext http) =>
        PageAsync(token, refused: null, problem: null, bus, http);

    private static async Task<IResult> AnswerAsync(string token, BuyerLinks links, MessageBus bus, HttpContext http)
    {
        var language = Languages.Of(Linked(http).Copy.Language);
        var answer = BuyersAnswer.Read(http.TakeBody());
        var problem = answer.Problem(language);
        if (problem is null)
        {
            var decision = await links.AnswerAsync(token, (stored, act) => Decide(answer, stored, act));
            problem = ProblemOf(decision.Refusal, language);
        }

        if (problem is null)
        {
            http.Response.Headers.Location = token;
            return Results.StatusCode(StatusCodes.Status303SeeOther);
        }

        // The order may have moved on between the reading and the answer.
        var linked = await links.FollowAsync(token, http.RequestAborted);
        http.Features.Set(linked);
        return BuyersNotices.Against(linked, http) ?? await PageAsync(token, answer, problem, bus, http);
    }

    private static Decision Decide(BuyersAnswer answer, StoredOrder stored, Act act) =>
        answer.Accepts
            ? QuoteAnswers.Accept(stored, answer.Name, answer.OptionalLines, act)
            : QuoteAnswers.Decline(stored, answer.Reason!, act);

    private static string? ProblemOf(Refusal? refusal, Language language) =>
        refusal?.Kind switch
        {
            null => null,
            RefusalKind.Invalid => language.Say("Please choose among the optional lines."),
            _ => language.Say("This quote has already been answered, so your answer was not taken."),
        };

    private static async Task<IResult> PageAsync(
        string token,
        BuyersAnswer? refused,
        string? problem,
        MessageBus bus,
        HttpContext http
    )
    {
        // A quote of release 0.1 kept no seller.
        var copy = Linked(http).Copy;
        var seller = copy.Quote.Seller
            ?? (await bus.AskAsync<GetSeller, SellerCopy>(new(), http.RequestAborted)).Seller;
        var words = new QuoteWording(copy, seller);
        var content = new QuotePage(token, copy, words, refused).Content(problem);
        var status = problem is null ? StatusCodes.Status200OK : StatusCodes.Status400BadRequest;
        return PageFrame.Show(http.Response, words.Language, words.Title, content, status);
    }

    private static async Task<IResult> LogoAsync(MessageBus bus, HttpContext http) =>
        Linked(http).Copy.Quote.Logo is { } logo ? await bus.LogoAsync(logo, http.RequestAborted) : Results.NotFound();

    /// <summary>The sums with the lines that are ticked, so that the page needs no arithmetic of its own.</summary>
    private static IResult SumsOf(HttpContext http)
    {
        var words = new QuoteWording(Linked(http).Copy, new SellerDetails());
        return Results.Ok(words.Sums(BuyersAnswer.Numbers(http.Request.Query["optional"]).ToHashSet()));
    }
}
