using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Orders.Model;
using GearQuote.Platform.Storage;
using GearQuote.Texts.Speaking;
using Microsoft.AspNetCore.Http;

namespace GearQuote.Api.Http;

/// <summary>
/// Reads query parameters and headers. Routes take them as text, so that a bad one is refused by name. Empty means
/// absent.
/// </summary>
internal static class Parameters
{
    public const int LongestWaitSeconds = 120;
    public const string LanguageDescription =
        "The language of the texts, such as de. Names and codes stay as they are.";

    private static readonly string[] TimeFormats =
    [
        "yyyy-MM-dd",
        "yyyy-MM-dd'T'HH:mmK",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK",
    ];

    /// <summary>The name for the order's history: the signed-in caller's, if there is one.</summary>
    public static string Caller(this HttpContext http) =>
        http.User.Identity is { IsAuthenticated: true, Name: { Length: > 0 } name } ? name : "anonymous";

    public static string? Text(string? text) => string.IsNullOrWhiteSpace(text) ? null : text.Trim();

    /// <summary>The code of the language that a parameter or a field names; null if it is absent.</summary>
    public static string? Language(string? tag)
    {
        var problems = Languages.Check("language", Text(tag)).ToList();
        return problems.Count == 0
            ? Languages.CodeOf(tag)
            : throw new RequestException(StatusCodes.Status400BadRequest, problems);
    }

    public static TimeSpan Wait(string? text)
    {
        if (Text(text) is null)
        {
            return TimeSpan.Zero;
        }

        if (!decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds))
        {
            throw new RequestException("wait", "It must be a number of seconds, 0 or more.");
        }

        return TimeSpan.FromSeconds((double)Math.Min(seconds, LongestWaitSeconds));
    }

    public static int? Number(string name, string? text, int min, int max)
    {
        if (Text(text) is null)
        {
            return null;
        }

        var isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        if (!isWhole || number < min || number > max)
        {
            throw new RequestException(name, $"It must be a whole number from {min} to {max}.");
        }

        return number;
    }

    public static bool Flag(string name, string? text)
    {
        if (Text(text) is null)
        {
            return false;
        }

        return bool.TryParse(text, out var flag) ? flag : throw new RequestException(name, "It must be true or false.");
    }

    public static TEnum? Choice<TEnum>(string name, string? text)
        where TEnum : struct, Enum
    {
        if (Text(text) is null)
        {
            return null;
        }

        var choices = Enum.GetNames<TEnum>();
        if (!choices.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            throw new RequestException(name, $"It must be one of {string.Join(", ", choices).ToLowerInvariant()}.");
        }

        return Enum.Parse<TEnum>(text!, ignoreCase: true);
    }

    public static DateTimeOffset? Time(string name, string? text)
    {
        if (Text(text) is null)
        {
            return null;
        }

        var culture = CultureInfo.InvariantCulture;
        if (!DateTimeOffset.TryParseExact(text, TimeFormats, culture, DateTimeStyles.AssumeUniversal, out var time))
        {
            throw new RequestException(name, "It must be a time like 2026-01-31T08:00:00Z, or a date.");
        }

        return time;
    }

    /// <summary>
    /// The filter of a list of orders. It takes one cause of failure at most, since only those are indexed.
    /// </summary>
    public static OrderFilter Filter(
        string? status,
        string? customer,
        string? rule,
        string? series,
        string? code,
        string? channel
    )
    {
        List<(string Group, string? Name)> causes =
        [
            ("rule", Text(rule)),
            ("series", Text(series)),
            ("code", Text(code)),
        ];
        causes.RemoveAll(cause => cause.Name is null);
        if (causes.Count > 1)
        {
            throw new RequestException(causes[1].Group, "Give at most one of rule, series and code.");
        }

        var causeKey = causes.Count == 1 ? OrderFilter.CauseKey(causes[0].Group, causes[0].Name!) : null;
        return new(Choice<OrderStatus>("status", status), Text(customer), causeKey, Text(channel));
    }

    /// <summary>The query, kept to the orders that were created from <c>from</c> and before <c>to</c>.</summary>
    public static IndexQuery Between(this IndexQuery query, string? from, string? to) =>
        query with
        {
            From = Time("from", from)?.UtcTicks ?? 0,
            To = Time("to", to)?.UtcTicks - 1 ?? long.MaxValue,
        };

    /// <summary>The query with the page that <c>limit</c> and <c>after</c> ask for.</summary>
    public static IndexQuery Paged(this IndexQuery query, string? limit, string? after) =>
        query with
        {
            Limit = Number("limit", limit, 1, 1000) ?? 50,
            After = Text(after) is { } cursor ? ReadCursor(cursor) : null,
        };

    private static Cursor ReadCursor(string text) =>
        Cursor.Parse(text) ?? throw new RequestException("after", "It must be the value of next from the page before.");
}
