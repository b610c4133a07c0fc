using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;

namespace GearQuote.Testing;

/// <summary>A process that a test has started, with the last of its output. Disposing it kills it.</summary>
internal sealed class ChildProcess : IDisposable
{
    private const int LinesKept = 2000;

    private readonly ConcurrentQueue<string> lines = new();
    private readonly Process process;

    public ChildProcess(
        string program,
        IEnumerable<string> arguments,
        string folder,
        IEnumerable<KeyValuePair<string, string>>? environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, value) in environment ?? [])
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start)!;
        process.StandardInput.Close();

        // On threads of their own: reading a pipe blocks, and would starve the thread pool of a small machine.
        Ended = Task.WhenAll(
            new[] { process.StandardOutput, process.StandardError }.Select(reader =>
                Task.Factory.StartNew(
                    () => Keep(reader),
                    CancellationToken.None,
                    TaskCreationOptions.LongRunning,
                    TaskScheduler.Default
                )
            )
        );
    }

    /// <summary>The one that <c>GEARQUOTE_TEST_PROGRAM</c> names, or else the one beside the running tests.</summary>
    public static string GearQuoteAssembly { get; } =
        Environment.GetEnvironmentVariable("GEARQUOTE_TEST_PROGRAM") is { Length: > 0 } named
            ? named
            : Path.Combine(AppContext.BaseDirectory, "gearquote.dll");

    public bool HasExited => process.HasExited;

    public string Output => string.Join('\n', lines);

    public TimeSpan ProcessorTime => Refreshed().TotalProcessorTime;

    public long ResidentBytes => Refreshed().WorkingSet64;

    public long PeakResidentBytes => Refreshed().PeakWorkingSet64;

    private Task Ended { get; }

    /// <summary>The <c>gearquote</c> command.</summary>
    public static ChildProcess GearQuote(
        IEnumerable<string> arguments,
        string folder,
        IEnumerable<KeyValuePair<string, string>>? environment = null
    )
    {
        // A data folder stands for its stores, wherever they are.
        var data = arguments.SkipWhile(argument => argument != "--data").ElementAtOrDefault(1);
        var stores = TestStores.EnvironmentFor(data ?? "");
        KeyValuePair<string, string> noPast = new("GearQuote__Orders__DemoDays", "0");
        KeyValuePair<string, string> noWarmUp = new("GearQuote__WarmUp", "false");
        return Dotnet(GearQuoteAssembly, arguments, folder, [noPast, noWarmUp, .. stores, .. environment ?? []]);
    }

    /// <summary>Any assembly beside the tests, under the runtime settings of <c>gearquote</c>.</summary>
    public static ChildProcess Dotnet(
        string assembly,
        IEnumerable<string> arguments,
        string folder,
        IEnumerable<KeyValuePair<string, string>>? environment = null
    ) =>
        new(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            [
                "exec",
                "--runtimeconfig",
                Path.Combine(AppContext.BaseDirectory, "gearquote.runtimeconfig.json"),
                Path.Combine(AppContext.BaseDirectory, assembly),
                .. arguments,
            ],
            folder,
            environment
        );

    /// <summary>Sends a POSIX signal by name, such as <c>TERM</c> or <c>STOP</c>.</summary>
    public void Signal(string name)
    {
        using var kill = Process.Start(
            "/bin/sh",
            ["-c", $"kill -{name} {process.Id.ToString(CultureInfo.InvariantCulture)}"]
        );
        kill.WaitForExit();
    }

    public async Task<int> ExitStatusAsync()
    {
        await Task.WhenAll(process.WaitForExitAsync(), Ended).WaitAsync(Eventually.Patience);
        return process.ExitCode;
    }

    /// <summary>As <c>kill -9</c>.</summary>
    public void Kill()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
    }

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private Process Refreshed()
    {
        process.Refresh();
        return process;
    }

    private void Keep(StreamReader reader)
    {
        while (reader.ReadLine() is { } line)
        {
            lines.Enqueue(line);
            if (lines.Count > LinesKept)
            {
                lines.TryDequeue(out _);
            }
        }
    }
}
