using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Access;

/// <summary>Where a browser finds our pages, and whether one of them has sent a request.</summary>
internal sealed class OwnSite(AccessSettings settings)
{
    public string OriginOf(HttpRequest request) =>
        string.IsNullOrEmpty(settings.PagesUrl)
            ? $"{request.Scheme}://{request.Host}"
            : new Uri(settings.PagesUrl).GetLeftPart(UriPartial.Authority);

    /// <summary>A cookie that no script can read, and that travels encrypted where the pages do.</summary>
    public CookieOptions CookieFor(HttpRequest request, TimeSpan life, string path = "/")
    {
        var origin = request.Headers.Origin.FirstOrDefault() ?? OriginOf(request);
        return new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            Secure = request.IsHttps || origin.StartsWith("https:", StringComparison.Ordinal),
            MaxAge = life,
            Path = path,
        };
    }

    /// <summary>
    /// A browser sends its cookie with other pages' requests too: SameSite does not tell ports or sister hosts apart.
    /// So a change needs proof that the page is ours. A link from elsewhere may be followed, and nothing embedded.
    /// </summary>
    public bool HasSent(HttpRequest request)
    {
        var headers = request.Headers;
        var onlyReads = HttpMethods.IsGet(request.Method) || HttpMethods.IsHead(request.Method);
        if (headers.TryGetValue("Sec-Fetch-Site", out var site))
        {
            return site == "same-origin" || (onlyReads && headers["Sec-Fetch-Dest"] == "document");
        }

        // Browsers leave that header out over plain HTTP.
        if (headers.Origin.Count == 0)
        {
            return onlyReads;
        }

        return OriginOf(request).Equals(headers.Origin, StringComparison.OrdinalIgnoreCase)
            || !LocalOnly.HasForeignOrigin(request);
    }
}
