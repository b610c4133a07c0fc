using GearQuote.Testing;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.EndToEnd.Tests.Pages;

/// <summary>
/// Serves docs/examples/shop.html from an origin of its own, with a language and a key from the address. Its content
/// policy allows no more than the shop guide asks for.
/// </summary>
internal sealed class ExampleShop(WebApplication app) : IAsyncDisposable
{
    public Uri Address => new(app.Urls.Single());

    public static async Task<ExampleShop> StartAsync(Uri gearQuote)
    {
        var server = gearQuote.GetLeftPart(UriPartial.Authority);
        var page = await File.ReadAllTextAsync(Checkout.PathOf("docs/examples/shop.html"));
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        var app = builder.Build();
        app.MapGet("/{language}/{key}", Serve);
        await app.StartAsync();
        return new ExampleShop(app);

        IResult Serve(string language, string key, HttpResponse response)
        {
            response.Headers.ContentSecurityPolicy =
                $"default-src 'none'; script-src 'nonce-own' {server}; connect-src {server}; style-src 'nonce-own'; "
                + "img-src data:; require-trusted-types-for 'script'";
            var html = page.Replace("http://127.0.0.1:5080", server)
                .Replace("gq_public_YOUR-KEY", key)
                .Replace("<html lang=\"en\">", $"<html lang=\"{language}\">")
                .Replace("<script>", "<script nonce=\"own\">")
                .Replace("<style>", "<style nonce=\"own\">");
            return Results.Text(html, "text/html; charset=utf-8");
        }
    }

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
