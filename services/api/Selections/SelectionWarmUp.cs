using System.Text.Json;
using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Loads.Forms;
using GearQuote.Platform.Hosting;
using GearQuote.Platform.Json;
using Microsoft.Extensions.Logging;

namespace GearQuote.Api.Selections;

/// <summary>
/// Takes one selection through the route's own steps, so that the first buyer's finds their code compiled.
/// </summary>
internal sealed class SelectionWarmUp(SelectionAsker selections, ILogger<SelectionWarmUp> log) : Rehearsal(log)
{
    protected override async Task RehearseAsync(CancellationToken cancellation)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(SampleSelections.Conveyor, LazyJson.Options);
        StrictJson.TryRead<SelectionRequest>(body, out var request, out _);
        var answer = await selections.FindAsync(request!, cancellation);
        await JsonSerializer.SerializeAsync(Stream.Null, answer.Selection, LazyJson.ForAnswers, cancellation);
    }
}
