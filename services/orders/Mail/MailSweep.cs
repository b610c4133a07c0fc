using GearQuote.Orders.Model;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Resilience;
using GearQuote.Platform.Storage;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Mail;

/// <summary>
/// Sends the mails that are due. An instance first claims a mail by moving its due time past the end of a try, so no
/// other sends it meanwhile, and any other does if this one dies.
/// </summary>
internal sealed partial class MailSweep : Sweep
{
    private const int AtOnce = 4;

    private readonly MailOutbox outbox;
    private readonly OrderBook book;
    private readonly MailSettings settings;
    private readonly TimeProvider clock;
    private DateTimeOffset nextPurge;

    public MailSweep(
        MailOutbox outbox,
        OrderBook book,
        MailSettings settings,
        TimeProvider clock,
        ILogger<MailSweep> log
    )
        : base(TimeSpan.FromSeconds(Math.Min(1, settings.RetryAfterSeconds)), log)
    {
        this.outbox = outbox;
        this.book = book;
        this.settings = settings;
        this.clock = clock;
        outbox.Added += Wake;
    }

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        settings.HasServer ? base.ExecuteAsync(stoppingToken) : Task.CompletedTask;

    protected override async Task SweepAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var due = await outbox.QueryAsync(StoredMail.Pending with { To = now.UtcTicks, Limit = AtOnce }, cancellation);
        await Task.WhenAll(due.Items.Select(DeliverAsync));
        if (due.Next is not null)
        {
            Wake();
        }

        if (now >= nextPurge)
        {
            nextPurge = now.AddHours(1);
            await outbox.ForgetDeliveredAsync(now.AddDays(-settings.KeepDays), cancellation);
        }
    }

    [LoggerMessage(LogLevel.Warning, "Mail {MailId} failed at try {Attempts}, and is {Status}: {Reason}")]
    private static partial void LogFailed(
        ILogger log,
        string mailId,
        int attempts,
        DeliveryStatus status,
        string reason
    );

    /// <summary>Not cancelled at shutdown, since cutting a try off could send the mail twice.</summary>
    private async Task DeliverAsync(Stored<StoredMail> due)
    {
        var claimEnds = clock.GetUtcNow().AddSeconds(2 * settings.TimeoutSeconds);
        var claimed = await outbox.ReplaceAsync(due, due.Value.Mail with { NextAttemptAt = claimEnds });
        if (claimed is null)
        {
            return;
        }

        var failure = await OutdatedAsync(claimed.Value)
            ?? await new SmtpSender(settings).SendAsync(due.Value.Message!);
        var tried = claimed.Value.Mail.After(failure, clock.GetUtcNow(), settings);
        await outbox.ReplaceAsync(claimed, tried);
        if (failure is not null)
        {
            LogFailed(Log, tried.Id, tried.Attempts, tried.Status, failure.Reason);
        }
    }

    /// <summary>
    /// A mail that has had to wait must not bring the buyer a quote that looks valid and no longer is.
    /// </summary>
    private async Task<MailFailure?> OutdatedAsync(StoredMail stored)
    {
        var now = await book.GetAsync(stored.Mail.OrderId, CancellationToken.None);
        if (now?.Order.Revision != stored.Mail.Revision || now.Order.Status != stored.Mail.OrderStatus)
        {
            return new MailFailure("The order has moved on since the mail was written.", IsFinal: true);
        }

        var hasLostItsLink = stored.Token is not null && stored.Token != now.Link?.Token;
        return hasLostItsLink ? new MailFailure("The link in the mail has been withdrawn.", IsFinal: true) : null;
    }
}
