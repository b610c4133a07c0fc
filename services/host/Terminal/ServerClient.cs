using System.CommandLine;
using System.Net.Http.Json;
using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Host.Terminal;

/// <summary>
/// The API of a running server, for commands with <c>--server</c>. A refusal ends the command with the server's own
/// reasons.
/// </summary>
internal sealed class ServerClient(HttpClient http) : IDisposable
{
    public const string KeyVariable = "GEARQUOTE_API_KEY";

    public static Option<string> Server { get; } =
        new("--server") { HelpName = "URL", Description = "Call this running server." };

    public static Option<string> Key { get; } =
        new("--key")
        {
            HelpName = "KEY",
            Description = $"The API key or token for --server. {KeyVariable} keeps it out of the list of processes.",
        };

    /// <summary>Null if the call names no server, and there is no other.</summary>
    public static ServerClient? Of(ParseResult call, string? otherwise = null)
    {
        if ((call.GetValue(Server) ?? otherwise) is not { } server)
        {
            return null;
        }

        if (
            !Uri.TryCreate($"{server.TrimEnd('/')}/", UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https")
        )
        {
            throw new SettingsException($"--server must be an address like {Hosting.Server.DefaultUrl}.");
        }

        var key = (call.GetValue(Key) ?? Environment.GetEnvironmentVariable(KeyVariable) ?? "").Trim();
        if (key.AsSpan().ContainsAnyExceptInRange('!', '~'))
        {
            throw new SettingsException("The API key holds a character that no key has.");
        }

        var http = new HttpClient(new SocketsHttpHandler { AllowAutoRedirect = false })
        {
            BaseAddress = address,
            Timeout = TimeSpan.FromMinutes(30),
        };
        http.DefaultRequestHeaders.Authorization = key.Length > 0 ? new("Bearer", key) : null;
        return new ServerClient(http);
    }

    /// <summary>The path with those of the parameters that have a value.</summary>
    public static string WithQuery(string path, params (string Name, string? Value)[] query)
    {
        var given = query.Where(parameter => parameter.Value is not null);
        return path
            + QueryString.Create(given.Select(parameter => KeyValuePair.Create(parameter.Name, parameter.Value)));
    }

    public static HttpContent Json<T>(T body) => JsonContent.Create(body, options: ContractJson.Options);

    /// <summary>Sends a request to a path like <c>v1/orders</c>, and reads the JSON answer.</summary>
    public async Task<T> CallAsync<T>(HttpMethod method, string path, HttpContent? body, CancellationToken cancellation)
    {
        using var response = await SendAsync(method, path, body, cancellation);
        return await ReadAsync<T>(response, cancellation)
            ?? throw new HttpRequestException($"{http.BaseAddress} does not answer as GearQuote does.");
    }

    /// <exception cref="HttpRequestException">The server cannot be reached, or has refused the request.</exception>
    public async Task<HttpResponseMessage> SendAsync(
        HttpMethod method,
        string path,
        HttpContent? body,
        CancellationToken cancellation,
        int? revision = null
    )
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        if (revision > 0)
        {
            request.Headers.IfMatch.Add(new($"\"{revision}\""));
        }

        // A server that refuses a large file says so before the file is sent.
        request.Headers.ExpectContinue = body?.Headers.ContentLength > 1 << 20;
        var response = await http.SendAsync(request, cancellation);
        if (response.IsSuccessStatusCode)
        {
            return response;
        }

        using (response)
        {
            var problem = await ReadAsync<Problem>(response, cancellation);
            throw new HttpRequestException(Explain(response, problem), null, response.StatusCode);
        }
    }

    public void Dispose() => http.Dispose();

    private static string Explain(HttpResponseMessage response, Problem? problem)
    {
        List<string> lines = [$"The server answered {(int)response.StatusCode} {response.ReasonPhrase}."];
        if (problem?.Errors is { } errors)
        {
            lines.AddRange(errors.SelectMany(field => field.Value, (field, message) => $"{field.Key}: {message}"));
        }
        else if (!string.IsNullOrEmpty(problem?.Detail))
        {
            lines.Add(problem.Detail);
        }

        if (response.StatusCode == System.Net.HttpStatusCode.Unauthorized)
        {
            lines.Add($"Give a key with --key or {KeyVariable}.");
        }

        if (response.StatusCode == System.Net.HttpStatusCode.PreconditionFailed)
        {
            lines.Add("Look at it with \"orders show\", and name the revision that you have seen with --revision.");
        }

        return string.Join(Environment.NewLine, lines);
    }

    private static async Task<T?> ReadAsync<T>(HttpResponseMessage response, CancellationToken cancellation)
    {
        try
        {
            return await response.Content.ReadFromJsonAsync<T>(ContractJson.Options, cancellation);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    private sealed record Problem(string? Detail, Dictionary<string, string[]>? Errors);
}
