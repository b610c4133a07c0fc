using GearQuote.Contracts;
using GearQuote.Orders.Articles;
using GearQuote.Orders.Customers;
using GearQuote.Orders.Model;
using GearQuote.Orders.Motors;
using GearQuote.Orders.Quotes;
using GearQuote.Orders.Submissions;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Platform.Resilience;
using GearQuote.Texts.Results;
using GearQuote.Texts.Speaking;

namespace GearQuote.Orders.Checks;

/// <summary>
/// Judges and prices a cart as an order would be, by asking each service in turn. Nothing is stored. A large cart waits
/// for its customer's turn, and is judged in slices, between which other carts get theirs.
/// </summary>
internal sealed class CartCheck(
    MessageBus bus,
    EditionReplica editions,
    MotorBook motors,
    CustomerBook customers,
    KnownArticles articles,
    PlatformSettings settings,
    OrderSettings orderSettings,
    TimeProvider clock
) : IDisposable
{
    private readonly Turns largeCarts = new(inAll: 8, forEachCustomer: 2);

    private TimeSpan PatienceForATurn => TimeSpan.FromSeconds(4 * settings.QuestionTimeoutSeconds);

    public async Task<CheckResult> RunAsync(CheckRequest cart, CancellationToken cancellation)
    {
        var customer = cart.Customer?.Trim();
        var (understood, ofArticles) = await articles.UnderstandAsync(customer, cart.Lines, cancellation);
        var table = await motors.ForAsync(cart.Lines.Select(line => line.Application), cancellation);
        IReadOnlyList<OrderLine> lines = [.. table.Fill(OrderLimits.Reduced(understood)).Select(OrderLine.From)];
        var record = await customers.FindAsync(customer, cancellation);
        var unjudged = new PriceLines(lines, customer, cart.Currency?.ToUpperInvariant()) { CustomerDetails = record };
        var question = cart.CopyParticularsTo(unjudged) with
        {
            Language = Languages.CodeOf(cart.Language) ?? record?.Language,
        };
        if (!WorkSize.IsLarge(lines))
        {
            return await CheckAsync(question, ofArticles, cancellation);
        }

        using var turn = await TurnOfAsync(customer ?? "", WorkSize.PlacesFor(lines), cancellation);
        return await LargeWork.RunAsync(() => CheckAsync(question, ofArticles, cancellation));
    }

    public void Dispose() => largeCarts.Dispose();

    private async Task<IDisposable> TurnOfAsync(string customer, int places, CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(PatienceForATurn);
        try
        {
            return await largeCarts.TakeAsync(customer, timeout.Token, places);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw new UnavailableException("Too many large carts are being checked. Send this one again in a moment.");
        }
    }

    private async Task<CheckResult> CheckAsync(
        PriceLines cart,
        List<OrderFinding> ofArticles,
        CancellationToken cancellation
    )
    {
        var version = await editions.RequireVersionAsync(cancellation);
        var results = await CartSlices.JudgeAsync(bus, version, cart.Lines, cart.Currency, cancellation);
        var judged = ResultBudget.Fit(results);
        var question = cart with { Lines = [.. judged.Select(WithoutAdvice)] };
        var prices = await bus.AskAsync<PriceLines, CartPrices>(question, cancellation);
        if (NewerFields.WereIgnored(judged, prices))
        {
            throw new UnavailableException(NewerFields.Outdated);
        }

        prices = prices with { Findings = [.. ofArticles, .. prices.Findings] };
        var result = WithParticulars(new CheckResult(version, WorstOf(judged), judged, prices), cart);
        return cart.Language is null ? result : result.In(Languages.Of(cart.Language));
    }

    /// <summary>Adds what an order would be told of its notes, its expected prices and its dates.</summary>
    private CheckResult WithParticulars(CheckResult result, OrderParticulars cart)
    {
        var prices = result.Quote;
        var today = DateOnly.FromDateTime(clock.GetUtcNow().UtcDateTime);
        var notes = LineNotes.Of(result.Lines, orderSettings).ToList();
        var differences = Differences.Of(cart, result.Lines, prices.Lines, prices.Currency, today);
        var isHeld = result.Verdict == Verdict.Pass && notes.Exists(note => note.Severity == Severity.Review);
        return result with
        {
            Verdict = isHeld ? Verdict.Review : result.Verdict,
            Quote = prices with
            {
                Findings = [.. prices.Findings, .. notes, .. differences, .. Differences.OfTax(cart, prices.Tax)],
            },
        };
    }

    /// <summary>A refused line gets no price, and the reasons and suggestions are most of its size.</summary>
    private static OrderLine WithoutAdvice(OrderLine line)
    {
        if (line.Validation?.Verdict != Verdict.Fail)
        {
            return line;
        }

        var refusal = line.Validation with { Findings = [], Suggestions = [] };
        return line with { Validation = refusal };
    }

    private static Verdict WorstOf(IReadOnlyList<OrderLine> lines)
    {
        HashSet<Verdict> verdicts = [];
        foreach (var line in lines)
        {
            verdicts.Add(line.Validation?.Verdict ?? Verdict.Fail);
            verdicts.Add(line.Sizing?.Verdict ?? Verdict.Fail);
        }

        if (verdicts.Contains(Verdict.Fail))
        {
            return Verdict.Fail;
        }

        return verdicts.Contains(Verdict.Review) ? Verdict.Review : Verdict.Pass;
    }
}
