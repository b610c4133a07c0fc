using System.ComponentModel.DataAnnotations;
using GearQuote.Prices.Parties;

namespace GearQuote.Orders.Mail;

internal enum MailSecurity
{
    /// <summary>None to this machine, TLS on port 465, and STARTTLS elsewhere.</summary>
    Auto,
    StartTls,
    Tls,
    None,
}

/// <summary>The section <c>GearQuote:Mail</c>.</summary>
internal sealed record MailSettings : IValidatableObject
{
    /// <summary>The SMTP server. Without one, mail is handed to the caller as a file.</summary>
    public string? Host { get; init; }

    [Range(1, 65_535)]
    public int Port { get; init; } = 587;

    public MailSecurity Security { get; init; }

    public string? User { get; init; }

    public string? Password { get; init; }

    /// <summary>The sender's address; the seller's if absent.</summary>
    public string? From { get; init; }

    /// <summary>How long the server has to take one mail.</summary>
    [Range(0.05, 600)]
    public double TimeoutSeconds { get; init; } = 60;

    /// <summary>The pause after the first failed try. Each later one is twice as long, up to an hour.</summary>
    [Range(0.01, 3600)]
    public double RetryAfterSeconds { get; init; } = 5;

    /// <summary>After this many failed tries, a mail is listed as failed.</summary>
    [Range(1, 1000)]
    public int MaxAttempts { get; init; } = 24;

    /// <summary>How long a delivered mail stays in the list.</summary>
    [Range(1, 3650)]
    public int KeepDays { get; init; } = 90;

    public bool HasServer => !string.IsNullOrWhiteSpace(Host);

    public TimeSpan PauseAfter(int attempts) =>
        TimeSpan.FromSeconds(Math.Min(RetryAfterSeconds * Math.Pow(2, attempts - 1), 3600));

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
        PartyCheck.Email(nameof(From), From).Select(problem => new ValidationResult(problem.Message, [problem.Field]));

    /// <summary>Leaves the password out.</summary>
    public override string ToString() => nameof(MailSettings);
}
