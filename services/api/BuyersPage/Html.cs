using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;

namespace GearQuote.Api.BuyersPage;

/// <summary>
/// Markup. It can only be made from an interpolated string, in which every string is encoded as text.
/// </summary>
[InterpolatedStringHandler]
internal readonly struct Html(int literalLength, int formattedCount)
{
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private readonly StringBuilder? markup = new(literalLength + (16 * formattedCount));

    public static Html None => default;

    public static Html Of(Html markup) => markup;

    public void AppendLiteral(string literal) => markup!.Append(literal);

    public void AppendFormatted(string? text) => markup!.Append(Encoder.Encode(text ?? ""));

    public void AppendFormatted(int number) => markup!.Append(number);

    public void AppendFormatted(Html part) => markup!.Append(part.markup);

    public void AppendFormatted(IEnumerable<Html> parts)
    {
        foreach (var part in parts)
        {
            AppendFormatted(part);
        }
    }

    public override string ToString() => markup?.ToString() ?? "";
}
