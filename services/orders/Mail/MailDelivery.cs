using GearQuote.Contracts;
using GearQuote.Orders.Webhooks;
using GearQuote.Platform.Storage;

namespace GearQuote.Orders.Mail;

/// <summary>Why a mail did not go.</summary>
/// <param name="IsFinal">Whether trying again cannot help, as with an address that does not exist.</param>
internal sealed record MailFailure(string Reason, bool IsFinal);

/// <summary>One mail to a buyer. It is delivered once the mail server has taken it.</summary>
internal sealed record MailDelivery
{
    /// <summary>It starts with the order's id, and so goes when the order is removed.</summary>
    public required string Id { get; init; }

    public required string OrderId { get; init; }

    public required int Revision { get; init; }

    /// <summary>The status that the mail tells of. It is not sent once the order has another.</summary>
    public required OrderStatus OrderStatus { get; init; }

    public required IReadOnlyList<string> To { get; init; }

    public required string Subject { get; init; }

    public required string By { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public DeliveryStatus Status { get; init; }

    public int Attempts { get; init; }

    public DateTimeOffset? LastAttemptAt { get; init; }

    /// <summary>While an instance is sending it, this is when the others may assume that it has died.</summary>
    public DateTimeOffset? NextAttemptAt { get; init; }

    public string? LastError { get; init; }

    public MailDelivery After(MailFailure? failure, DateTimeOffset now, MailSettings settings)
    {
        var attempts = Attempts + 1;
        var isGivenUp = failure?.IsFinal == true || attempts >= settings.MaxAttempts;
        var afterFailure = isGivenUp ? DeliveryStatus.Failed : DeliveryStatus.Pending;
        var status = failure is null ? DeliveryStatus.Delivered : afterFailure;
        return this with
        {
            Status = status,
            Attempts = attempts,
            LastAttemptAt = now,
            NextAttemptAt = status == DeliveryStatus.Pending ? now + settings.PauseAfter(attempts) : null,
            LastError = failure?.Reason,
        };
    }
}

/// <summary>A mail with its whole message, which is dropped once it has been delivered.</summary>
/// <param name="Token">That of the link in the message, if it has one.</param>
/// <param name="Content">A digest of its recipients and its text.</param>
internal sealed record StoredMail(MailDelivery Mail, byte[]? Message, string? Token, string Content)
{
    private const string All = "all";

    private static readonly DocumentIndex<StoredMail> Lists = new(
        "lists",
        stored => KeysOf(stored.Mail),
        stored => stored.Mail.CreatedAt.UtcTicks
    );

    private static readonly DocumentIndex<StoredMail> Due = new(
        "due",
        stored => stored.Mail.NextAttemptAt is null ? [] : [All],
        stored => stored.Mail.NextAttemptAt?.UtcTicks ?? 0
    );

    public static DocumentKind<StoredMail> Kind { get; } = new("mails", Lists, Due);

    /// <summary>The one that is due first.</summary>
    public static IndexQuery Pending { get; } = Due.Under(All);

    /// <summary>The oldest first.</summary>
    public static IndexQuery With(DeliveryStatus? status, string? orderId = null) => Lists.Under(Key(status, orderId));

    private static string[] KeysOf(MailDelivery mail) =>
        [Key(null, null), Key(mail.Status, null), Key(null, mail.OrderId), Key(mail.Status, mail.OrderId)];

    private static string Key(DeliveryStatus? status, string? orderId) => $"{status}/{orderId}";
}
