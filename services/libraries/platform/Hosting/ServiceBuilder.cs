using GearQuote.Platform.Configuration;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Storage;
using GearQuote.Platform.Storage.Choice;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Hosting;

namespace GearQuote.Platform.Hosting;

/// <summary>
/// Says what one service is made of. Each part is created once for the service, and its constructor gets that service's
/// own parts, its <see cref="DocumentStore"/> among them. So several services in a process can each add the same class.
/// </summary>
internal sealed class ServiceBuilder
{
    private readonly HashSet<Type> parts = [];

    public ServiceBuilder(string name, PlatformBuilder platform)
    {
        Name = name;
        Platform = platform;
        Add(_ => new ServiceIdentity(name));
        Add(_ => Stores.Of(name, platform.Settings));
    }

    public string Name { get; }

    public PlatformBuilder Platform { get; }

    internal List<Receiver> Receivers { get; } = [];

    internal List<Func<IServiceProvider, IHostedService>> Jobs { get; } = [];

    internal List<Func<IServiceProvider, CancellationToken, Task>> StartupSteps { get; } = [];

    internal List<(string Name, Func<IServiceProvider, CancellationToken, Task<bool>> IsReady)> Probes { get; } = [];

    /// <summary>Adds a part. Adding it again changes nothing.</summary>
    public ServiceBuilder Add<T>()
        where T : class => Add(own => ActivatorUtilities.CreateInstance<T>(own));

    public ServiceBuilder Add<T>(Func<IServiceProvider, T> create)
        where T : class
    {
        if (parts.Add(typeof(T)))
        {
            Platform.Host.Services.AddKeyedSingleton(Name, (root, _) => create(new OwnParts(this, root)));
        }

        return this;
    }

    /// <summary>
    /// Adds a part that routes and commands can also take as a plain parameter. Only one service may share a type.
    /// </summary>
    public ServiceBuilder AddShared<T>()
        where T : class
    {
        Platform.Host.Services.TryAddSingleton(Part<T>);
        return Add<T>();
    }

    /// <summary>
    /// Adds the settings of the section <c>GearQuote:{section}</c> as a part, checked by their data annotations.
    /// </summary>
    public ServiceBuilder AddSettings<T>(string section)
        where T : class, new()
    {
        var settings = Platform.Configuration.ReadSettings<T>($"{PlatformSettings.Section}:{section}");
        return Add(_ => settings);
    }

    /// <summary>
    /// Consumes an event from a durable queue of this service's own. <see cref="Subscriptions"/> must list it.
    /// </summary>
    public ServiceBuilder Consume<TMessage, TConsumer>()
        where TMessage : class
        where TConsumer : class, IConsume<TMessage>
    {
        Receivers.Add(new EventReceiver<TMessage>(Subscriptions.Of<TMessage>(Name), Part<TConsumer>));
        return Add<TConsumer>();
    }

    /// <summary>
    /// Consumes whatever other systems publish to the exchange <c>gearquote.{name}</c>. Only a broker has other
    /// systems.
    /// </summary>
    public ServiceBuilder ConsumePlain<TConsumer>(string name)
        where TConsumer : class, IConsume<PlainMessage>
    {
        if (Platform.Settings.UsesRabbitMq)
        {
            Receivers.Add(new PlainReceiver(Name, name, Part<TConsumer>));
        }

        return Add<TConsumer>();
    }

    /// <summary>Answers a question, from a queue that holds only questions.</summary>
    public ServiceBuilder Answer<TQuestion, TAnswer, TAnswerer>()
        where TQuestion : class
        where TAnswer : class
        where TAnswerer : class, IAnswer<TQuestion, TAnswer>
    {
        Receivers.Add(new QuestionReceiver<TQuestion, TAnswer>(Name, Part<TAnswerer>));
        return Add<TAnswerer>();
    }

    /// <summary>Runs a part in the background, from after the bus has started until before it stops.</summary>
    public ServiceBuilder Run<T>()
        where T : class, IHostedService
    {
        Jobs.Add(Part<T>);
        return Add<T>();
    }

    /// <summary>
    /// Runs a step at each start, side by side with the other steps. It is repeated while it throws
    /// <see cref="UnavailableException"/>, and the process is not ready until it has ended.
    /// </summary>
    public ServiceBuilder OnStart<T>(Func<T, CancellationToken, Task> step)
        where T : class
    {
        StartupSteps.Add((root, cancellation) => step(Part<T>(root), cancellation));
        return Add<T>();
    }

    /// <summary>Adds a condition to <c>/health/ready</c>, under <c>{service}.{name}</c>.</summary>
    public ServiceBuilder ReadyWhen<T>(string name, Func<T, CancellationToken, Task<bool>> isReady)
        where T : class
    {
        Probes.Add(($"{Name}.{name}", (root, cancellation) => isReady(Part<T>(root), cancellation)));
        return Add<T>();
    }

    /// <summary>Runs a rehearsal at start, unless the setting <c>WarmUp</c> is off.</summary>
    public ServiceBuilder Rehearse<T>(bool holdsReadiness)
        where T : Rehearsal
    {
        if (!Platform.Settings.WarmUp)
        {
            return this;
        }

        Run<T>();
        return holdsReadiness ? ReadyWhen<T>("warm-up", (rehearsal, token) => rehearsal.HasEndedAsync(token)) : this;
    }

    internal T Part<T>(IServiceProvider root)
        where T : class => root.GetRequiredKeyedService<T>(Name);

    /// <summary>Hides other services' parts, so that what works in one process also works in five.</summary>
    private sealed class OwnParts(ServiceBuilder service, IServiceProvider root) : IServiceProvider
    {
        public object? GetService(Type type)
        {
            if (service.parts.Contains(type))
            {
                return root.GetRequiredKeyedService(type, service.Name);
            }

            var services = root.GetRequiredService<IReadOnlyList<ServiceBuilder>>();
            var belongsToAnother = services.Any(other => other.parts.Contains(type));
            return belongsToAnother ? null : root.GetService(type);
        }
    }
}
