using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Configuration;

namespace GearQuote.Orders.Announcements;

/// <summary>Those whom a step is announced to. With none, a result need not go through the outbox.</summary>
internal sealed class Audience(WebhookQueue webhooks, PlatformSettings settings)
{
    public async ValueTask<bool> IsEmptyAsync(CancellationToken cancellation) =>
        !settings.UsesRabbitMq && (await webhooks.WebhooksAsync(cancellation)).Count == 0;
}
