using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Mail;

/// <summary>
/// The mails, in the store that all instances share. One that is here will be sent, or listed as failed.
/// </summary>
internal sealed class MailOutbox(DocumentStore store, TimeProvider clock)
{
    /// <summary>Raised when this instance has made a mail due.</summary>
    public event Action? Added;

    /// <summary>If the same mail is still waiting, that is the result, so a repeated request sends no second.</summary>
    public async Task<MailDelivery> AddAsync(StoredMail stored, CancellationToken cancellation)
    {
        var waiting = store.ScanAsync(
            StoredMail.Kind,
            StoredMail.With(DeliveryStatus.Pending, stored.Mail.OrderId),
            cancellation
        );
        var same = await waiting.FirstOrDefaultAsync(other => other.Value.Content == stored.Content, cancellation);
        if (same is not null)
        {
            return same.Value.Mail;
        }

        await store.InsertAsync(StoredMail.Kind, stored.Mail.Id, stored, cancellation);
        Added?.Invoke();
        return stored.Mail;
    }

    /// <summary>
    /// Starts a failed mail afresh. The result is the mail as it then stands, or null if there is none.
    /// </summary>
    public async Task<MailDelivery?> RetryAsync(string id, CancellationToken cancellation)
    {
        var retried = await store.UpdateAsync(StoredMail.Kind, id, Afresh, cancellation);
        Added?.Invoke();
        return retried?.Value.Mail;
    }

    public Task<Page<StoredMail>> QueryAsync(IndexQuery query, CancellationToken cancellation) =>
        store.QueryAsync(StoredMail.Kind, query, cancellation);

    /// <summary>The mail as written, or null if another instance has changed it since it was read.</summary>
    public async Task<Stored<StoredMail>?> ReplaceAsync(Stored<StoredMail> read, MailDelivery mail)
    {
        var isDelivered = mail.Status == DeliveryStatus.Delivered;
        var value = read.Value with { Mail = mail, Message = isDelivered ? null : read.Value.Message };
        var isWritten = await store.ReplaceAsync(StoredMail.Kind, read, value);
        return isWritten ? new Stored<StoredMail>(read.Id, read.Version + 1, value) : null;
    }

    public async Task ForgetDeliveredAsync(DateTimeOffset before, CancellationToken cancellation)
    {
        var old = StoredMail.With(DeliveryStatus.Delivered) with { To = before.UtcTicks };
        await foreach (var stored in store.ScanAsync(StoredMail.Kind, old, cancellation))
        {
            await store.DeleteAsync(StoredMail.Kind, stored, cancellation);
        }
    }

    private StoredMail? Afresh(StoredMail? stored)
    {
        if (stored?.Mail.Status != DeliveryStatus.Failed)
        {
            return null;
        }

        var mail = stored.Mail with
        {
            Status = DeliveryStatus.Pending,
            Attempts = 0,
            NextAttemptAt = clock.GetUtcNow(),
        };
        return stored with { Mail = mail };
    }
}
