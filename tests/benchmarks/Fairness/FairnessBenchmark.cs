using System.CommandLine;
using System.Globalization;
using System.Text.RegularExpressions;
using GearQuote.Benchmarks.Pipeline;
using GearQuote.Testing;
using GearQuote.Testing.Faults;

namespace GearQuote.Benchmarks.Fairness;

/// <summary>
/// A checkout's p99 beside each load of another customer, as a ratio to its quiet p99 in the same run.
/// </summary>
internal sealed partial class FairnessBenchmark(Load shop, Neighbour neighbour, TimeSpan window)
{
    private const int CheckoutsASecond = 25;
    private const double Target = 5;

    private int failed;

    public static Command Create()
    {
        var seconds = new Option<int>("--seconds")
        {
            DefaultValueFactory = _ => 20,
            Description = "The length of each measurement.",
        };
        var on = new Option<string>("--on") { Description = "Both, if left out." };
        on.AcceptOnlyFromAmong("rabbitmq", "embedded");
        var command = new Command("fairness", "Measures checkouts beside another customer's large work.")
        {
            seconds,
            on,
        };
        command.SetAction((call, _) => RunAsync(call.GetValue(on), TimeSpan.FromSeconds(call.GetValue(seconds))));
        return command;
    }

    /// <summary>The exit status is 1 if a figure misses its target.</summary>
    private static async Task<int> RunAsync(string? on, TimeSpan window)
    {
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        if (on != "embedded" && !Broker.IsAvailable)
        {
            await Console.Error.WriteLineAsync(Broker.Missing);
            return 2;
        }

        var missed = 0;
        if (on != "rabbitmq")
        {
            await using var embedded = Deployment.Embedded();
            missed += await MeasureAsync("One process", embedded, window);
        }

        if (on != "embedded")
        {
            await using var five = await Deployment.OnRabbitMqAsync(instances: 1);
            missed += await MeasureAsync("Five processes on RabbitMQ", five, window);
        }

        return missed == 0 ? 0 : 1;
    }

    private static async Task<int> MeasureAsync(string name, Deployment deployment, TimeSpan window)
    {
        await deployment.StartAsync();
        (await Workload.LoadPricesAsync(deployment.Http, 0)).As<object>();
        using var shop = await ClientAsync(deployment, "shop", "--role", "shop");
        using var neighbour = await ClientAsync(deployment, "neighbour", "--role", "shop", "--role", "erp");
        Console.WriteLine($"{name}, {TestStores.Name}, {Environment.ProcessorCount} cores");
        var run = new FairnessBenchmark(new Load(shop, expectsQuote: true), new Neighbour(neighbour), window);
        return await run.MeasureAsync();
    }

    private static async Task<HttpClient> ClientAsync(Deployment deployment, params string[] key)
    {
        string[] arguments = ["keys", "create", .. key, "--rate", "100000", "--data", deployment.DataFolder];
        using var command = ChildProcess.GearQuote(arguments, deployment.DataFolder);
        var status = await command.ExitStatusAsync();
        var secret = Secret().Match(command.Output);
        if (status != 0 || !secret.Success)
        {
            throw new InvalidOperationException($"No key was made.\n{command.Output}");
        }

        var http = new HttpClient { BaseAddress = deployment.Http.BaseAddress, Timeout = Timeout.InfiniteTimeSpan };
        http.DefaultRequestHeaders.Authorization = new("Bearer", secret.Value);
        return http;
    }

    [GeneratedRegex(@"^\S{32,}$", RegexOptions.Multiline)]
    private static partial Regex Secret();

    private async Task<int> MeasureAsync()
    {
        await WarmUpAsync();
        var quiet = await Load.SteadyAsync(CheckOutAsync, CheckoutsASecond, Task.Delay(window));
        Console.WriteLine($"       Quiet: {quiet}");

        // The imports come last, since what they have stored goes on after they are cut off.
        bool[] met =
        [
            await BesideAsync("ten orders of 1,000 mistyped lines", neighbour.LargeOrdersAsync, quiet),
            await BesideAsync("ten carts of 1,000 mistyped lines", neighbour.LargeCartsAsync, quiet),
            await BesideAsync("four slow uploads", neighbour.SlowUploadsAsync, quiet),
            await BesideAsync("two imports of 33 MB", neighbour.ImportsAsync, quiet),
        ];
        return met.Count(isMet => !isMet);
    }

    /// <summary>A quiet p99 that still held compilation would flatter every ratio.</summary>
    private async Task WarmUpAsync()
    {
        await CheckOutAsync();
        await Load.SteadyAsync(CheckOutAsync, 4 * CheckoutsASecond, Task.Delay(TimeSpan.FromSeconds(10)));
        await Task.Delay(TimeSpan.FromSeconds(2));
    }

    private async Task<bool> BesideAsync(string what, Func<Task, Task> load, Latencies quiet)
    {
        failed = 0;
        var open = Task.Delay(window);
        var loading = load(open);
        var busy = await Load.SteadyAsync(TryCheckOutAsync, CheckoutsASecond, open);
        await loading;

        var ratio = busy.P99 / quiet.P99;
        var isMet = ratio <= Target && failed == 0;
        Console.WriteLine(
            $"{(isMet ? "met   " : "MISSED")} Beside {what}: {ratio:F1} times [at most {Target}]; {busy}, "
                + $"{failed} failed; the load got {neighbour.TakeOutcomes()}"
        );
        return isMet;
    }

    private async Task CheckOutAsync()
    {
        await shop.CheckAsync();
        await shop.OrderAsync();
    }

    private async Task TryCheckOutAsync()
    {
        try
        {
            await CheckOutAsync();
        }
        catch (Exception error) when (error is InvalidOperationException or HttpRequestException)
        {
            Interlocked.Increment(ref failed);
        }
    }
}
