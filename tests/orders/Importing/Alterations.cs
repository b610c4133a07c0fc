using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GearQuote.Orders.Tests.Importing;

/// <summary>A document with one value changed, or with one thing added, and the place of that.</summary>
internal sealed record Alteration(string Place, string Text);

/// <summary>Alters every place of a document in turn, with seeded values.</summary>
internal sealed partial class Alterations(Random random)
{
    public IEnumerable<Alteration> Of(string name, string text) =>
        name switch
        {
            "edifact.edi" => OfSegments(text, '+', "'", EdifactValue()),
            "x12.edi" => OfSegments(text, '*', "~", X12Value()),
            "idoc.txt" => OfRecords(text),
            _ => OfXml(text),
        };

    private static string PathOf(XElement element) =>
        string.Join('/', element.AncestorsAndSelf().Reverse().Select(each => each.Name.LocalName));

    [GeneratedRegex(@"(?<=(?<!\?)[+:])(\?.|[^+:'?])+")]
    private static partial Regex EdifactValue();

    [GeneratedRegex(@"(?<=\*)[^*~]*[^*~ ][^*~]*")]
    private static partial Regex X12Value();

    [GeneratedRegex(@"[^ ]")]
    private static partial Regex Filled();

    private string Word() => $"Q{random.Next(100, 999)}";

    /// <summary>A number or a date stays one. Anything else becomes a word that no list has.</summary>
    private string Other(string value)
    {
        var figure = Regex.Match(value, "^[0-9]{4}-[0-9]{2}-[0-9]{2}|^[0-9]+");
        if (!figure.Success)
        {
            return Word();
        }

        var last = figure.Length - 1;
        var digit = (char)('1' + ((value[last] - '0' + random.Next(0, 7)) % 8));
        return $"{value[..last]}{(digit == value[last] ? '9' : digit)}{value[figure.Length..]}";
    }

    private IEnumerable<Alteration> OfXml(string text)
    {
        foreach (var (index, element) in XDocument.Parse(text).Descendants().Index())
        {
            var path = PathOf(element);
            if (!element.HasElements && element.Value.Length > 0)
            {
                yield return Altered(path, index, own => own.Value = Other(own.Value));
            }

            foreach (
                var name in element.Attributes().Where(each => !each.IsNamespaceDeclaration).Select(each => each.Name)
            )
            {
                yield return Altered($"{path}/@{name.LocalName}", index, own =>
                    own.Attribute(name).Value = Other(own.Attribute(name).Value)
                );
            }

            yield return Altered($"{path}/@new", index, own => own.SetAttributeValue(Word(), Word()));
            yield return Altered($"{path}/new", index, own => own.Add(new XElement(Word(), Word())));
            if (element.Parent is not null)
            {
                yield return Altered($"{path}/again", index, own => own.AddAfterSelf(WithOtherValues(own)));
            }
        }

        Alteration Altered(string place, int index, Action<XElement> alter)
        {
            var document = XDocument.Parse(text);
            alter(document.Descendants().ElementAt(index));
            return new Alteration(place, document.ToString(SaveOptions.DisableFormatting));
        }
    }

    private XElement WithOtherValues(XElement element)
    {
        var copy = new XElement(element);
        foreach (var leaf in copy.DescendantsAndSelf().Where(each => !each.HasElements).ToList())
        {
            leaf.Value = Other(leaf.Value);
        }

        return copy;
    }

    /// <summary>
    /// A place is the segment up to the value. The trailer counts an added segment, so that it does not show there.
    /// </summary>
    private IEnumerable<Alteration> OfSegments(string text, char separator, string terminator, Regex values)
    {
        var segments = text.TrimEnd().Split('\n');
        foreach (var (index, segment) in segments.Index())
        {
            foreach (Match value in values.Matches(segment))
            {
                var altered = segment[..value.Index] + Other(value.Value) + segment[(value.Index + value.Length)..];
                yield return With(segment[..(value.Index + value.Length)], index, altered);
            }

            var far = new string(separator, 25);
            yield return With($"{segment[..^1]}{separator}new", index, $"{segment[..^1]}{far}{Word()}{terminator}");
            var added = With($"after {segment}", index, $"{segment}\nQQQ{separator}{Word()}{terminator}");
            var counted = added.Text.Replace("UNT+31", "UNT+32", StringComparison.Ordinal);
            yield return added with
            {
                Text = counted.Replace("SE*21", "SE*22", StringComparison.Ordinal),
            };
        }

        Alteration With(string place, int index, string segment) =>
            new(place, string.Join('\n', [.. segments[..index], segment, .. segments[(index + 1)..]]));
    }

    /// <summary>A place is the record's name and the column in its data.</summary>
    private IEnumerable<Alteration> OfRecords(string text)
    {
        const int DataStart = 63;
        var records = text.TrimEnd().Split('\n');
        foreach (var (index, record) in records.Index())
        {
            var name = record.Split(' ')[0];
            var start = index == 0 ? 0 : DataStart;
            foreach (Match letter in Filled().Matches(record[start..]))
            {
                var at = start + letter.Index;
                yield return With(
                    $"{name} {letter.Index}",
                    index,
                    $"{record[..at]}{(record[at] == 'Q' ? 'Z' : 'Q')}{record[(at + 1)..]}"
                );
            }

            yield return With($"{name} new", index, record.PadRight(1056) + Word());
            yield return With($"after {name}", index, $"{record}\n{"Z2OWN000", -DataStart}{Word()}");
        }

        Alteration With(string place, int index, string record) =>
            new(place, string.Join('\n', [.. records[..index], record, .. records[(index + 1)..]]));
    }
}
