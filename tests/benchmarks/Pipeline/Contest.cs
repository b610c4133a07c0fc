using GearQuote.Testing;

namespace GearQuote.Benchmarks.Pipeline;

/// <summary>The five processes and the baseline on one broker, each with its load.</summary>
internal sealed record Contest(Deployment Pipeline, Load Real, Baseline Ring, Load Idle) : IAsyncDisposable
{
    private static readonly string[] Hops = ["order-submitted", "codes-validated", "loads-checked", "order-quoted"];

    public static async Task<Contest> StartAsync()
    {
        var pipeline = await Deployment.OnRabbitMqAsync(instances: 1, "--GearQuote:WarmUp=true");
        try
        {
            await pipeline.StartAsync();
            (await Testing.Faults.Workload.LoadPricesAsync(pipeline.Http, 0)).As<object>();
            var real = new Load(pipeline.Http, expectsQuote: true);
            var sizes = await MessageSizesAsync(pipeline, real);
            Console.WriteLine($"{Environment.ProcessorCount} cores; messages of {string.Join(", ", sizes)} bytes");
            var ring = await Baseline.StartAsync(pipeline, sizes);
            return new Contest(pipeline, real, ring, new Load(ring.Http, expectsQuote: false));
        }
        catch
        {
            await pipeline.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        Ring.Dispose();
        await Pipeline.DisposeAsync();
    }

    /// <summary>
    /// The queues that look on are gone before anything is timed, or the broker would deliver each message twice.
    /// </summary>
    private static async Task<IReadOnlyList<int>> MessageSizesAsync(Deployment pipeline, Load real)
    {
        await using var broker = await BrokerClient.ConnectAsync(pipeline.Broker!);
        List<int> sizes = [];
        foreach (var hop in Hops)
        {
            var seen = await broker.SubscribeAsync($"gearquote.{hop}");
            await real.OrderAsync();
            await Eventually.TrueAsync(() => !seen.IsEmpty);
            sizes.Add(seen.First()["message"]!.ToJsonString().Length);
        }

        return sizes;
    }
}
