using System.Globalization;
using System.Text;
using GearQuote.Orders.Submissions;
using GearQuote.Prices.Customers;
using GearQuote.Prices.Parties;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Primitives;

namespace GearQuote.Api.BuyersPage;

/// <summary>What one of the page's two forms has sent.</summary>
internal sealed record BuyersAnswer(string Decision, IReadOnlyList<int> OptionalLines, string? Name, string? Reason)
{
    /// <summary>It holds a thousand chosen lines, and the longest reason in any script.</summary>
    public const int MostBytes = 32 << 10;
    public const int LongestName = 100;

    public bool Accepts => Decision == "accept";

    public static BuyersAnswer Read(byte[] form)
    {
        var fields = QueryHelpers.ParseQuery(Encoding.UTF8.GetString(form));
        return new BuyersAnswer(Text("decision") ?? "", Numbers(Values("optional")), Text("name"), Text("reason"));

        StringValues Values(string name) => fields.GetValueOrDefault(name);

        string? Text(string name)
        {
            var text = Values(name).ToString().ReplaceLineEndings("\n").Trim();
            return NameText.IsBlank(text) ? null : text;
        }
    }

    /// <summary>What is no number counts as 0, which is no line.</summary>
    public static List<int> Numbers(StringValues texts) =>
        [.. texts.Select(text => int.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : 0)];

    /// <summary>Null if the answer can be taken to the order.</summary>
    public string? Problem(Language language)
    {
        if (Accepts)
        {
            var isTooLong = PartyCheck.Line("name", Name, LongestName).Any();
            return isTooLong ? language.Say("Your name must be one line of up to {0} characters.", LongestName) : null;
        }

        if (Decision != "decline")
        {
            return language.Say("Please use one of the two buttons.");
        }

        var isUsable =
            Reason is not null && !PartyCheck.Paragraphs("reason", Reason, OrderLimits.MaxReasonLength).Any();
        return isUsable
            ? null
            : language.Say("Please give a reason of up to {0} characters.", OrderLimits.MaxReasonLength);
    }
}
