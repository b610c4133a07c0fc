namespace GearQuote.Formats.Documents;

/// <summary>What becomes of a value that no reader has taken.</summary>
internal enum Treatment
{
    /// <summary>Not in any list. It could mean anything, so it holds the order even if it is empty.</summary>
    Unknown,

    /// <summary>It may change the product, the quantity, the price or the intent, and holds the order.</summary>
    Held,

    /// <summary>It stays with the order as a warning, which quotes it.</summary>
    Reported,

    /// <summary>Another day of the delivery than the one that is read. It holds an order that has no other.</summary>
    Date,

    /// <summary>Another kind of price than the one that is read. It holds a line that has no other.</summary>
    Price,

    /// <summary>As reported, but never quoted: a card's or an account's number.</summary>
    Withheld,

    /// <summary>A name for the product that the code names. Harmless, unless it asks for something special.</summary>
    Described,

    Harmless,
}

/// <summary>
/// A format's lists of what its reader does not take. A list is paths, parted by white space, and a path counts for all
/// below it that has no entry of its own. <c>A|B/C</c> is A/C and B/C, <c>DTM:4,137</c> names qualifiers,
/// <c>PSTYP=0,5</c> counts for these values only, and <c>**/A</c> is A at any depth.
/// </summary>
internal sealed class UnreadRules
{
    private const string AnyDepth = "**";

    public UnreadRules(
        string harmless,
        string reported = "",
        string held = "",
        string described = "",
        string withheld = "",
        string dates = "",
        string prices = ""
    )
    {
        Add(harmless, Treatment.Harmless);
        Add(reported, Treatment.Reported);
        Add(held, Treatment.Held);
        Add(described, Treatment.Described);
        Add(withheld, Treatment.Withheld);
        Add(dates, Treatment.Date);
        Add(prices, Treatment.Price);
        Anywhere = Root.Below.GetValueOrDefault(AnyDepth);
    }

    public UnreadRule Root { get; } = new();

    public UnreadRule? Anywhere { get; }

    private static IEnumerable<string> KeysOf(string step)
    {
        foreach (var alternative in step.Split('|'))
        {
            var parts = alternative.Split(':');
            var keys = parts.Length == 1 ? parts : parts[1].Split(',').Select(code => $"{parts[0]}:{code}");
            foreach (var key in keys)
            {
                yield return key;
            }
        }
    }

    private void Add(string list, Treatment treatment)
    {
        foreach (var entry in list.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            var pathAndValues = entry.Split('=');
            List<UnreadRule> rules = [Root];
            foreach (var step in pathAndValues[0].Split('/'))
            {
                rules = [.. rules.SelectMany(rule => KeysOf(step).Select(rule.Open))];
            }

            var values = pathAndValues.ElementAtOrDefault(1)?.Split(',');
            rules.ForEach(rule => rule.Set(treatment, values));
        }
    }
}

/// <summary>One step of the paths in <see cref="UnreadRules"/>.</summary>
internal sealed class UnreadRule
{
    private readonly Dictionary<string, Treatment> byValue = [];
    private Treatment? treatment;

    public Dictionary<string, UnreadRule> Below { get; } = [];

    public UnreadRule Open(string key)
    {
        Below.TryAdd(key, new UnreadRule());
        return Below[key];
    }

    public void Set(Treatment given, string[]? values)
    {
        if (values is null)
        {
            treatment = given;
        }

        foreach (var value in values ?? [])
        {
            byValue[value] = given;
        }
    }

    public UnreadRule? For(Node child)
    {
        var qualified = child.Qualifier is null ? null : Below.GetValueOrDefault($"{child.Name}:{child.Qualifier}");
        return qualified ?? Below.GetValueOrDefault(child.Name);
    }

    /// <summary>Null if that of the parent counts. A value that is not among those listed holds the order.</summary>
    public Treatment? TreatmentOf(Node node)
    {
        if (byValue.TryGetValue(node.Value ?? "", out var forValue))
        {
            return forValue;
        }

        return treatment ?? (byValue.Count > 0 ? Treatment.Held : null);
    }
}
