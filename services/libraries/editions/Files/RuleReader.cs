using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Editions.Files;

/// <summary>
/// Builds the rules, gaps and phrases that one file gives a series, resolving every name that they use.
/// </summary>
/// <param name="isShared">
/// Whether the file is an included part, which may name values that only some of its series have.
/// </param>
internal sealed class RuleReader(
    IReadOnlyDictionary<string, Field> fields,
    SeriesSpec series,
    string file,
    bool isShared
)
{
    private readonly ConditionReader conditions = new(fields, series.Id, file, isShared);

    public Rule ReadRule(RuleSpec spec)
    {
        if (spec.Open is not null)
        {
            throw new EditionException(file, "rule", $"Rule {spec.Rule} has \"open\", which belongs to a gap.");
        }

        return Build(spec, spec.Severity, spec.Segment);
    }

    public Gap ReadGap(RuleSpec spec)
    {
        Choice[] open = [.. (spec.Open ?? []).Select(name => FindChoice(name, spec.Rule))];
        if (open.Length == 0 || spec.Require is not null)
        {
            var message = $"Gap {spec.Rule} needs \"open\" segments, and takes no \"require\".";
            throw new EditionException(file, "gap", message);
        }

        return new Gap(Build(spec, Severity.Review, spec.Segment ?? open[^1].Name), open);
    }

    public Phrase ReadPhrase(PhraseSpec spec)
    {
        var brace = spec.Text.IndexOf('{');
        var words = brace < 0 ? spec.Text : spec.Text[..brace];
        var takes = brace < 0 ? null : FindChoice(spec.Text[(brace + 1)..].TrimEnd('}'), spec.Text);
        List<(Choice Option, Cell Value)> sets = [];
        foreach (var (name, given) in spec.Sets ?? [])
        {
            var option = FindChoice(name, spec.Text);
            var value = option.Read(given.Text) ?? throw Dangling(spec.Text, $"the value \"{given}\" of {name}");
            sets.Add((option, value));
        }

        var phrase = new Phrase(words.Trim(), takes, sets);
        var setsSegment = takes is { IsSegment: true } || sets.Exists(set => set.Option.IsSegment);
        var isBareValue = takes is { Values.Count: > 0 } && sets.Count == 0;
        if ((phrase.Words.Length == 0 && !isBareValue) || setsSegment)
        {
            var message =
                $"The phrase \"{spec.Text}\" must start with words or be one option with listed values, "
                + "and can set options only.";
            throw new EditionException(file, "phrase", message);
        }

        return phrase;
    }

    private Rule Build(RuleSpec spec, Severity severity, string? target)
    {
        var message = new MessageTemplate(spec.Message);
        if (message.FieldNames.FirstOrDefault(name => !fields.ContainsKey(name)) is { } unknown)
        {
            throw Dangling(spec.Rule, $"the field {unknown}");
        }

        return new Rule(conditions.Read(spec.When, spec.Rule), conditions.Read(spec.Require, spec.Rule))
        {
            Name = spec.Rule,
            Severity = severity,
            Target = target is null ? null : FindChoice(target, spec.Rule),
            Message = message,
            Source = spec.Source is null ? series.Source : FillConstants(spec.Source, spec.Rule),
        };
    }

    private string FillConstants(string source, string rule)
    {
        foreach (var name in new MessageTemplate(source).FieldNames)
        {
            if (fields.GetValueOrDefault(name) is not ConstantField constant)
            {
                throw Dangling(rule, $"the constant {name}");
            }

            source = source.Replace($"{{{name}}}", constant.Value.Text, StringComparison.Ordinal);
        }

        return source;
    }

    private Choice FindChoice(string name, string rule) =>
        fields.GetValueOrDefault(name) as Choice ?? throw Dangling(rule, $"the segment or option {name}");

    private EditionException Dangling(string rule, string what) => conditions.Dangling(rule, what);
}
