using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Access;

/// <summary>The origins of web pages, in the one spelling that browsers send.</summary>
internal static class Origins
{
    private const int Longest = 300;

    /// <summary>Null unless the text is an http or https address with nothing after its host and port.</summary>
    public static string? Read(string? text)
    {
        var address = AddressOf(text);
        var isBare = address is { UserInfo: "", PathAndQuery: "/", Fragment: "" };
        return isBare ? OriginOf(address!) : null;
    }

    /// <summary>
    /// The origin of the page that sent the request. A browser leaves the header out of a GET to the page's own origin,
    /// as when a shop passes the API through its own server. The page's address then tells.
    /// </summary>
    public static string? Of(HttpRequest request)
    {
        if (request.Headers.Origin.Count > 0)
        {
            return Read(request.Headers.Origin.ToString());
        }

        var page = AddressOf(request.Headers.Referer.ToString());
        return page is null ? null : OriginOf(page);
    }

    private static Uri? AddressOf(string? text)
    {
        var isAddress = Uri.TryCreate(text?.Trim(), UriKind.Absolute, out var address);
        return isAddress && address!.Scheme is "http" or "https" ? address : null;
    }

    private static string? OriginOf(Uri address)
    {
        string host;
        try
        {
            host = address.HostNameType == UriHostNameType.IPv6 ? address.Host : address.IdnHost;
        }
        catch (UriFormatException)
        {
            return null;
        }

        var port = address.IsDefaultPort ? "" : FormattableString.Invariant($":{address.Port}");
        var origin = $"{address.Scheme}://{host}{port}";
        return origin.Length <= Longest ? origin : null;
    }
}
