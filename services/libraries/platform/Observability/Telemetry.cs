using System.Diagnostics;
using System.Diagnostics.Metrics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace GearQuote.Platform.Observability;

/// <summary>
/// Traces, metrics and logs. Nothing leaves the process unless <c>OTEL_EXPORTER_OTLP_ENDPOINT</c> is set.
/// </summary>
internal static class Telemetry
{
    /// <summary>The name of the activity source, and of the meter to create with <c>IMeterFactory</c>.</summary>
    public const string Name = "GearQuote";

    private const string BusSource = MassTransit.Logging.DiagnosticHeaders.DefaultListenerName;

    public static ActivitySource Source { get; } = new(Name);

    /// <summary>Starts the span in which a message is consumed, within its sender's trace if it names one.</summary>
    public static Activity? StartReceiving(string name, string? traceParent)
    {
        ActivityContext.TryParse(traceParent, null, isRemote: true, out var parent);
        return Source.StartActivity($"{name} receive", ActivityKind.Consumer, parent);
    }

    public static void AddTelemetry(this IHostApplicationBuilder host, IReadOnlyList<string> services)
    {
        host.AddConsoleLogs();
        var name = host.Configuration["OTEL_SERVICE_NAME"] ?? ProcessName(services);
        var version = typeof(Telemetry).Assembly.GetName().Version?.ToString(3);
        var telemetry = host.Services.AddOpenTelemetry();
        telemetry.ConfigureResource(resource => resource.AddService(name, serviceVersion: version));
        telemetry.WithMetrics(AddMetrics);
        if (string.IsNullOrEmpty(host.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"]))
        {
            host.Services.AddHostedService(_ => new TraceIds([Name, BusSource, "Microsoft.AspNetCore"]));
            return;
        }

        telemetry.WithTracing(AddTraces);
        telemetry.WithLogging(configureBuilder: null, options =>
        {
            options.IncludeScopes = true;
            options.IncludeFormattedMessage = true;
        });
        telemetry.UseOtlpExporter();
    }

    private static string ProcessName(IReadOnlyList<string> services) =>
        services.Count == 1 ? $"gearquote-{services[0]}" : "gearquote";

    private static void AddTraces(TracerProviderBuilder tracing)
    {
        tracing.AddSource(Name, BusSource);
        tracing.AddAspNetCoreInstrumentation(options => options.Filter = http => IsTraced(http.Request.Path));
    }

    /// <summary>Probes are of no interest, and the path of a buyer's link is its secret.</summary>
    private static bool IsTraced(PathString path) =>
        !path.StartsWithSegments("/health") && !path.StartsWithSegments("/metrics") && !path.StartsWithSegments("/q");

    private static void AddMetrics(MeterProviderBuilder metrics)
    {
        metrics.AddMeter(Name, MassTransit.Monitoring.InstrumentationOptions.MeterName);
        metrics.AddMeter("Microsoft.AspNetCore.Hosting", "System.Runtime");
        metrics.AddView(instrument => new MetricStreamConfiguration { CardinalityLimit = MostSeriesOf(instrument) });
        metrics.AddPrometheusExporter();
    }

    /// <summary>
    /// Room for every series is set aside at once, which for the usual 2,000 comes to 10 MB in all. Only requests,
    /// by route and status, and the broken rules have many.
    /// </summary>
    private static int MostSeriesOf(Instrument instrument) =>
        instrument.Name is "http.server.request.duration" or "gearquote.failures" ? 2000 : 150;
}
