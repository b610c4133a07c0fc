using System.Diagnostics;
using System.Text;
using GearQuote.Platform.Configuration;
using GearQuote.Testing;
using static System.Net.HttpStatusCode;

namespace GearQuote.EndToEnd.Tests.Access;

public sealed class KeyTests : IDisposable
{
    private const string Orders = "GET /v1/orders";

    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Fact]
    public async Task Without_keys_only_this_machine_is_served_and_once_a_key_is_made_revoking_it_opens_nothing()
    {
        await using var server = await KeyedServer.StartAsync(data);
        Assert.Equal(OK, await server.StatusAsync(null, Orders));
        Assert.Equal(
            OK,
            await server.StatusAsync(
                null,
                Orders,
                null,
                ("Host", "localhost:5080"),
                ("Origin", "http://localhost:5080")
            )
        );
        Assert.Equal(OK, await server.StatusAsync(null, Orders, null, ("Host", "[::1]:5080")));
        foreach (
            var header in new[]
            {
                ("Host", "shop.example"),
                ("Host", "localhost.shop.example"),
                ("Origin", "https://shop.example"),
                ("Origin", "null"),
                ("Sec-Fetch-Site", "cross-site"),
                ("X-Forwarded-For", "192.0.2.1"),
            }
        )
        {
            Assert.Equal((header, Forbidden), (header, await server.StatusAsync(null, Orders, null, header)));
        }

        var key = (await RunAsync("keys", "create", "web shop", "--role", "shop")).Trim();
        Assert.Equal(
            (Unauthorized, Unauthorized),
            (await server.StatusAsync(null, Orders), await server.StatusAsync(key + "x", Orders))
        );
        Assert.Equal(OK, await server.StatusAsync(key, Orders, null, ("Host", "shop.example")));
        Assert.Contains("Revoked", await RunAsync("keys", "revoke", "web shop"));
        Assert.Equal(
            (Unauthorized, Unauthorized),
            (await server.StatusAsync(key, Orders), await server.StatusAsync(null, Orders))
        );

        await using var restarted = await KeyedServer.StartAsync(data);
        Assert.Equal(
            (Unauthorized, OK),
            (await restarted.StatusAsync(null, Orders), await restarted.StatusAsync(null, "GET /health/live"))
        );
    }

    [Theory]
    [InlineData("Urls", "http://0.0.0.0:0")]
    [InlineData("Kestrel:Endpoints:Http:Url", "http://*:0")]
    public async Task Without_keys_it_will_not_listen_elsewhere(string setting, string url) =>
        Assert.Contains(
            "loopback only",
            (await Assert.ThrowsAsync<SettingsException>(() => KeyedServer.StartAsync(data, (setting, url)))).Message
        );

    [Fact]
    public async Task A_new_bootstrap_secret_replaces_the_old_one_and_a_short_one_is_refused()
    {
        var (first, second, file) = (new string('a', 32), new string('b', 32), Path.Combine(data.Path, "secret"));
        await File.WriteAllTextAsync(file, $"{second}\n");

        await using var one = await KeyedServer.StartAsync(data, ("GearQuote:Access:BootstrapKey", first));
        Assert.Equal(OK, await one.StatusAsync(first, "GET /v1/webhooks"));
        await using var other = await KeyedServer.StartAsync(
            data,
            ("GearQuote:Access:BootstrapKeyFile", file),
            ("GearQuote:Access:PublicMetrics", "true")
        );

        Assert.Equal((Unauthorized, OK), (await one.StatusAsync(first, Orders), await one.StatusAsync(second, Orders)));
        Assert.Equal(
            (Unauthorized, OK),
            (await one.StatusAsync(null, "GET /metrics"), await other.StatusAsync(null, "GET /metrics"))
        );
        await Assert.ThrowsAsync<SettingsException>(() =>
            KeyedServer.StartAsync(data, ("GearQuote:Access:BootstrapKey", "too-short"))
        );
    }

    [Fact]
    public async Task No_key_reaches_the_most_verbose_log_or_the_store()
    {
        var (bootstrap, unknown) = ($"{Guid.NewGuid():N}", $"{Guid.NewGuid():N}");
        var key = (await RunAsync("keys", "create", "desk", "--role", "administrator")).Trim();
        using var server = Start(
            "serve",
            "--urls",
            "http://127.0.0.1:0",
            $"--GearQuote:Access:BootstrapKey={bootstrap}",
            "--Logging:LogLevel:Default=Trace",
            "--Logging:LogLevel:GearQuote=Trace"
        );
        var log = server.StandardError.ReadToEndAsync();
        try
        {
            var url = (await server.StandardOutput.ReadLineAsync().WaitAsync(Eventually.Patience)).Split(' ')[^1];
            Assert.Contains(
                "There is no price list",
                await RunAsync("prices", "list", "--server", url, "--key", bootstrap)
            );
            Assert.Equal("", await RunAsync("prices", "list", "--server", url, "--key", unknown));
            Assert.Contains(
                "Loaded main: 4 prices",
                await RunAsync(
                    "prices",
                    "load",
                    "main",
                    Checkout.PathOf("docs/examples/prices.csv"),
                    "--server",
                    url,
                    "--key",
                    key
                )
            );
            Assert.Contains("main  EUR  2026-01-01", await RunAsync("prices", "list"));
        }
        finally
        {
            server.Kill();
            await server.WaitForExitAsync();
        }

        Assert.Contains("/v1/price-lists/main", await log);
        var written = string.Concat(
            Directory.GetFiles(data.Path).Select(file => File.ReadAllText(file, Encoding.Latin1)).Append(await log)
        );
        Assert.All([key, bootstrap, unknown], secret => Assert.DoesNotContain(secret, written));
    }

    [Fact]
    public async Task A_stream_ends_when_the_first_key_is_made_and_when_its_own_key_is_revoked()
    {
        await using var server = await KeyedServer.StartAsync(data);
        using var ofLocal = await server.ListenAsync(null);
        using var ofRevoked = await server.ListenAsync(await server.KeyAsync("operator"));
        var kept = await server.KeyAsync("administrator");
        using var ofKept = await server.ListenAsync(kept);
        await ofLocal.EndAsync();

        Assert.Contains("Revoked", await RunAsync("keys", "revoke", "the operator"));

        await ofRevoked.EndAsync();
        var order = """
            { "customer": "C-1", "reference": "later", "currency": "EUR",
              "lines": [{ "typeCode": "X", "quantity": 1 }] }
            """;
        await server.JsonAsync(kept, "POST /v1/orders?wait=120", order);
        await ofKept.ReadUntilAsync("later");
    }

    private Process Start(params string[] words) =>
        Process.Start(
            new ProcessStartInfo("dotnet", [ChildProcess.GearQuoteAssembly, .. words, "--data", data.Path])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        );

    private async Task<string> RunAsync(params string[] words)
    {
        using var command = Start(words);
        return (
            await Task.WhenAll(command.StandardOutput.ReadToEndAsync(), command.StandardError.ReadToEndAsync())
                .WaitAsync(Eventually.Patience)
        )[0];
    }
}
