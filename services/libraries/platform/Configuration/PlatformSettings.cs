using System.ComponentModel.DataAnnotations;

namespace GearQuote.Platform.Configuration;

/// <summary>The settings that all services share, in the section <c>GearQuote</c>.</summary>
internal sealed record PlatformSettings
{
    public const string Section = "GearQuote";

    /// <summary>The services that this process runs, separated by commas; all if empty.</summary>
    public string? Services { get; init; }

    /// <summary>The folder of the SQLite files.</summary>
    [Required]
    public string Data { get; init; } = "gearquote-data";

    /// <summary>The broker, or several nodes of a cluster. Without it the bus is in memory.</summary>
    [RegularExpression("amqps?://.+", ErrorMessage = "It must start with amqp:// or amqps://.")]
    public string? RabbitMq { get; init; }

    /// <summary>A MongoDB connection string. Without it the stores are SQLite files.</summary>
    [RegularExpression(@"mongodb(\+srv)?://.+", ErrorMessage = "It must start with mongodb:// or mongodb+srv://.")]
    public string? Mongo { get; init; }

    /// <summary>A service's database is this, an underscore and the service's name.</summary>
    [Required]
    [RegularExpression("[A-Za-z0-9_-]{1,50}")]
    public string MongoDatabasePrefix { get; init; } = "gearquote";

    /// <summary>Loads made-up prices and sample orders.</summary>
    public bool Demo { get; init; }

    /// <summary>How many messages of one queue an instance works on at once.</summary>
    [Range(1, 1000)]
    public int Concurrency { get; init; } = 64;

    /// <summary>Lets the events of small orders on RabbitMQ skip MassTransit's pipes.</summary>
    public bool DirectMessages { get; init; } = true;

    [Range(0.01, 600)]
    public double QuestionTimeoutSeconds { get; init; } = 15;

    [Range(0.01, 600)]
    public double PublishTimeoutSeconds { get; init; } = 10;

    /// <summary>How long a service waits for its MongoDB at start-up before it gives up.</summary>
    [Range(0.01, 86_400)]
    public double StartupTimeoutSeconds { get; init; } = 120;

    /// <summary>Prepares selections before the process is ready, which takes a second or two of a core.</summary>
    public bool WarmUp { get; init; } = true;

    public bool UsesRabbitMq => !string.IsNullOrEmpty(RabbitMq);

    public bool UsesMongo => !string.IsNullOrEmpty(Mongo);

    /// <summary>Leaves the settings out: the addresses hold passwords.</summary>
    public override string ToString() => Section;
}
