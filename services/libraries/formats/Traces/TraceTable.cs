using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Sheets;
using GearQuote.Formats.Tables;

namespace GearQuote.Formats.Traces;

/// <summary>
/// Reads a recorded trace from the tables of a file. A column's name must state its unit: milliseconds read as seconds
/// would hide the starts. No sample is left out, since it may be the peak.
/// </summary>
internal static class TraceTable
{
    private static readonly Column[] Columns =
    [
        new("s", ["timeSeconds", "time (s)", "seconds"], ["time", "t", "Zeit", "temps"]),
        new("rpm", ["speedRpm", "speed (rpm)", "rpm"], ["speed", "n", "Drehzahl", "vitesse"]),
        new("Nm", ["torqueNm", "torque (Nm)", "Nm"], ["torque", "M", "Drehmoment", "Moment", "couple"]),
    ];

    /// <returns>At most so many samples, and what was assumed or passed over.</returns>
    /// <exception cref="UnreadableFileException">The file holds no trace, or a sample cannot be read.</exception>
    public static (List<TraceSample> Samples, List<string> Warnings) Read(byte[] bytes, int mostSamples)
    {
        var file = TableFile.Read(bytes, IsName);
        var tables = file.Tables.Where(table => table.Header is not null && !table.Source.IsHidden).ToList();
        if (tables.Count == 0)
        {
            throw Missing(Columns[0]);
        }

        return ([.. tables.SelectMany(SamplesOf).Take(mostSamples)], file.Warnings());
    }

    private static bool IsName(string heading) =>
        Array.Exists(Columns, column => column.UnitOf(heading) is not null || IsOneOf(column.Names, heading));

    private static bool IsOneOf(string[] names, string name) =>
        names.Any(known => TableFile.NameKey(known) == TableFile.NameKey(name));

    private static UnreadableFileException Missing(Column column) =>
        new($"The table needs one column named {string.Join(" or ", column.Headings.Select(name => $"\"{name}\""))}.");

    private static IEnumerable<TraceSample> SamplesOf(Table table)
    {
        var places = Array.ConvertAll(Columns, column => PlaceOf(column, table));
        foreach (var row in table.AllRows)
        {
            if (row.IsHidden || Array.Exists(places, place => row[place.Index].HasStrike))
            {
                throw new UnreadableFileException(
                    $"{table.Locate(row)}: The sample is hidden or struck out. Show it, or delete it."
                );
            }

            if (table.Separator is not null && row.Cells.Length > table.Header!.Width)
            {
                throw new UnreadableFileException($"{table.Locate(row)}: The row has more cells than the header.");
            }

            if (table.WhyLeftOut(row) is null)
            {
                yield return new TraceSample
                {
                    TimeSeconds = Number(table, row, places[0]),
                    SpeedRpm = Number(table, row, places[1]),
                    TorqueNm = Number(table, row, places[2]),
                };
            }
        }
    }

    private static Place PlaceOf(Column column, Table table)
    {
        var found = table.Known.Where(index => column.UnitOf(table.Header![index].Text) is not null).ToList();
        return found is [var only]
            ? new Place(only, column.UnitOf(table.Header![only].Text)!, column.Unit)
            : throw Missing(column);
    }

    private static double Number(Table table, SheetRow row, Place place)
    {
        var (value, fault) = TableNumbers.Measure(row[place.Index], table.PointIsDecimal, place.Stated, place.Wanted);
        return row.Fault is null && value is { } number
            ? (double)number
            : throw new UnreadableFileException($"{table.Locate(row, place.Index)}: {row.Fault ?? fault}");
    }

    private sealed record Place(int Index, string Stated, string Wanted);

    /// <param name="Headings">Those that imply the unit.</param>
    /// <param name="Names">Those that need a unit after them.</param>
    private sealed record Column(string Unit, string[] Headings, string[] Names)
    {
        /// <summary>Null if the heading is not this column's.</summary>
        public string? UnitOf(string heading)
        {
            var split = Tables.Headings.Splits(heading).FirstOrDefault(IsNameWithUnit).Rest;
            return split ?? (IsOneOf(Headings, heading) ? Unit : null);
        }

        private bool IsNameWithUnit(HeadingParts parts) =>
            IsOneOf(Names, parts.Name) && Units.Convert(1, parts.Rest, Unit) is not null;
    }
}
