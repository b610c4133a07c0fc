using System.Globalization;
using System.Text.RegularExpressions;

namespace GearQuote.EndToEnd.Tests.Reports;

/// <summary>Works out a formula as it is printed.</summary>
/// <param name="valueOf">A symbol's value, in a phase or, with null, outside one.</param>
internal sealed class Arithmetic(int phases, Func<string, int?, double> valueOf)
{
    private Queue<string> tokens;

    private delegate double Value(int? phase);

    public double Evaluate(string formula, int? phase = null)
    {
        var found = Regex.Matches(formula, @"[0-9.]+|[A-Za-zημλ][A-Za-z0-9]*(,[a-z]+)?|\S");
        tokens = new Queue<string>(found.Select(token => token.Value));
        var value = Sum();
        Assert.Empty(tokens);
        return value(phase);
    }

    private bool Take(string token) => tokens.TryPeek(out var next) && next == token && tokens.TryDequeue(out _);

    private Value Sum()
    {
        var sum = Product();
        while (tokens.TryPeek(out var sign) && sign is "+" or "−")
        {
            var factor = tokens.Dequeue() == "+" ? 1 : -1;
            var left = sum;
            var right = Product();
            sum = phase => left(phase) + (factor * right(phase));
        }

        return sum;
    }

    private Value Product()
    {
        var product = Power();
        while (tokens.TryPeek(out var sign) && sign is "·" or "/")
        {
            var exponent = tokens.Dequeue() == "·" ? 1 : -1;
            var left = product;
            var right = Power();
            product = phase => left(phase) * Math.Pow(right(phase), exponent);
        }

        return product;
    }

    private Value Power()
    {
        var basis = Single();
        if (Take("²"))
        {
            return phase => Math.Pow(basis(phase), 2);
        }

        return Take("³") ? phase => Math.Pow(basis(phase), 3) : basis;
    }

    private Value Single()
    {
        var token = tokens.Dequeue();
        switch (token)
        {
            case "(":
                return Until(")");
            case "|":
                var signed = Until("|");
                return phase => Math.Abs(signed(phase));
            case "π":
                return _ => Math.PI;
            case "√" or "∛" or "Σ" or "max" or "min":
                return Function(token);
            default:
                var isNumber = double.TryParse(token, CultureInfo.InvariantCulture, out var number);
                return phase => isNumber ? number : valueOf(token, phase);
        }
    }

    private Value Function(string name)
    {
        Assert.True(Take("("));
        var first = Sum();
        if (Take(";"))
        {
            var second = Until(")");
            return phase =>
                name == "max" ? Math.Max(first(phase), second(phase)) : Math.Min(first(phase), second(phase));
        }

        Assert.True(Take(")"));
        var all = Enumerable.Range(0, phases);
        return name switch
        {
            "√" => phase => Math.Sqrt(first(phase)),
            "∛" => phase => Math.Cbrt(first(phase)),
            "Σ" => _ => all.Sum(each => first(each)),
            "max" => _ => all.Max(each => first(each)),
            _ => throw new FormatException($"{name} needs two terms."),
        };
    }

    private Value Until(string end)
    {
        var inner = Sum();
        Assert.True(Take(end));
        return inner;
    }
}
