using GearQuote.Contracts;
using GearQuote.Editions.Sheets;
using GearQuote.Editions.Values;
using static GearQuote.Editions.Sheets.DimensionRoles;

namespace GearQuote.Catalog.Checking;

/// <summary>What must be true among the dimensions of one row. Those that the row lacks are passed over.</summary>
internal sealed class DimensionRules(DimensionTable table, TableRow row)
{
    private const string Order = "dimension-order";
    private const string KeyFit = "key-fit";

    private readonly DimensionCell[] cells = table.Cells[row.Index];
    private readonly List<EditionProblem> problems = [];

    public static IEnumerable<EditionProblem> Check(DimensionTable table, SeriesSheet sheet) =>
        table.Rows.Data.Rows.SelectMany(row => new DimensionRules(table, row).Check(sheet.Ascending));

    private List<EditionProblem> Check(IEnumerable<string[]> ascending)
    {
        CheckNumbers();
        CheckOrder(Circles.Select(WithRole), mayBeEqual: false);
        CheckOrder([WithRole(ShaftLength), WithRole(OverallLength)], mayBeEqual: false);
        foreach (var symbols in ascending)
        {
            CheckOrder(symbols.Select(symbol => Array.Find(cells, cell => cell.Symbol == symbol)), mayBeEqual: true);
        }

        CheckKey();
        CheckKeyway();
        return problems;
    }

    private void CheckNumbers()
    {
        foreach (var cell in All.Where(role => role != Key).Select(WithRole))
        {
            if (cell?.Printed is { Number: null } text)
            {
                Refuse("not-a-number", $"{cell.Symbol} must be a number with a decimal point, not \"{text}\".");
            }
        }
    }

    private void CheckOrder(IEnumerable<DimensionCell?> wanted, bool mayBeEqual)
    {
        var given = wanted.OfType<DimensionCell>().Where(cell => cell.Printed?.Number is not null).ToList();
        foreach (var (inner, outer) in given.Zip(given.Skip(1)))
        {
            var gap = outer.Printed!.Number - inner.Printed!.Number;
            if (gap < 0 || (gap == 0 && !mayBeEqual))
            {
                var must = mayBeEqual ? "must not exceed" : "must be below";
                Refuse(Order, $"{inner.Symbol} = {inner.Printed} {must} {outer.Symbol} = {outer.Printed}.");
            }
        }
    }

    /// <summary>A key lies within its shaft end, and a third to a half of its height stands out.</summary>
    private void CheckKey()
    {
        if (WithRole(Key) is not { Printed: { } name } cell)
        {
            return;
        }

        if (ParallelKey.Read(name.Text) is not { } key)
        {
            Refuse(KeyFit, $"{cell.Symbol} must be a key's width, height and length, such as A8×7×40, not \"{name}\".");
            return;
        }

        if (key.Length > SizeOf(ShaftLength) || key.Width > SizeOf(Shaft) / 2)
        {
            Refuse(KeyFit, $"The key {cell.Symbol} = {name} is longer than its shaft end, or wider than half of it.");
        }

        var proud = SizeOf(KeyHeight) - SizeOf(Shaft);
        if (proud < key.Height / 3 || proud > key.Height / 2)
        {
            var amount = Cell.Of(Math.Round(proud.Value, 3));
            Refuse(KeyFit, $"The key {cell.Symbol} = {name} cannot stand {amount} mm out of its shaft.");
        }
    }

    private void CheckKeyway()
    {
        var depth = SizeOf(KeywayHeight) - SizeOf(Bore);
        if (depth <= 0 || depth > SizeOf(KeywayWidth) || SizeOf(KeywayWidth) > SizeOf(Bore) / 2)
        {
            Refuse(KeyFit, "A keyway must be deeper than 0, wider than deep, and at most half as wide as its bore.");
        }
    }

    private DimensionCell? WithRole(string role) =>
        Array.Find(cells, cell => table.Meanings.GetValueOrDefault(cell.Symbol)?.Role == role);

    private double? SizeOf(string role) => WithRole(role)?.Printed?.Number;

    private void Refuse(string rule, string message) =>
        problems.Add(new EditionProblem(row.Table.File, row.Line, rule, message));
}
