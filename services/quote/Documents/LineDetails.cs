using System.Globalization;
using GearQuote.Contracts;
using GearQuote.Quote.Typesetting;
using static System.FormattableString;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Documents;

/// <summary>The technical part of a printed quote: what each code means, and each load against its limit.</summary>
internal static class LineDetails
{
    private const double BarX = 288;
    private const double BarWidth = 36;

    public static string Summary(DecodedProduct product)
    {
        var ratio = product.Ratio is null ? "" : Invariant($", ratio {product.Ratio:0.###}");
        var mass = product.MassKg is { } massKg ? $", {Figure(massKg)} kg" : "";
        return $"{product.Maker} {product.Name}{ratio}{mass}";
    }

    public static void Print(PageFlow flow, IReadOnlyList<OrderLine> lines)
    {
        foreach (var (index, line) in lines.Index())
        {
            var title = Invariant($"Line {index + 1}: {line.CanonicalCode ?? line.TypeCode}");
            var meanings = Meanings(line.Product);
            var checks = line.Sizing?.Checks ?? [];
            var remark = new TextCell(Remark(line.Sizing), SmallMuted);
            var height =
                50
                + meanings.Sum(flow.HeightOf)
                + checks.Sum(check => flow.HeightOf(Cells(check)) + 1)
                + flow.HeightOf(remark);
            if (index == 0)
            {
                flow.SectionTitle("Products and load checks", keptWith: height);
            }

            flow.Keep(height);
            flow.Space(6);
            flow.Row(new TextCell(title, Strong));
            flow.Heading = () => flow.Row(new TextCell($"{title}, continued", Strong));
            flow.Space(2);
            flow.Rule(Hairline);
            flow.Space(3);
            Array.ForEach(meanings, flow.Row);
            flow.Space(4);
            Checks(flow, checks);
            if (remark.Text.Length > 0)
            {
                flow.Row(remark);
            }

            flow.Heading = null;
            flow.Space(6);
        }
    }

    /// <summary>Two to a row.</summary>
    private static TextCell[][] Meanings(DecodedProduct? product)
    {
        var given = (product?.Segments ?? []).Where(segment => segment.Value.Length > 0);
        var segments = given.Select(segment => (segment.Label, Text: Explained(segment.Value, segment.Meaning)));
        var options = (product?.Options ?? []).Select(option => (option.Label, Text: option.Meaning ?? option.Value));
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
            cells.Add(new TextCell(value.Label, SmallMuted, left, 82));
            cells.Add(new TextCell(value.Text, Small, left + 86, 158));
        }

        return [.. cells];
    }

    private static void Checks(PageFlow flow, IReadOnlyList<LoadCheck> checks)
    {
        if (checks.Count == 0)
        {
            return;
        }

        flow.Row(Columns("Load check", "Actual", "Limit", "Used", "Result", "Source", Column));
        foreach (var check in checks)
        {
            var cells = Cells(check);
            flow.Keep(flow.HeightOf(cells) + 1);
            flow.Space(1);
            flow.Box(Hairline, BarX, 3.2, BarWidth, 4);
            flow.Box(
                check.Verdict == Verdict.Pass ? Accent : Amber,
                BarX,
                3.2,
                BarWidth * Math.Clamp(check.Utilization, 0.01, 1),
                4
            );
            flow.Row(cells);
        }

        flow.Space(3);
    }

    /// <summary>A check that is open on a quote is one that an engineer has approved.</summary>
    private static TextCell[] Cells(LoadCheck check)
    {
        var upperLimit = check.UpperLimit is { } upper ? $" to {Figure(upper)}" : "";
        return Columns(
            Heading(check.Rule),
            $"{Figure(check.Actual)} {check.Unit}",
            $"{Figure(check.Limit)}{upperLimit} {check.Unit}",
            Invariant($"{check.Utilization * 100:0} %"),
            check.Verdict == Verdict.Review ? "Approved" : check.Verdict.ToString(),
            check.Source,
            Small
        );
    }

    /// <summary><c>radial-force</c> becomes "Radial force".</summary>
    private static string Heading(string rule) =>
        rule.Length == 0 ? "" : char.ToUpperInvariant(rule[0]) + rule[1..].Replace('-', ' ');

    private static TextCell[] Columns(
        string rule,
        string actual,
        string limit,
        string used,
        string result,
        string source,
        TextStyle style
    ) =>
        [
            new(rule, style, 0, 105),
            new(actual, style, 106, 58, AlignRight: true),
            new(limit, style, 166, 84, AlignRight: true),
            new(used, style, 252, 31, AlignRight: true),
            new(result, style, 332, 40),
            new(source, style == Small ? SmallMuted : style, 375, 120),
        ];

    private static string Remark(SizingResult? sizing)
    {
        if (sizing is null || sizing.Checks.Count == 0)
        {
            return "Loads were not checked.";
        }

        var assumed = string.Join("; ", sizing.Defaults.Select(InWords));
        return sizing.Defaults.Count == 0 ? "" : $"Assumed, since not given: {assumed}.";
    }

    /// <summary>A field's name ends in its unit, so <c>altitudeM</c> 1000 becomes "altitude 1000 m".</summary>
    private static string InWords(AppliedDefault assumed)
    {
        var spaced = assumed.Field.Select(letter =>
            char.IsUpper(letter) ? $" {char.ToLowerInvariant(letter)}" : $"{letter}"
        );
        var words = string.Concat(spaced).Split(' ');
        var unit = words[^1] switch
        {
            "mm" or "m" or "rpm" or "kg" => words[^1],
            "nm" => "Nm",
            "n" => "N",
            "c" => "°C",
            "hz" => "Hz",
            _ => null,
        };
        var name = string.Join(' ', unit is null ? words : words[..^1]);
        var isQuantity = unit is not null && double.TryParse(assumed.Value, CultureInfo.InvariantCulture, out _);
        return isQuantity ? $"{name} {assumed.Value} {unit}" : $"{name}: {assumed.Value}";
    }

    private static string Figure(double number) =>
        number.ToString(
            Math.Abs(number) switch
            {
                >= 1000 => "#,##0",
                >= 100 => "0.#",
                >= 1 => "0.##",
                _ => "0.####",
            },
            CultureInfo.InvariantCulture
        );
}
