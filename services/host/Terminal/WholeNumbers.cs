using System.CommandLine.Parsing;
using System.Globalization;

namespace GearQuote.Host.Terminal;

/// <summary>Reads the whole numbers of flags. The parser's own refusal names a .NET type.</summary>
internal static class WholeNumbers
{
    public static int[] All(ArgumentResult words)
    {
        List<int> numbers = [];
        foreach (var word in words.Tokens)
        {
            if (int.TryParse(word.Value, CultureInfo.InvariantCulture, out var number))
            {
                numbers.Add(number);
            }
            else
            {
                var flag = ((OptionResult)words.Parent!).Option.Name;
                words.AddError($"{flag} takes a whole number, and {Output.Plain(word.Value)} is none.");
            }
        }

        return [.. numbers];
    }

    public static int One(ArgumentResult words) => All(words).LastOrDefault();
}
