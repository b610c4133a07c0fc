using System.Net;
using MailKit.Net.Smtp;
using MailKit.Security;
using MimeKit;

namespace GearQuote.Orders.Mail;

/// <summary>Hands one message to the mail server.</summary>
internal sealed class SmtpSender(MailSettings settings)
{
    private const int TlsPort = 465;
    private const int LongestReason = 500;

    /// <summary>Across a network, a mail and the password are encrypted unless the settings say otherwise.</summary>
    public static SecureSocketOptions SecurityOf(MailSettings settings)
    {
        var host = settings.Host!.Trim();
        var isLocal = IPAddress.TryParse(host, out var address)
            ? IPAddress.IsLoopback(address)
            : host.Equals("localhost", StringComparison.OrdinalIgnoreCase);
        return settings.Security switch
        {
            MailSecurity.None => SecureSocketOptions.None,
            MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
            MailSecurity.Auto when settings.Port == TlsPort => SecureSocketOptions.SslOnConnect,
            MailSecurity.Auto when isLocal => SecureSocketOptions.None,
            _ => SecureSocketOptions.StartTls,
        };
    }

    /// <summary>Null once the server has taken it.</summary>
    public async Task<MailFailure?> SendAsync(byte[] bytes)
    {
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(settings.TimeoutSeconds));
        using var client = new SmtpClient();
        try
        {
            await SendAsync(client, bytes, timeout.Token);
        }
        catch (OperationCanceledException)
        {
            return new MailFailure("The mail server did not answer in time.", IsFinal: false);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return new MailFailure(ReasonOf(error), IsFinal(error));
        }

        // The mail has gone, whatever becomes of the goodbye.
        await client.DisconnectAsync(quit: true, timeout.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        return null;
    }

    /// <summary>
    /// A refused login or sender is the installation's fault, and the mail can go once that is mended.
    /// </summary>
    private static bool IsFinal(Exception error) =>
        error
            is SmtpCommandException
            {
                StatusCode: >= (SmtpStatusCode)500 and not SmtpStatusCode.AuthenticationRequired,
                ErrorCode: SmtpErrorCode.RecipientNotAccepted or SmtpErrorCode.MessageNotAccepted,
            };

    private static string ReasonOf(Exception error)
    {
        var reason = error is SmtpCommandException refusal
            ? $"The mail server answered {(int)refusal.StatusCode}: {refusal.Message} {refusal.Mailbox?.Address}"
            : error.Message;
        return string.Concat(reason.Take(LongestReason).Select(letter => char.IsControl(letter) ? ' ' : letter)).Trim();
    }

    private async Task SendAsync(SmtpClient client, byte[] bytes, CancellationToken cancellation)
    {
        using var message = await MimeMessage.LoadAsync(new MemoryStream(bytes), cancellation);
        await client.ConnectAsync(settings.Host!.Trim(), settings.Port, SecurityOf(settings), cancellation);
        if (!string.IsNullOrEmpty(settings.User))
        {
            await client.AuthenticateAsync(settings.User, settings.Password ?? "", cancellation);
        }

        await client.SendAsync(message, cancellation);
    }
}
