using GearQuote.Contracts;
using GearQuote.Loads.Forms;
using GearQuote.Loads.Limits;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;

namespace GearQuote.Api.Selections;

/// <summary>Completes a request with its motor's figures, and puts it to sizing.</summary>
internal sealed class SelectionAsker(MessageBus bus, EditionReplica editions, MotorBook motors)
{
    public async Task<SelectedProducts> FindAsync(SelectionRequest asked, CancellationToken cancellation)
    {
        var problems = SelectionLimits.Check(asked);
        if (problems.Count > 0)
        {
            return new SelectedProducts(null, problems);
        }

        var table = await motors.ForAsync([asked.Application], cancellation);
        var request = asked with { Application = table.Fill(TraceReduction.Reduce(asked.Application)) };
        var version = await editions.RequireVersionAsync(cancellation);
        var answer = await bus.AskAsync<SelectProducts, SelectedProducts>(new(version, request), cancellation);
        return NewerFields.WereIgnored(request, answer) ? throw new UnavailableException(NewerFields.Outdated) : answer;
    }
}
