using GearQuote.Formats.OrderModel;

namespace GearQuote.Formats.Documents;

/// <summary>
/// Accounts for all that a reader has left of one order: each value is on a list as harmless, or is reported, or holds
/// the order. So a reader that overlooks something errs on the safe side.
/// </summary>
internal sealed class Ledger
{
    /// <summary>Beyond this many warnings, a path that has had one gets no more for its other values.</summary>
    private const int MostValuesReported = 30;

    private const int MostValuesQuoted = 40;

    private readonly HashSet<string> reported = [];
    private readonly HashSet<string> reportedPaths = [];

    /// <summary>For the element of an order or a line. The rules' paths start at its children.</summary>
    public void AccountWithin(Node element, UnreadRules rules, ReadPart part)
    {
        if (element.Value is not null)
        {
            part.Hold(NotUnderstood(element.Name, Excerpts.Quote(element.Value)));
        }

        var walk = new Walk(rules, part, element);
        foreach (var child in element.Children)
        {
            Account(child, rules.Root, Treatment.Unknown, walk);
        }
    }

    /// <summary>For a segment. The rules' paths start at its tag.</summary>
    public void Account(Node segment, UnreadRules rules, ReadPart part) =>
        Account(segment, rules.Root, Treatment.Unknown, new Walk(rules, part, segment.Parent));

    private static string NotUnderstood(string path, string values) =>
        $"The file's {path} is not understood, and may change what is ordered: {values}.";

    /// <summary>What is harmless beside the values of the first, such as a buyer's id, is not so in a second.</summary>
    private static bool RepeatsOneRead(Node node) =>
        node.Qualifier is null && node.Parent?.Find(node.Name)?.IsEntered == true;

    private static string PathOf(Node node, Node? top)
    {
        var name = node.Qualifier is null ? node.Name : $"{node.Name} {node.Qualifier}";
        var step = Excerpts.Cut(name, 60);
        return node.Parent is null || node.Parent == top ? step : $"{PathOf(node.Parent, top)}/{step}";
    }

    private static void Gather(Node node, UnreadRules rules, List<string> values)
    {
        if (node.Value is not null && !node.IsTaken)
        {
            values.Add(node.Value);
        }

        foreach (var child in node.Children)
        {
            var isQuiet = rules.Anywhere?.For(child)?.TreatmentOf(child) is Treatment.Harmless or Treatment.Withheld;
            if (!isQuiet)
            {
                Gather(child, rules, values);
            }
        }
    }

    private void Account(Node node, UnreadRule? above, Treatment inherited, Walk walk)
    {
        if (node.IsTaken && node.Children.Count == 0)
        {
            return;
        }

        var rule = above?.For(node) ?? walk.Rules.Anywhere?.For(node);
        var treatment = rule?.TreatmentOf(node) ?? inherited;
        var hasRulesBelow = rule?.Below.Count > 0;
        if (treatment == Treatment.Harmless && !hasRulesBelow)
        {
            return;
        }

        if (!node.IsEntered && (!hasRulesBelow || node.Children.Count == 0 || RepeatsOneRead(node)))
        {
            List<string> values = [];
            Gather(node, walk.Rules, values);
            var isEmptyAndKnown = values.Count == 0 && (rule is not null || treatment != Treatment.Unknown);
            if (!isEmptyAndKnown || node.Qualifier is not null)
            {
                Settle(node, values, treatment, walk);
            }

            return;
        }

        if (node.Value is not null && !node.IsTaken)
        {
            Settle(node, [node.Value], treatment, walk);
        }

        foreach (var child in node.Children)
        {
            Account(child, rule, treatment, walk);
        }
    }

    private void Settle(Node node, List<string> values, Treatment treatment, Walk walk)
    {
        if (treatment == Treatment.Described && walk.Part is ReadLine line)
        {
            foreach (var description in values.Where(WeightyWords.MayMatter))
            {
                line.Describe(description, PathOf(node, walk.Top));
            }

            return;
        }

        var isScreened = treatment is Treatment.Described or Treatment.Reported or Treatment.Date or Treatment.Price;
        var wish = isScreened ? values.Find(value => WeightyWords.InTerms(value) is not null) : null;
        if (wish is not null)
        {
            walk.Part.Hold(
                $"The file's {PathOf(node, walk.Top)} may ask for more than the type code says: {Excerpts.Quote(wish)}."
            );
            return;
        }

        if (treatment is Treatment.Harmless or Treatment.Described)
        {
            return;
        }

        var path = PathOf(node, walk.Top);
        var quoted = Excerpts.Quote(string.Join(", ", values.Take(MostValuesQuoted)));
        if (treatment is Treatment.Unknown or Treatment.Held)
        {
            walk.Part.Hold(NotUnderstood(path, quoted));
            return;
        }

        if (treatment == Treatment.Date)
        {
            walk.Part.DoubtWithoutDate ??= NotUnderstood(path, quoted);
        }
        else if (treatment == Treatment.Price)
        {
            walk.Part.DoubtWithoutPrice ??= NotUnderstood(path, quoted);
        }

        var message =
            treatment == Treatment.Withheld
                ? $"The file's {path} is not used."
                : $"The file's {path} is not used: {quoted}.";
        var isNewPath = reportedPaths.Add(path);
        if ((isNewPath || reported.Count < MostValuesReported) && reported.Add(message))
        {
            walk.Part.Warn(message);
        }
    }

    private sealed record Walk(UnreadRules Rules, ReadPart Part, Node? Top);
}
