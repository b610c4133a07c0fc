using GearQuote.Contracts;
using GearQuote.Orders.Customers;
using GearQuote.Orders.LifeCycle;
using GearQuote.Orders.Links;
using GearQuote.Orders.Mail.Letters;
using GearQuote.Orders.Model;
using GearQuote.Orders.Quotes;
using GearQuote.Platform.Messaging;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Quotes;

namespace GearQuote.Orders.Mail;

/// <param name="Seen">The revision that the caller has seen, if it names one.</param>
/// <param name="UrlOf">Turns a token into the address of its page.</param>
internal sealed record MailCall(string OrderId, SendRequest Request, string By, int? Seen, Func<string, string> UrlOf);

/// <summary>One of three: a mail in the outbox, a draft for the caller to send, or a refusal.</summary>
internal sealed record MailOutcome(MailDelivery? Queued = null, byte[]? Draft = null, Refusal? Refusal = null)
{
    public static implicit operator MailOutcome(Refusal refusal) => new(Refusal: refusal);
}

/// <summary>Writes the mail about an order as it stands: its quote, or the reasons for its rejection.</summary>
internal sealed class Mailer(
    OrderBook book,
    BuyerLinks links,
    CustomerBook customers,
    MailOutbox outbox,
    MessageBus bus,
    MailSettings settings,
    TimeProvider clock
)
{
    /// <summary>It fits in a document as base64, and mail servers commonly take no more.</summary>
    private const int MostBytes = 10_000_000;

    private static readonly Refusal NoRecipient = new(
        RefusalKind.Invalid,
        "to",
        "Neither the order's contact nor the customer's has an e-mail address. Give one."
    );

    private static readonly Refusal NoSender = new(
        RefusalKind.Conflict,
        "from",
        "The seller has no e-mail address. Store one, or set GearQuote:Mail:From."
    );

    private static readonly Refusal TooLarge = new(
        RefusalKind.TooLarge,
        "id",
        $"The mail would have more than {MostBytes} bytes. Send the buyer the order's link instead."
    );

    public async Task<MailOutcome> SendAsync(MailCall call, CancellationToken cancellation)
    {
        var stored = await book.GetAsync(call.OrderId, cancellation);
        var refusal = stored is null ? Refusal.NoSuchOrder : Check(call, stored.Order);
        if (refusal is not null)
        {
            return refusal;
        }

        var envelope = await AddressAsync(stored!.Order, call.Request, cancellation);
        if (settings.HasServer && (envelope.To is null || envelope.From is null))
        {
            return envelope.To is null ? NoRecipient : NoSender;
        }

        if (stored.Order.Status != OrderStatus.Quoted)
        {
            return await WriteAsync(call, stored.Order, token: null, envelope, cancellation);
        }

        var linked = await links.MakeAsync(call.OrderId, stored.Order.Revision, cancellation);
        return linked.Refusal
            ?? await WriteAsync(call, linked.Stored!.Order, linked.Stored.Link!.Token, envelope, cancellation);
    }

    private static Refusal? Check(MailCall call, Order order)
    {
        var hasNews = order.Status is OrderStatus.Quoted or OrderStatus.Accepted or OrderStatus.Rejected;
        var hasSheets = call.Request.Datasheets == true && order.Status != OrderStatus.Rejected;
        return Refusal.Of(call.Request.Problems())
            ?? Revisions.Guard(order, call.Seen)
            ?? (hasNews ? null : Steps.NotNow(order, "sent"))
            ?? (hasSheets ? SheetLimit.Check(order) : null);
    }

    private async Task<Envelope> AddressAsync(Order order, SendRequest request, CancellationToken cancellation)
    {
        var seller = (await bus.AskAsync<GetSeller, SellerCopy>(new(), cancellation)).Seller;
        var customer = await customers.FindAsync(order.Customer, cancellation);
        ContactPerson?[] contacts = [new ContactPerson { Email = request.To }, order.Contact, customer?.Contact];
        var to = contacts.FirstOrDefault(contact => PartyCheck.IsEmail(contact?.Email?.Trim() ?? ""));
        var from = PartyWording.Filled([settings.From, seller.Email]).FirstOrDefault(PartyCheck.IsEmail);
        return new Envelope(seller, from, to, PartyWording.Filled(request.Cc ?? []));
    }

    private async Task<MailOutcome> WriteAsync(
        MailCall call,
        Order order,
        string? token,
        Envelope envelope,
        CancellationToken cancellation
    )
    {
        var now = clock.GetUtcNow();
        var copy =
            order.Status == OrderStatus.Rejected
                ? null
                : QuoteCopies.Of(order, order, now) with
                {
                    Datasheets = call.Request.Datasheets,
                };
        var attachment = copy is null ? null : await PrintAsync(copy, cancellation);
        var url = token is null ? null : call.UrlOf(token);
        var letter = copy is null ? RejectionLetter.Of(order) : QuoteLetter.Of(copy, envelope.Seller, url);
        var text = letter.ToText(call.Request.Message, envelope.Seller);
        var message = envelope.Seal(letter, text, attachment, now, isDraft: !settings.HasServer);
        if (!settings.HasServer)
        {
            return new MailOutcome(Draft: message);
        }

        if (message.Length > MostBytes)
        {
            return TooLarge;
        }

        var mail = new MailDelivery
        {
            Id = $"{order.Id}-{Guid.NewGuid():N}",
            OrderId = order.Id,
            Revision = order.Revision,
            OrderStatus = order.Status,
            To = envelope.Recipients,
            Subject = letter.Subject,
            By = call.By,
            CreatedAt = now,
            NextAttemptAt = now,
        };
        var stored = new StoredMail(mail, message, token, envelope.DigestOf(text));
        return new MailOutcome(await outbox.AddAsync(stored, CancellationToken.None));
    }

    private async Task<Attachment> PrintAsync(PrintQuote copy, CancellationToken cancellation)
    {
        var printed = await bus.AskAsync<PrintQuote, PrintedQuote>(copy, cancellation);
        return new Attachment($"{copy.Quote.Number}.pdf", printed.Pdf);
    }
}
