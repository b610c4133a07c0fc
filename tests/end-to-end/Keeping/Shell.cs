using System.Diagnostics;
using System.IO.Compression;
using GearQuote.EndToEnd.Tests.Compatibility;
using GearQuote.EndToEnd.Tests.Fixtures;
using GearQuote.Testing;

namespace GearQuote.EndToEnd.Tests.Keeping;

internal sealed record Run(int Status, string Output, string Error)
{
    public Run Ended(int status)
    {
        Assert.True(Status == status, $"Status {Status}\n{Output}\n{Error}");
        return this;
    }
}

/// <summary>
/// A working folder in which <c>gearquote</c> runs as from a script, with SQLite stores in subfolders.
/// </summary>
internal sealed class Shell : IDisposable
{
    private readonly TempFolder folder = new();

    public Dictionary<string, string> Variables { get; } = [];

    public string PathOf(string name) => Path.Combine(folder.Path, name);

    /// <summary>Puts what release 0.1 stored into a subfolder.</summary>
    public Task UnpackReleaseAsync(string data) =>
        ZipFile.ExtractToDirectoryAsync(
            Checkout.PathOf("tests/end-to-end/Compatibility/stored-data/0.1.zip"),
            PathOf(data)
        );

    /// <summary>A server on a subfolder, whose client has the key of the stored data sets.</summary>
    public async Task<EmbeddedServer> ServeAsync(string data, params (string, string)[] settings)
    {
        var server = await EmbeddedServer.StartAsync([
            ("GearQuote:Data", PathOf(data)),
            ("GearQuote:Mongo", ""),
            ("GearQuote:Demo", "false"),
            .. settings,
        ]);
        server.Http.DefaultRequestHeaders.Authorization = new("Bearer", StoredDataSet.Key);
        return server;
    }

    public async Task<Run> RunAsync(params string[] arguments)
    {
        var dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(dotnet, [ChildProcess.GearQuoteAssembly, .. arguments])
        {
            WorkingDirectory = folder.Path,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        using var process = Process.Start(start);
        process.StandardInput.Close();
        var output = process.StandardOutput.ReadToEndAsync();
        var error = process.StandardError.ReadToEndAsync();
        try
        {
            await process.WaitForExitAsync().WaitAsync(Eventually.Patience);
            return new Run(process.ExitCode, await output, await error);
        }
        finally
        {
            process.Kill();
        }
    }

    public void Dispose() => folder.Dispose();
}
