using System.Globalization;
using GearQuote.Testing;

namespace GearQuote.Benchmarks.Pipeline;

/// <summary>The ring of <see cref="BaselineNode"/>s, on the pipeline's broker.</summary>
internal sealed class Baseline : IDisposable
{
    private readonly List<(ChildProcess Process, HttpClient Http)> nodes = [];

    public HttpClient Http => nodes[0].Http;

    public TimeSpan ProcessorTime => TimeSpan.FromTicks(nodes.Sum(node => node.Process.ProcessorTime.Ticks));

    public static async Task<Baseline> StartAsync(Deployment pipeline, IReadOnlyList<int> messageBytes)
    {
        var baseline = new Baseline();
        foreach (var (node, bytes) in messageBytes.Index())
        {
            var url = $"http://127.0.0.1:{Machine.FreePort()}";
            string[] arguments =
            [
                BaselineNode.Command,
                node.ToString(CultureInfo.InvariantCulture),
                url,
                pipeline.Broker!.Address,
                bytes.ToString(CultureInfo.InvariantCulture),
            ];
            baseline.nodes.Add(
                (
                    ChildProcess.Dotnet("GearQuote.Benchmarks.dll", arguments, pipeline.DataFolder),
                    new HttpClient { BaseAddress = new Uri(url) }
                )
            );
        }

        await Task.WhenAll(
            baseline.nodes.Select(node => Eventually.TrueAsync(() => ListensAsync(node.Http), "the baseline to start"))
        );
        return baseline;
    }

    public void Dispose() =>
        nodes.ForEach(node =>
        {
            node.Process.Dispose();
            node.Http.Dispose();
        });

    private static async Task<bool> ListensAsync(HttpClient http)
    {
        try
        {
            await http.GetStringAsync("/");
            return true;
        }
        catch (HttpRequestException)
        {
            return false;
        }
    }
}
