using GearQuote.Editions.Model;

namespace GearQuote.Editions.Sheets;

/// <summary>The <c>when</c> of an entry of a sheet.</summary>
internal sealed class Proviso(Condition[] conditions)
{
    /// <summary>An option that is left out is none of the values that a <c>not</c> lists.</summary>
    public bool Holds(Product product) =>
        Array.TrueForAll(conditions, each => each.Holds(product, ifAbsent: each.NoneOf is not null) == true);
}
