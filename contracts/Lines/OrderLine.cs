namespace GearQuote.Contracts;

/// <summary>A line as the buyer sends it.</summary>
public sealed record LineRequest : LineParticulars
{
    public required string TypeCode { get; init; }

    public required int Quantity { get; init; }

    /// <summary>Order details outside the type code, such as <c>mountingPosition</c>.</summary>
    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    /// <summary>The load to carry. Without it, loads are not checked.</summary>
    public Application? Application { get; init; }
}

/// <summary>A line with its results so far. Each service fills in its own part.</summary>
public sealed record OrderLine : LineParticulars
{
    /// <summary>The code as the buyer typed it.</summary>
    public required string TypeCode { get; init; }

    /// <summary>The code as the catalogue writes it, once it names one product.</summary>
    public string? CanonicalCode { get; init; }

    public string? Series { get; init; }

    public required int Quantity { get; init; }

    public IReadOnlyDictionary<string, OptionValue>? Options { get; init; }

    public Application? Application { get; init; }

    /// <summary>What the code means, as far as it could be read.</summary>
    public DecodedProduct? Product { get; init; }

    public ValidationResult? Validation { get; init; }

    public SizingResult? Sizing { get; init; }

    public static OrderLine From(LineRequest request) =>
        request.CopyParticularsTo(
            new OrderLine
            {
                TypeCode = request.TypeCode,
                Quantity = request.Quantity,
                Options = request.Options,
                Application = request.Application,
            }
        );

    /// <summary>The line without its results, as it can be sent again in a revision.</summary>
    public LineRequest ToRequest() =>
        CopyParticularsTo(
            new LineRequest
            {
                TypeCode = TypeCode,
                Quantity = Quantity,
                Options = Options,
                Application = Application,
            }
        );
}
