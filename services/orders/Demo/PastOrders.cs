using GearQuote.Contracts;

namespace GearQuote.Orders.Demo;

/// <summary>An order of the demo's past, before it is judged.</summary>
/// <param name="Luck">From 0 to 1. It decides what the buyer does with the result.</param>
internal sealed record PastOrder(int Number, DateTimeOffset At, OrderRequest Request, double Luck);

/// <summary>
/// Makes up a few weeks of orders on working days, with the mistakes that buyers make. They are seeded.
/// </summary>
internal sealed class PastOrders
{
    private static readonly int[] Quantities = [1, 1, 1, 2, 2, 2, 4, 4, 6, 10, 12, 25];

    private readonly Random random = new(Seed: 17);
    private readonly IReadOnlyList<CustomerDetails> customers = DemoFiles.Customers();
    private readonly IReadOnlyList<LineRequest> lines = DemoFiles.UsualLines();

    /// <summary>The oldest first, up to yesterday.</summary>
    public IEnumerable<PastOrder> Before(DateTimeOffset now, int days)
    {
        var today = new DateTimeOffset(now.UtcDateTime.Date, TimeSpan.Zero);
        var number = 0;
        for (var day = today.AddDays(-days); day < today; day = day.AddDays(1))
        {
            var isWeekend = day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday;
            var count = isWeekend ? random.Next(2) : random.Next(4, 9);
            var minutes = Enumerable.Range(0, count).Select(_ => random.Next(7 * 60, 17 * 60)).Order().ToList();
            foreach (var at in minutes.Select(minute => day.AddMinutes(minute)))
            {
                number++;
                yield return new PastOrder(number, at, Request(number, at), random.NextDouble());
            }
        }
    }

    /// <summary>The letter O for the last zero.</summary>
    private static LineRequest Mistyped(LineRequest line)
    {
        var zero = line.TypeCode.LastIndexOf('0');
        return zero < 0 ? line : line with { TypeCode = line.TypeCode.Remove(zero, 1).Insert(zero, "O") };
    }

    private OrderRequest Request(int number, DateTimeOffset at)
    {
        // The first customers order most, and each keeps to a part of the range.
        var who = Math.Min(random.Next(customers.Count), random.Next(customers.Count));
        var customer = customers[who];
        var count = 1 + Math.Min(random.Next(4), random.Next(4));
        var chosen = Enumerable.Range(0, count).Select(_ => ((2 * who) + random.Next(6)) % lines.Count).Distinct();
        return new OrderRequest
        {
            Customer = customer.Id!,
            Reference = FormattableString.Invariant($"{(who % 2 == 0 ? "PO-2" : "450002")}{number:D3}"),
            Currency = "EUR",
            DeliveryDate = DateOnly.FromDateTime(at.UtcDateTime).AddDays(7 * random.Next(5, 12)),
            Contact = customer.Contact,
            ShipTo = customer.Address! with { Name = customer.Name },
            Lines = [.. chosen.Select((place, index) => Line(lines[place], index))],
        };
    }

    private LineRequest Line(LineRequest usual, int index)
    {
        var line = usual with
        {
            Id = FormattableString.Invariant($"{10 * (index + 1)}"),
            Quantity = Quantities[random.Next(Quantities.Length)],
        };
        return random.Next(100) switch
        {
            < 4 => Mistyped(line),
            < 8 => line with { Options = null },
            < 11 => line with { Application = line.Application! with { EmergencyStopTorqueNm = 9000 } },
            < 14 => line with { Application = line.Application! with { AmbientC = 50 } },
            _ => line,
        };
    }
}
