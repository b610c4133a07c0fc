using GearQuote.Api.Http;
using GearQuote.Formats.CrossReferences;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Model;
using GearQuote.Orders.Submissions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;

namespace GearQuote.Api.Articles;

internal static class ArticleRoutes
{
    public static void MapArticles(this IEndpointRouteBuilder v1) =>
        v1.Post("/cross-references", RememberAsync)
            .WithTags("Imports")
            .WithName("addCrossReference")
            .WithSummary("Add one of a customer's article numbers, or change what it stands for")
            .WithStrictQuery()
            .Produces<CrossReference>();

    private static async Task<IResult> RememberAsync(
        string? customer,
        Body<CrossReference> body,
        ArticleBook articles,
        CancellationToken cancellation
    )
    {
        var entry = body.Value with { Article = body.Value.Article.Trim() };
        var refusal = Refusal.Of([.. OrderLimits.Name("customer", customer ?? ""), .. ArticleList.ProblemsOf(entry)]);
        refusal ??= await articles.AddAsync(customer!, entry, cancellation);
        return refusal?.ToResult() ?? Results.Ok(entry);
    }
}
