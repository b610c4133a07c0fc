using GearQuote.Contracts;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// Gives a line its options and its steady load from named values: a table's cells, or the properties of an item.
/// </summary>
internal sealed class LineValues(ReadLine line, OrderColumns columns, bool pointIsDecimal)
{
    private static readonly string[] Words = ["operation", "shock", "motorCooling"];

    private Dictionary<string, double>? numbers;
    private Dictionary<string, (string Text, string Location)>? words;

    /// <summary>The figures of a load that release 0.1 passed over.</summary>
    public static IReadOnlyList<string> LaterColumns { get; } =
    [
        "inertiaKgm2",
        "motorInertiaKgm2",
        "massAccelerationFactor",
        "motorWeightN",
        "motorCenterOfGravityMm",
        "throughTorqueNm",
        "inputRadialForceN",
        "inputAxialForceN",
        "angularMisalignmentDeg",
        "radialMisalignmentMm",
        "axialMisalignmentMm",
    ];

    public static IReadOnlyList<string> LoadColumns { get; } =
    [
        "speedRpm",
        "torqueNm",
        "powerKw",
        "radialForceN",
        "axialForceN",
        "hoursPerDay",
        "ambientC",
        "altitudeM",
        "peakTorqueNm",
        "maxSpeedRpm",
        "emergencyStopTorqueNm",
        "startsPerHour",
        "loadChangesPerHour",
        "radialForceOffsetMm",
        "axialForceOffsetMm",
        "lifeHours",
        "lineFrequencyHz",
        .. Words,
        .. LaterColumns,
    ];

    private static Dictionary<string, string?> LoadUnits { get; } =
        LoadColumns.ToDictionary(name => name, Units.OfField);

    public static bool Takes(OrderColumns columns, string column) =>
        columns.IsOption(column) || LoadUnits.ContainsKey(column);

    /// <param name="locate">Names the cell. It is called for a fault only.</param>
    /// <param name="unit">What a heading or a document gives as the value's unit.</param>
    public void Add(string column, SheetCell cell, Func<string> locate, string? unit = null)
    {
        if (cell.IsEmpty)
        {
            return;
        }

        var isOption = columns.IsOption(column);
        var takesNumber = isOption ? columns.IsNumberOption(column) : !Words.Contains(column);
        var (number, fault) = takesNumber
            ? TableNumbers.Measure(cell, pointIsDecimal, unit, isOption ? Units.OfField(column) : LoadUnits[column])
            : (null, TableNumbers.Damage(cell, mayLookLikeDate: true));
        if (fault is not null)
        {
            line.Refuse(fault, locate());
            return;
        }

        bool isNew;
        if (isOption)
        {
            var tick = number is null ? columns.TickOf(column, cell.Text) : null;
            var text = tick is null ? cell.Text : SheetCell.OfTruth(tick.Value).Text;
            line.IsReadAnew |= tick is not null;
            var value = number is null ? (OptionValue)text : (OptionValue)(double)number.Value;
            line.Options ??= [];
            isNew = line.Options.TryAdd(column, value);
        }
        else if (number is not null)
        {
            numbers ??= [];
            isNew = numbers.TryAdd(column, (double)number.Value);
        }
        else
        {
            words ??= [];
            isNew = words.TryAdd(column, (cell.Text, locate()));
        }

        if (!isNew)
        {
            line.Refuse($"{column} is given twice.", locate());
        }
    }

    /// <summary>Conditions without a load are a fault, since the buyer would take the line for checked.</summary>
    public void Finish()
    {
        if (numbers is null && words is null)
        {
            return;
        }

        var speedRpm = Number("speedRpm");
        var hasEffort = Number("torqueNm") is not null || Number("powerKw") is not null;
        if (speedRpm is null || !hasEffort)
        {
            line.Refuse("A load needs speedRpm, and torqueNm or powerKw.");
            return;
        }

        line.Application = new Application
        {
            Steady = new SteadyLoad
            {
                SpeedRpm = speedRpm.Value,
                TorqueNm = Number("torqueNm"),
                PowerKw = Number("powerKw"),
                RadialForceN = Number("radialForceN"),
                AxialForceN = Number("axialForceN"),
            },
            Operation = Word<Operation>("operation"),
            Shock = Word<Shock>("shock"),
            MotorCooling = Word<MotorCooling>("motorCooling"),
            HoursPerDay = Number("hoursPerDay"),
            AmbientC = Number("ambientC"),
            AltitudeM = Number("altitudeM"),
            PeakTorqueNm = Number("peakTorqueNm"),
            MaxSpeedRpm = Number("maxSpeedRpm"),
            EmergencyStopTorqueNm = Number("emergencyStopTorqueNm"),
            StartsPerHour = Number("startsPerHour"),
            LoadChangesPerHour = Number("loadChangesPerHour"),
            RadialForceOffsetMm = Number("radialForceOffsetMm"),
            AxialForceOffsetMm = Number("axialForceOffsetMm"),
            LifeHours = Number("lifeHours"),
            LineFrequencyHz = Number("lineFrequencyHz"),
            InertiaKgm2 = Number("inertiaKgm2"),
            MotorInertiaKgm2 = Number("motorInertiaKgm2"),
            MassAccelerationFactor = Number("massAccelerationFactor"),
            MotorWeightN = Number("motorWeightN"),
            MotorCenterOfGravityMm = Number("motorCenterOfGravityMm"),
            ThroughTorqueNm = Number("throughTorqueNm"),
            InputRadialForceN = Number("inputRadialForceN"),
            InputAxialForceN = Number("inputAxialForceN"),
            AngularMisalignmentDeg = Number("angularMisalignmentDeg"),
            RadialMisalignmentMm = Number("radialMisalignmentMm"),
            AxialMisalignmentMm = Number("axialMisalignmentMm"),
        };
    }

    private double? Number(string column) =>
        numbers is not null && numbers.TryGetValue(column, out var number) ? number : null;

    private T? Word<T>(string column)
        where T : struct, Enum
    {
        if (words is null || !words.TryGetValue(column, out var word))
        {
            return null;
        }

        if (Enum.GetNames<T>().Contains(word.Text, StringComparer.OrdinalIgnoreCase))
        {
            return Enum.Parse<T>(word.Text, ignoreCase: true);
        }

        line.Refuse(
            $"{Quantities.Quote(word.Text)} is not one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}.",
            word.Location
        );
        return null;
    }
}
