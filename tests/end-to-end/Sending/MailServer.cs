using System.Buffers;
using System.Collections.Concurrent;
using System.Net;
using GearQuote.Testing;
using MimeKit;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace GearQuote.EndToEnd.Tests.Sending;

internal sealed record ReceivedMail(MimeMessage Message, IReadOnlyList<string> Recipients);

/// <summary>A real SMTP server on loopback, which demands a login, and knows nobody who is called unknown.</summary>
internal sealed class MailServer : IMessageStore, IMailboxFilter, IUserAuthenticator, IAsyncDisposable
{
    private const string Password = "the-password-of-the-tests-mail-server";

    private readonly int port = Machine.FreePort();
    private readonly ConcurrentQueue<ReceivedMail> received = new();
    private readonly CancellationTokenSource stopping = new();
    private Task running = Task.CompletedTask;

    public (string, string)[] Settings =>
        [
            ("GearQuote:Mail:Host", "127.0.0.1"),
            ("GearQuote:Mail:Port", $"{port}"),
            ("GearQuote:Mail:User", "gearquote"),
            ("GearQuote:Mail:Password", Password),
            ("GearQuote:Mail:RetryAfterSeconds", "0.05"),
        ];

    public bool KnowsEveryone { get; set; }

    public void Start()
    {
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
                endpoint
                    .Endpoint(new IPEndPoint(IPAddress.Loopback, port))
                    .AuthenticationRequired()
                    .AllowUnsecureAuthentication()
            )
            .Build();
        var parts = new ServiceProvider();
        parts.Add((IMessageStore)this);
        parts.Add((IMailboxFilter)this);
        parts.Add((IUserAuthenticator)this);
        running = new SmtpServer.SmtpServer(options, parts).StartAsync(stopping.Token);
    }

    public List<ReceivedMail> About(string reference) =>
        [.. received.Where(mail => mail.Message.Subject.Contains(reference, StringComparison.Ordinal))];

    public async Task<ReceivedMail> OneAboutAsync(string reference)
    {
        await Eventually.TrueAsync(() => About(reference).Count > 0);
        return Assert.Single(About(reference));
    }

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        var message = await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken);
        received.Enqueue(new ReceivedMail(message, [.. transaction.To.Select(to => to.AsAddress())]));
        return SmtpResponse.Ok;
    }

    public Task<bool> CanAcceptFromAsync(
        ISessionContext context,
        IMailbox from,
        int size,
        CancellationToken cancellationToken
    ) => Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(
        ISessionContext context,
        IMailbox to,
        IMailbox from,
        CancellationToken cancellationToken
    ) => Task.FromResult(KnowsEveryone || to.User != "unknown");

    public Task<bool> AuthenticateAsync(
        ISessionContext context,
        string user,
        string password,
        CancellationToken cancellationToken
    ) => Task.FromResult(password == Password);

    public async ValueTask DisposeAsync()
    {
        await stopping.CancelAsync();
        await running.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stopping.Dispose();
    }
}
