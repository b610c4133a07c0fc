using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Sheets;
using GearQuote.Prices.Customers;
using static GearQuote.Formats.OrderModel.OrderColumns;

namespace GearQuote.Formats.OrderTables;

/// <summary>The customer and the reference of a row. Either is null where the row does not tell it.</summary>
internal readonly record struct RowOwner(string? Customer, string? Reference)
{
    public string? EarlierCustomer { get; init; }

    public string? EarlierReference { get; init; }

    public bool IsReadAnew { get; init; }
}

/// <summary>
/// Tells which order each row of a table belongs to: by its own cells, by the form, or by the row above.
/// </summary>
internal sealed class RowOwners(TableHeader header, OrderForm form, string? defaultCustomer)
{
    private readonly Field? formCustomer = form.Find(Customer);
    private readonly Field? formReference = header.Has(Reference) ? null : form.Find(Reference);

    /// <summary>The order that a row without a reference would continue.</summary>
    private RowOwner? continued;
    private RowOwner last;
    private int lastRow;

    /// <summary>Whether some row took its order from the row above.</summary>
    public bool HasContinued { get; private set; }

    /// <summary>Tells that a row which is no line stands between two lines.</summary>
    public void Pass(SheetRow row) => lastRow = row.Number == lastRow + 1 ? row.Number : lastRow;

    /// <summary>Tells that no later row continues an earlier one.</summary>
    public void Break() => continued = null;

    public RowOwner Of(SheetRow row, List<Field> fields, ReadLine line)
    {
        var customer = UnlessDitto(Field.Find(fields, Customer));
        var reference = UnlessDitto(Field.Find(fields, Reference));
        var follows = row.Number == lastRow + 1;
        lastRow = row.Number;
        if (reference is null && customer is null && follows && continued is { } above)
        {
            HasContinued = true;
            return above with { IsReadAnew = true };
        }

        var owner = Stated(customer ?? formCustomer, reference ?? formReference, line);
        var isRepeat =
            owner.Reference is not null && last.Reference is not null && AreSame(owner.Reference, last.Reference);
        if (isRepeat && follows && owner.Customer is null && last.Customer is not null)
        {
            owner = last with { IsReadAnew = true };
        }

        // Where an order's rows repeat its reference, a row without one has lost it.

        continued = reference is null || owner.Reference is null || isRepeat ? null : owner;
        last = owner;
        return owner;
    }

    /// <summary>
    /// The cells of a faulty row have slid to the right, so only a customer and a reference that lead it can be
    /// trusted.
    /// </summary>
    public RowOwner OfFaulty(SheetRow row, List<Field> fields, ReadLine line)
    {
        Break();
        var identityColumns = (header.Has(Customer) ? 1 : 0) + (header.Has(Reference) ? 1 : 0);
        if (Math.Max(header.PlaceOf(Customer), header.PlaceOf(Reference)) >= identityColumns)
        {
            return default;
        }

        var reference = row.Fault is null ? Field.Find(fields, Reference) : null;
        return Stated(Field.Find(fields, Customer) ?? formCustomer, reference ?? formReference, line);
    }

    /// <summary>A ditto mark says no more than an empty cell does.</summary>
    private static Field? UnlessDitto(Field? field) =>
        field?.Text is "\"" or "-\"-" or "''" or "〃" or "„" or "”" or "dto." or "ditto" or "idem" or "s.o."
            ? null
            : field;

    private static bool AreSame(string one, string other) => one == other || NameText.AreSame(one, other);

    private RowOwner Stated(Field? customer, Field? reference, ReadLine line)
    {
        var name = customer is null ? null : LineFields.CodeOf(customer.Value, line);
        var number = reference is null ? null : LineFields.CodeOf(reference.Value, line);
        var isCustomerDamaged = customer is not null && name is null;
        var wasPassedOver = customer is { Meaning.IsNew: true } or { Place: < 0 } or { Cell.Repeats: true };
        return new RowOwner(name, isCustomerDamaged ? null : number)
        {
            EarlierCustomer = wasPassedOver ? defaultCustomer : customer?.EarlierText,
            EarlierReference = reference?.EarlierText,
            IsReadAnew = reference is { Cell.Repeats: true } || customer is { Cell.Repeats: true },
        };
    }
}
