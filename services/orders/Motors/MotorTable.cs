using System.Globalization;
using System.Text;
using GearQuote.Contracts;
using GearQuote.Formats.Json;
using GearQuote.Formats.Motors;
using GearQuote.Loads.Limits;
using GearQuote.Loads.Motors;

namespace GearQuote.Orders.Motors;

/// <summary>The seller's motors. A name is matched whole, whatever its letter case and its spaces.</summary>
internal sealed record MotorTable
{
    public const int MostMotors = 5000;
    public const int MostFileBytes = 10 * 1024 * 1024;

    private const int MostProblems = 100;

    public static MotorTable Empty { get; } = new() { Motors = [] };

    public required IReadOnlyList<Motor> Motors { get; init; }

    /// <summary>What its file held that was not used.</summary>
    public IReadOnlyList<string>? Notes { get; init; }

    /// <summary>Reads JSON, or a table with a row for each motor. One with a problem is not to be used.</summary>
    public static (MotorTable Table, IReadOnlyList<FieldProblem> Problems) Read(byte[] bytes)
    {
        if (!bytes.AsSpan().TrimStart("\uFEFF \t\r\n"u8).StartsWith("{"u8))
        {
            var file = MotorFile.Read(bytes, MostMotors + 1);
            var table = new MotorTable
            {
                Motors = file.Rows.ConvertAll(row => row.Motor),
                Notes = file.Notes.Count > 0 ? file.Notes : null,
            };
            return (table, file.Problems.Count > 0 ? file.Problems : ProblemsOf(file.Rows));
        }

        if (!StrictJson.TryRead<MotorTable>(bytes, out var stated, out var problems))
        {
            return (Empty, problems);
        }

        var entries = stated.Motors.Select((motor, index) => ($"motors[{index}]", motor));
        return (stated with { Notes = null }, ProblemsOf([.. entries]));
    }

    public static bool IsNeededBy(Application? application) => application?.Motor?.NeedsLookUp() == true;

    /// <summary>The lines with the figures of each motor that they name. An unknown name stays as it is.</summary>
    public IReadOnlyList<LineRequest> Fill(IReadOnlyList<LineRequest> lines)
    {
        if (Motors.Count == 0)
        {
            return lines;
        }

        var byName = ByName();
        return
        [
            .. lines.Select(line =>
                IsNeededBy(line.Application) ? line with { Application = Fill(line.Application!, byName) } : line
            ),
        ];
    }

    public Application Fill(Application application) =>
        IsNeededBy(application) ? Fill(application, ByName()) : application;

    private static Application Fill(Application application, Dictionary<string, Motor> byName) =>
        byName.TryGetValue(KeyOf(application.Motor!.Name!), out var listed)
            ? application with
            {
                Motor = application.Motor.FilledFrom(listed),
            }
            : application;

    private static string KeyOf(string name)
    {
        var key = new StringBuilder();
        foreach (var character in name.Where(character => !char.IsWhiteSpace(character)))
        {
            var isDash = char.GetUnicodeCategory(character) == UnicodeCategory.DashPunctuation;
            key.Append(isDash ? '-' : char.ToUpperInvariant(character));
        }

        return key.ToString();
    }

    private static List<FieldProblem> ProblemsOf(List<(string Location, Motor Motor)> entries)
    {
        if (entries.Count > MostMotors)
        {
            return [new("motors", $"A table has at most {MostMotors} motors.")];
        }

        List<FieldProblem> problems = [];
        Dictionary<string, string> firstPlaces = [];
        foreach (var (location, motor) in entries.TakeWhile(_ => problems.Count < MostProblems))
        {
            problems.AddRange(MotorLimits.Check(motor, location));
            if (motor.RatedTorqueNm is null || motor.RatedSpeedRpm is null || motor.Name is null)
            {
                problems.Add(new(location, $"A listed motor needs {string.Join(" and ", MissingFrom(motor))}."));
            }
            else if (!firstPlaces.TryAdd(KeyOf(motor.Name), location))
            {
                problems.Add(
                    new($"{location}.name", $"The motor in {firstPlaces[KeyOf(motor.Name)]} has the same name.")
                );
            }
        }

        return problems;
    }

    private static IEnumerable<string> MissingFrom(Motor motor)
    {
        string?[] missing =
        [
            motor.Name is null ? "a name" : null,
            motor.RatedTorqueNm is null ? "a rated torque (ratedTorqueNm)" : null,
            motor.RatedSpeedRpm is null ? "a rated speed (ratedSpeedRpm)" : null,
        ];
        return missing.OfType<string>();
    }

    private Dictionary<string, Motor> ByName() => Motors.ToDictionary(motor => KeyOf(motor.Name!));
}
