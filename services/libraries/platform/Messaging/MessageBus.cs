using GearQuote.Contracts;
using GearQuote.Platform.Configuration;
using GearQuote.Platform.Fairness;
using GearQuote.Platform.Messaging.Direct;
using GearQuote.Platform.Resilience;
using MassTransit;
using MassTransit.Serialization;

namespace GearQuote.Platform.Messaging;

/// <summary>
/// Publishes and asks, always within a time-out: a broker that refuses a message only makes MassTransit wait.
/// </summary>
internal sealed class MessageBus(
    IBus bus,
    DirectPublisher direct,
    Reconnections reconnections,
    PlatformSettings settings
) : IDisposable
{
    private static readonly SystemTextJsonRawMessageSerializer WithoutEnvelope = new();

    private readonly Turns longPrints = new(inAll: 4, forEachCustomer: 1);

    /// <summary>
    /// Ends once the broker has confirmed the event. After an <see cref="UnavailableException"/> it may still arrive.
    /// </summary>
    public Task PublishAsync(object message, CancellationToken cancellation = default) =>
        PublishAsync(ResultBudget.Fit(message), isPlain: false, cancellation);

    /// <summary>
    /// Publishes for other systems: the message is the whole body, with no envelope. Without a broker nobody can
    /// listen.
    /// </summary>
    public Task PublishPlainAsync(object message, CancellationToken cancellation = default) =>
        settings.UsesRabbitMq ? PublishAsync(message, isPlain: true, cancellation) : Task.CompletedTask;

    /// <summary>
    /// Asks whichever service answers this question. No answer in time is an <see cref="UnavailableException"/>.
    /// </summary>
    public async Task<TAnswer> AskAsync<TQuestion, TAnswer>(
        TQuestion question,
        CancellationToken cancellation = default
    )
        where TQuestion : class
        where TAnswer : class
    {
        var patience = TimeSpan.FromSeconds(settings.QuestionTimeoutSeconds);
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(patience);
        try
        {
            using var turn = await TurnOfAsync(question, timeout.Token);
            return await AskAcrossReconnectionsAsync<TQuestion, TAnswer>(question, patience, timeout.Token);
        }
        catch (RequestFaultException error) when (UnavailableFault.IsIn(error))
        {
            throw new UnavailableException(error.Fault!.Exceptions[0].Message, error);
        }
        catch (Exception error) when (IsOutage(error) && !cancellation.IsCancellationRequested)
        {
            throw new UnavailableException(
                $"The service that answers {typeof(TQuestion).Name} did not answer in time.",
                error
            );
        }
    }

    public void Dispose() => longPrints.Dispose();

    /// <summary>
    /// Orders and carts take turns where they start. A long quote to print is the other large work of a customer.
    /// </summary>
    private async Task<IDisposable?> TurnOfAsync(object question, CancellationToken cancellation)
    {
        if (question is PrintQuote print && WorkSize.IsLarge(print.Lines))
        {
            return await longPrints.TakeAsync(print.Customer, cancellation);
        }

        return null;
    }

    /// <summary>Asks again if the answer may have been lost with a connection.</summary>
    private async Task<TAnswer> AskAcrossReconnectionsAsync<TQuestion, TAnswer>(
        TQuestion question,
        TimeSpan patience,
        CancellationToken cancellation
    )
        where TQuestion : class
        where TAnswer : class
    {
        var client = bus.CreateRequestClient<TQuestion>(patience);
        var mayRepeat = settings.UsesRabbitMq && !ChangesSomething(question);
        while (true)
        {
            var reconnection = reconnections.Next;
            using var request = client.Create(question, cancellation);
            var response = request.GetResponse<TAnswer>();
            if (mayRepeat)
            {
                var first = await Task.WhenAny(response, reconnection).WaitAsync(cancellation);
                if (first == reconnection)
                {
                    continue;
                }
            }

            var answer = await response.WaitAsync(cancellation);
            return answer.Message;
        }
    }

    /// <summary>Repeated seconds later, these could undo someone's newer change.</summary>
    private static bool ChangesSomething(object question) =>
        question is PublishEdition or LoadPriceList or WithdrawPriceList or StoreSeller or StoreLogo;

    /// <summary>The events of a small order, which are most of what is published.</summary>
    private static bool IsRoutine(object message)
    {
        var lines = message is OrderSettled settled ? settled.Data.Lines : WorkSize.OrderIn(message)?.Lines;
        return lines is not null && !WorkSize.IsLarge(lines);
    }

    private async Task PublishAsync(object message, bool isPlain, CancellationToken cancellation)
    {
        var patience = TimeSpan.FromSeconds(settings.PublishTimeoutSeconds);
        try
        {
            var channel = IsRoutine(message) ? direct.FindChannel() : null;
            if (channel is not null && await channel.TryPublishAsync(message, patience, cancellation))
            {
                return;
            }

            var sent = await SendAsync(message, isPlain, patience).WaitAsync(patience, cancellation);
            channel?.Learn(message.GetType(), new Route(sent, isPlain));
        }
        catch (Exception error) when (IsOutage(error) && !cancellation.IsCancellationRequested)
        {
            throw new UnavailableException("The message broker is not available.", error);
        }
    }

    /// <summary>
    /// The time-out starts anew once there is a channel. A send that had waited for it would otherwise be cancelled in
    /// the middle of declaring its queue, which can jam the new channel too: see <see cref="StuckSends"/>.
    /// </summary>
    private async Task<SendContext> SendAsync(object message, bool isPlain, TimeSpan patience)
    {
        using var timeout = new CancellationTokenSource(patience);
        SendContext? sent = null;
        var onceConnected = Pipe.Execute<PublishContext>(context =>
        {
            timeout.CancelAfter(patience);
            sent = context;
            if (isPlain)
            {
                context.Serializer = WithoutEnvelope;
            }
        });
        await bus.Publish(message, message.GetType(), onceConnected, timeout.Token);
        return sent!;
    }

    private static bool IsOutage(Exception error)
    {
        // A fault is an answer, whatever it holds.
        for (var cause = error; cause is not (null or RequestFaultException); cause = cause.InnerException)
        {
            if (IsOfTheTransport(cause))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsOfTheTransport(Exception error) =>
        error
            is OperationCanceledException
                or RequestTimeoutException
                or RequestCanceledException
                or ConnectionException
                or TransportException
                or IOException
                or TimeoutException
                or RabbitMQ.Client.Exceptions.RabbitMQClientException;
}
