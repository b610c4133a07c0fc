using System.Text;
using GearQuote.Contracts;
using GearQuote.Orders.Mail.Letters;
using GearQuote.Orders.Model;
using GearQuote.Prices.Parties;
using MimeKit;
using MimeKit.Utils;

namespace GearQuote.Orders.Mail;

internal sealed record Attachment(string FileName, ReadOnlyMemory<byte> Pdf);

/// <summary>Who a mail is from and for. MimeKit encodes every header, so a name can never add another.</summary>
/// <param name="From">Like <paramref name="To"/>, it can be missing in a draft, whose sender then fills it in.</param>
internal sealed record Envelope(SellerDetails Seller, string? From, ContactPerson? To, IReadOnlyList<string> Cc)
{
    public IReadOnlyList<string> Recipients => To is null ? Cc : [To.Email!.Trim(), .. Cc];

    public string DigestOf(string text) =>
        OrderIds.Digest(Encoding.UTF8.GetBytes(string.Join('\n', [.. Recipients, text])));

    /// <param name="isDraft">Has a mail program open the file for sending, not for reading.</param>
    public byte[] Seal(Letter letter, string text, Attachment? attachment, DateTimeOffset now, bool isDraft)
    {
        var body = new BodyBuilder { TextBody = text };
        if (attachment is not null)
        {
            body.Attachments.Add(attachment.FileName, attachment.Pdf.ToArray(), new ContentType("application", "pdf"));
        }

        using var message = new MimeMessage
        {
            Subject = AsHeaderText(letter.Subject),
            Date = now,
            MessageId = MimeUtils.GenerateMessageId(From?.Split('@')[1] ?? "gearquote.invalid"),
            Body = body.ToMessageBody(),
        };
        Address(message);
        message.Body.Headers.Add(HeaderId.ContentLanguage, letter.Language.Code);
        if (isDraft)
        {
            message.Headers.Add("X-Unsent", "1");
        }

        var format = FormatOptions.Default.Clone();
        format.NewLineFormat = NewLineFormat.Dos;
        message.Prepare(EncodingConstraint.SevenBit);
        using var bytes = new MemoryStream();
        message.WriteTo(format, bytes);
        return bytes.ToArray();
    }

    /// <summary>A reader would decode what follows "=?" as an encoded word, and MimeKit writes that as it is.</summary>
    private static string AsHeaderText(string text) =>
        text.ReplaceLineEndings(" ").Replace("=?", "= ?", StringComparison.Ordinal);

    private static MailboxAddress Mailbox(string? name, string address) =>
        new(AsHeaderText(name ?? ""), address.Trim());

    private void Address(MimeMessage message)
    {
        if (From is not null)
        {
            message.From.Add(Mailbox(Seller.Name, From));
        }

        if (PartyCheck.IsEmail(Seller.Email ?? "") && Seller.Email != From)
        {
            message.ReplyTo.Add(Mailbox(Seller.Name, Seller.Email!));
        }

        if (To is not null)
        {
            message.To.Add(Mailbox(To.Name, To.Email!));
        }

        message.Cc.AddRange(Cc.Select(copy => Mailbox(name: null, copy)));
    }
}
