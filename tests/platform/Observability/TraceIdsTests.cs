using System.Diagnostics;
using GearQuote.Platform.Observability;

namespace GearQuote.Platform.Tests.Observability;

public sealed class TraceIdsTests
{
    private const string Trace = "0af7651916cd43dd8448eb211c80319c";

    [Theory]
    [InlineData(null, true)]
    [InlineData($"00-{Trace}-b7ad6b7169203331-01", true)]
    [InlineData($"00-{Trace}-b7ad6b7169203331-00", false)]
    [InlineData($"00-{Trace}-b7ad6b7169203331-02", false)]
    public async Task A_trace_is_handed_on_as_sampled_unless_its_caller_has_decided_against_that(
        string parent,
        bool isSampled
    )
    {
        using var source = new ActivitySource($"test-{Guid.NewGuid()}");
        using var ids = new TraceIds([source.Name]);
        await ids.StartingAsync(TestContext.Current.CancellationToken);
        Activity.Current = null;
        ActivityContext.TryParse(parent, null, out var context);

        using var receive = source.StartActivity("order receive", ActivityKind.Consumer, context);
        using var send = source.StartActivity("order send", ActivityKind.Producer);

        var handedOn = ActivityContext.Parse(send.Id, null);
        Assert.Equal(parent is null ? receive.TraceId.ToString() : Trace, handedOn.TraceId.ToString());
        Assert.Equal(isSampled, handedOn.TraceFlags.HasFlag(ActivityTraceFlags.Recorded));
        Assert.False(send.IsAllDataRequested);
    }
}
