using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace GearQuote.Web;

/// <summary>The files under <c>assets</c>, which are built into the assembly, by their path in that folder.</summary>
internal static class PageAssets
{
    private const string Folder = "pages/";

    private static readonly Lazy<Dictionary<string, Asset>> All = new(() =>
        typeof(PageAssets)
            .Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
            .ToDictionary(name => name[Folder.Length..].Replace('\\', '/'), Read)
    );

    public static IEnumerable<string> Paths => All.Value.Keys;

    public static string TextOf(string path) => Encoding.UTF8.GetString(All.Value[path].Bytes);

    public static IResult Serve(string path) =>
        All.Value.TryGetValue(path, out var asset)
            ? Results.Bytes(asset.Bytes, asset.ContentType, entityTag: asset.Tag)
            : Results.NotFound();

    private static Asset Read(string name)
    {
        using var stream = typeof(PageAssets).Assembly.GetManifestResourceStream(name)!;
        var bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        var type = Path.GetExtension(name) switch
        {
            ".js" => "text/javascript",
            ".css" => "text/css",
            ".svg" => "image/svg+xml",
            ".json" => "application/json",
            _ => "text/html",
        };
        var digest = Convert.ToHexStringLower(SHA256.HashData(bytes))[..16];
        return new Asset(bytes, $"{type}; charset=utf-8", new EntityTagHeaderValue($"\"{digest}\""));
    }

    private sealed record Asset(byte[] Bytes, string ContentType, EntityTagHeaderValue Tag);
}
