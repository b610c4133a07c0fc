using GearQuote.Api.Access;
using GearQuote.Api.Http;
using GearQuote.Formats.Tables;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Scheduling;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Logging;

namespace GearQuote.Api.Admission;

/// <summary>
/// Bounds the memory that requests with a body can hold, and shares it out among the callers. A body first arrives
/// whole, then waits for room in the lane of its size, and only then reaches its route.
/// </summary>
internal sealed partial class LoadGate(RequestDelegate next, ILogger<LoadGate> log)
{
    /// <summary>Less than the minute for which proxies wait for an answer.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private readonly Arrivals arrivals = new();
    private readonly Lanes lanes = Lanes.ForThisProcess();

    public Task InvokeAsync(HttpContext http)
    {
        var takesBody = HttpMethods.IsPost(http.Request.Method) || HttpMethods.IsPut(http.Request.Method);
        return takesBody && http.GetEndpoint() is RouteEndpoint route ? AdmitAsync(http, route) : next(http);
    }

    [LoggerMessage(LogLevel.Error, "A request's body cannot be kept in the folder {Folder}: {Reason}")]
    private static partial void LogNoSpool(ILogger log, string folder, string reason);

    private async Task AdmitAsync(HttpContext http, RouteEndpoint route)
    {
        var caller = http.SignedIn()?.Id ?? "";
        var file = route.Metadata.GetMetadata<FileBody>();
        var mostJson = http.SignedIn()?.IsPublishable == true ? Caller.MostBytesIfPublishable : Body.MaxBytes;
        using var spool = await ReceiveAsync(http, caller, file?.MaxBytes ?? mostJson);

        var (lane, weight) = file is null
            ? lanes.ForJson(spool.Length)
            : lanes.ForFile(spool.Length, isWorkbook: Workbooks.FormatOf(spool.Start(4)) is not null);
        using var room = await lane.EnterAsync(caller, weight, Patience, http.RequestAborted);
        if (room is null)
        {
            throw new UnavailableException("Too many requests are in progress. Send this one again in a moment.");
        }

        http.Features.Set(new ArrivedBody(spool.TakeAll));
        if (!spool.IsInFile)
        {
            await Stage.NextAsync();
            await next(http);
        }
        else if (file is null && spool.Length <= Lanes.MostBytesOfLongOrder)
        {
            await LargeWork.RunAsync(() => next(http));
        }
        else
        {
            await StartOnOwnThread(http);
        }
    }

    private async Task<Spool> ReceiveAsync(HttpContext http, string caller, int maxBytes)
    {
        try
        {
            return await arrivals.ReceiveAsync(http, caller, maxBytes);
        }
        catch (SpoolException error)
        {
            LogNoSpool(log, Path.GetTempPath(), error.Message);
            throw new UnavailableException("The server has no room for the body. Its log has the details.", error);
        }
    }

    /// <summary>
    /// Parsing a file or the longest bodies can take seconds. That would hold up checkouts in the pool, and other
    /// customers' long orders among the large work.
    /// </summary>
    private Task StartOnOwnThread(HttpContext http) =>
        Task
            .Factory.StartNew(
                () => next(http),
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            )
            .Unwrap();
}
