using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Quotes;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>The technical part of a printed quote: what each code means, and each load against its limit.</summary>
internal sealed class LineDetails(Language language, PageFlow flow)
{
    private const double BarX = 300;
    private const double BarWidth = 30;

    public void Print(IReadOnlyList<OrderLine> lines)
    {
        foreach (var (index, line) in lines.Index())
        {
            Print(line.In(language), index + 1);
        }
    }

    /// <summary>Two to a row.</summary>
    private TextCell[][] Meanings(DecodedProduct? product)
    {
        var given = (product?.Segments ?? []).Where(segment => segment.Value.Length > 0);
        var segments = given.Select(segment => (segment.Label, Text: Explained(segment.Value, segment.Meaning)));
        var options = (product?.Options ?? []).Select(option =>
            (option.Label, Text: LineWording.ValueOf(option, language))
        );
        return [.. segments.Concat(options).Chunk(2).Select(SideBySide)];
    }

    /// <summary>A segment's letters stand before their meaning, so that the code can be followed.</summary>
    private static string Explained(string letters, string? meaning)
    {
        if (meaning is null)
        {
            return letters;
        }

        return meaning.Split(' ').Contains(letters) ? meaning : $"{letters} – {meaning}";
    }

    private static TextCell[] SideBySide((string Label, string Text)[] pair)
    {
        List<TextCell> cells = [];
        foreach (var (side, value) in pair.Index())
        {
            var left = 250 * side;
            cells.Add(new TextCell(value.Label, SmallMuted, left, 102));
            cells.Add(new TextCell(value.Text, Small, left + 106, 138));
        }

        return [.. cells];
    }

    private static TextCell[] Columns(string[] texts, TextStyle style) =>
        [
            new(texts[0], style, 0, 124),
            new(texts[1], style, 125, 58, AlignRight: true),
            new(texts[2], style, 185, 74, AlignRight: true),
            new(texts[3], style, 260, 36, AlignRight: true),
            new(texts[4], style, 336, 50),
            new(texts[5], style == Small ? SmallMuted : style, 388, 107),
        ];

    private void Print(OrderLine line, int number)
    {
        var title = language.Say("Line {0}: {1}", number, line.CanonicalCode ?? line.TypeCode);
        var meanings = Meanings(line.Product);
        var checks = line.Sizing?.Checks ?? [];
        var remark = new TextCell(Remark(line.Sizing), SmallMuted);
        var height =
            38
            + flow.HeightOf(new TextCell(title, Strong))
            + meanings.Sum(flow.HeightOf)
            + checks.Sum(check => flow.HeightOf(Cells(check)) + 1)
            + flow.HeightOf(remark);
        if (number == 1)
        {
            flow.SectionTitle(language.Say("Products and load checks"), keptWith: height);
        }

        flow.Keep(height);
        flow.Space(6);
        flow.Row(new TextCell(title, Strong));
        flow.Heading = () => flow.Row(new TextCell(language.Say("{0}, continued", title), Strong));
        flow.Space(2);
        flow.Rule(Hairline);
        flow.Space(3);
        Array.ForEach(meanings, flow.Row);
        flow.Space(4);
        Checks(checks);
        if (remark.Text.Length > 0)
        {
            flow.Row(remark);
        }

        flow.Heading = null;
        flow.Space(6);
    }

    private void Checks(IReadOnlyList<LoadCheck> checks)
    {
        if (checks.Count == 0)
        {
            return;
        }

        string[] headings =
        [
            language.Say("Load check"),
            language.Say("Actual"),
            language.Say("Limit"),
            language.Say("Used"),
            language.Say("Result"),
            language.Say("Source"),
        ];
        flow.Row(Columns(headings, Column));
        foreach (var check in checks)
        {
            var cells = Cells(check);
            var colour = check.Verdict == Verdict.Pass ? Accent : Amber;
            flow.Keep(flow.HeightOf(cells) + 1);
            flow.Space(1);
            flow.Box(Hairline, BarX, 3.2, BarWidth, 4);
            flow.Box(colour, BarX, 3.2, BarWidth * Math.Clamp(check.Utilization, 0.01, 1), 4);
            flow.Row(cells);
        }

        flow.Space(3);
    }

    /// <summary>A check that is open on a quote is one that an engineer has approved.</summary>
    private TextCell[] Cells(LoadCheck check)
    {
        var unit = language.Translate(check.Unit);
        var limit = check.UpperLimit is { } upper
            ? language.Say("{0} to {1}", check.Limit, upper)
            : language.Figure(check.Limit);
        string[] texts =
        [
            check.Name!,
            $"{language.Figure(check.Actual)} {unit}",
            $"{limit} {unit}",
            language.Percent((decimal)Math.Round(check.Utilization * 100, MidpointRounding.AwayFromZero)),
            check.Verdict == Verdict.Pass ? language.Say("Pass") : language.Say("Approved"),
            check.Source,
        ];
        return Columns(texts, Small);
    }

    private string Remark(SizingResult? sizing)
    {
        if (sizing is null || sizing.Checks.Count == 0)
        {
            return language.Say("Loads were not checked.");
        }

        var assumed = string.Join("; ", sizing.Defaults.Select(each => each.InWords(language)));
        var hasOwnMotor = sizing.Motor is null && sizing.Checks.Any(check => check.Rule == "motor-rms-torque");
        string?[] sentences =
        [
            hasOwnMotor
                ? language.Say("The motor's peak torque is that at its shaft, and its RMS torque that at the output.")
                : null,
            sizing.Defaults.Count > 0 ? language.Say("Assumed, since not given: {0}.", assumed) : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }
}
