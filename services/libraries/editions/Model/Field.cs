using GearQuote.Editions.Values;

namespace GearQuote.Editions.Model;

/// <summary>A named fact about the products of one series.</summary>
internal abstract class Field(string name)
{
    public string Name { get; } = name;

    /// <summary>One bit for each choice that the value depends on, by <see cref="Choice.Slot"/>.</summary>
    public abstract ulong DependsOn { get; }

    /// <summary>The choices that any of the fields depends on.</summary>
    public static ulong DependenciesOf(IEnumerable<Field> fields)
    {
        var choices = 0UL;
        foreach (var each in fields)
        {
            choices |= each.DependsOn;
        }

        return choices;
    }

    /// <summary>The field's value, or null while it depends on something undecided.</summary>
    public abstract Cell? Of(Product product);

    /// <summary>The row of a file that the value comes from, if it comes from one.</summary>
    public virtual TableRow? RowOf(Product product) => null;

    public override string ToString() => Name;
}

internal sealed class ConstantField(string name, Cell value) : Field(name)
{
    public Cell Value { get; } = value;

    public override ulong DependsOn => 0;

    public override Cell Of(Product product) => Value;
}

/// <summary>A column of the rating rows. It depends on the key segments.</summary>
internal sealed class RatingField(string name, int column, ulong keys) : Field(name)
{
    public override ulong DependsOn => keys;

    public override Cell? Of(Product product) => product.Row?.Cells[column];

    public override TableRow? RowOf(Product product) => product.Row;
}

/// <summary>A column of a table that is joined to the product.</summary>
internal sealed class JoinedField(string name, JoinedTable table, int column) : Field(name)
{
    public override ulong DependsOn => table.DependsOn;

    public override Cell? Of(Product product)
    {
        if (!product.TryJoin(table, out var row))
        {
            return null;
        }

        return row is null ? Cell.None : row.Cells[column];
    }

    public override TableRow? RowOf(Product product) => product.TryJoin(table, out var row) ? row : null;
}
