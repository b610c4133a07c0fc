using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.BuyersPage;

/// <summary>
/// The document around what a buyer's link shows. Its addresses are relative, so it works under any prefix.
/// </summary>
internal static class PageFrame
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "base-uri 'none'; form-action 'self'; frame-ancestors 'none'; require-trusted-types-for 'script'";

    /// <summary>The address is the secret, so no cache, search engine or other site may learn it.</summary>
    public static void Protect(HttpResponse response)
    {
        response.Headers.CacheControl = "no-store";
        response.Headers["Referrer-Policy"] = "same-origin";
        response.Headers["X-Robots-Tag"] = "noindex, nofollow";
    }

    public static IResult Show(HttpResponse response, Language language, string title, Html content, int status)
    {
        response.Headers.ContentSecurityPolicy = Policy;
        var page = Html.Of(
            $"""
            <!doctype html>
            <html lang="{language.Code}">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>
            <link rel="icon" href="../assets/icon.svg">
            <link rel="stylesheet" href="../assets/buyer.css">
            <script type="module" src="../assets/buyer.js"></script>
            </head>
            <body><main>{content}</main></body>
            </html>
            """
        );
        return Results.Content(page.ToString(), "text/html; charset=utf-8", statusCode: status);
    }

    /// <summary>A page that says one thing, and shows nothing of the quote.</summary>
    public static IResult Notice(HttpResponse response, Language language, string title, string text, int status) =>
        Show(response, language, title, $"""<h1>{title}</h1><p role="status">{text}</p>""", status);
}
