using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using GearQuote.Api.Access;
using GearQuote.Host.Hosting;
using GearQuote.Testing;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace GearQuote.EndToEnd.Tests.Access;

/// <summary>
/// The whole product in this process, on a free port of loopback, called with whatever credentials a test chooses.
/// </summary>
internal sealed class KeyedServer(WebApplication app) : IAsyncDisposable
{
    /// <summary>The origin of the publishable keys that <see cref="KeyAsync"/> makes.</summary>
    public const string ShopOrigin = "https://pages.example";

    private readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false })
    {
        BaseAddress = new Uri(app.Urls.First()),
        Timeout = Eventually.Patience,
    };

    public WebApplication App => app;

    public string Url => app.Urls.First();

    public static async Task<KeyedServer> StartAsync(TempFolder data, params (string Key, string Value)[] settings)
    {
        var all = new Dictionary<string, string?>
        {
            ["Urls"] = "http://127.0.0.1:0",
            ["GearQuote:Data"] = data.Path,
            ["GearQuote:QuestionTimeoutSeconds"] = "120",
            ["Logging:LogLevel:Default"] = "None",
            ["Logging:LogLevel:GearQuote"] = "Error",
        };
        Array.ForEach(settings, setting => all[setting.Key] = setting.Value);
        return new KeyedServer(await Server.StartAsync(all));
    }

    public async Task<string> KeyAsync(string role, string customer = null, int? rate = null)
    {
        var request = new KeyRequest($"the {role}", [role], customer, rate) { Origins = [ShopOrigin] };
        return (await app.Services.GetRequiredService<ApiKeys>().CreateAsync(request)).Secret;
    }

    /// <param name="call">A method and a path.</param>
    public async Task<HttpResponseMessage> SendAsync(
        string credential,
        string call,
        string body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var request = new HttpRequestMessage(HttpMethod.Parse(call.Split(' ')[0]), call.Split(' ')[1]);
        request.Content = body is null ? null : new StringContent(body, Encoding.UTF8, "application/json");
        request.Headers.Authorization = credential is null ? null : new("Bearer", credential);
        Array.ForEach(headers, header => request.Headers.Add(header.Name, header.Value));
        return await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead);
    }

    public async Task<HttpStatusCode> StatusAsync(
        string credential,
        string call,
        string body = null,
        params (string Name, string Value)[] headers
    )
    {
        using var response = await SendAsync(credential, call, body, headers);
        return response.StatusCode;
    }

    public async Task<JsonNode> JsonAsync(string credential, string call, string body = null)
    {
        using var response = await SendAsync(credential, call, body);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == HttpStatusCode.OK, $"{call}: {response.StatusCode} {text}");
        return JsonNode.Parse(text);
    }

    public async ValueTask DisposeAsync()
    {
        http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
    }
}
