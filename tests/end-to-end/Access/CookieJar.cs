using System.Net;
using System.Text;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>A client that keeps cookies as a browser does, and shows each redirect.</summary>
internal sealed class CookieJar : IDisposable
{
    private readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false })
    {
        Timeout = Eventually.Patience,
    };

    /// <summary>The headers that our own page's requests have.</summary>
    public static (string, string) OwnPage => ("Sec-Fetch-Site", "same-origin");

    public async Task<Answer> SendAsync(string method, string url, params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(HttpMethod.Parse(method), url);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await SendAsync(request);
    }

    public async Task<Answer> PostAsync(string url, string json)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, url);
        request.Content = new StringContent(json, Encoding.UTF8, "application/json");
        request.Headers.Add("Origin", new Uri(url).GetLeftPart(UriPartial.Authority));
        return await SendAsync(request);
    }

    public async Task<string> RedirectOfAsync(string url)
    {
        var answer = await SendAsync("GET", url);
        Assert.True(answer.Status == HttpStatusCode.Found, $"{url}: {answer.Status} {answer.Text}");
        return answer.Headers.Location.OriginalString;
    }

    public Task<Answer> SignInAsync(KeyedServer server, string key) =>
        SendAsync("POST", $"{server.Url}/v1/session", ("Authorization", $"Bearer {key}"));

    /// <summary>Null if nobody is signed in.</summary>
    public async Task<string> NameAsync(KeyedServer server)
    {
        var me = await SendAsync("GET", $"{server.Url}/v1/me");
        return me.Status == HttpStatusCode.Unauthorized ? null : (string)me.Json["name"];
    }

    public void Dispose() => http.Dispose();

    private async Task<Answer> SendAsync(HttpRequestMessage request)
    {
        using var response = await http.SendAsync(request);
        return new Answer(response.StatusCode, await response.Content.ReadAsStringAsync(), response.Headers);
    }
}
