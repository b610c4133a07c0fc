using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using GearQuote.Editions.Model;

namespace GearQuote.Sizing.Selecting;

/// <summary>
/// All that an edition offers. The variants of a row are spelled out when a search first reaches it, and kept for later
/// searches with the same demands. Past a fixed amount all are dropped, so memory is bounded whatever is asked.
/// </summary>
internal sealed class Assortment
{
    /// <summary>The shipped catalogue fits twice, under two sets of demands.</summary>
    private const int MostVariants = 50_000;

    /// <summary>An empty shelf takes about as much memory as this many variants.</summary>
    private const int VariantsPerShelf = 25;

    private static readonly ConditionalWeakTable<Edition, Assortment> ByEdition = [];

    private readonly ConcurrentDictionary<(SeriesOffer, string), Shelf> shelves = [];
    private readonly Dictionary<Series, Lazy<SeriesOffer>> offers;
    private int kept;

    private Assortment(Edition edition) =>
        offers = edition.Series.ToDictionary(series => series, series => new Lazy<SeriesOffer>(() => new(series)));

    public SeriesOffer OfferOf(Series series) => offers[series].Value;

    public static Assortment Of(Edition edition) =>
        ByEdition.GetValue(edition, static edition => new Assortment(edition));

    public Shelf ShelfOf(SeriesOffer offer, IReadOnlyList<Demand> demands)
    {
        var key =
            demands.Count == 0
                ? ""
                : string.Concat(
                    demands
                        .OrderBy(demand => demand.Choice.Slot)
                        .Select(demand => $"{demand.Choice.Slot}:{demand.Value.Text.Length}:{demand.Value.Text}")
                );
        if (!shelves.TryGetValue((offer, key), out var shelf))
        {
            Keep(VariantsPerShelf);
            shelf = shelves.GetOrAdd((offer, key), new Shelf(this, offer, demands));
        }

        return shelf;
    }

    private void Keep(int variants)
    {
        if (Interlocked.Add(ref kept, variants) > MostVariants)
        {
            Interlocked.Exchange(ref kept, 0);
            shelves.Clear();
        }
    }

    /// <summary>
    /// The variants of one series under one set of demands. Two threads may spell out the same row; they agree.
    /// </summary>
    internal sealed class Shelf(Assortment owner, SeriesOffer offer, IReadOnlyList<Demand> demands)
    {
        private readonly Variant[]?[] standards = new Variant[]?[offer.Rows.Length];
        private readonly Variant[]?[] others = new Variant[]?[offer.Rows.Length];
        private readonly Lock filling = new();

        /// <summary>The row's first variant, which is all that most searches need of it; null if it has none.</summary>
        public Variant? StandardOf(int row)
        {
            var standard = standards[row] ??= Keep(Spell(row).Take(1));
            return standard.Length == 0 ? null : standard[0];
        }

        /// <summary>The variants after the standard one.</summary>
        public Variant[] OthersOf(int row) => others[row] ??= Keep(Spell(row).Skip(1));

        /// <summary>Spells out every row now, each in one go. A second caller waits for the first.</summary>
        public void Fill()
        {
            using var alone = filling.EnterScope();
            for (var row = 0; row < offer.Rows.Length; row++)
            {
                if (others[row] is null)
                {
                    var variants = Keep(Spell(row));
                    standards[row] ??= [.. variants.Take(1)];
                    others[row] = [.. variants.Skip(1)];
                }
            }
        }

        private IEnumerable<Variant> Spell(int row) => offer.Variants(offer.Rows[row].Draft, demands);

        private Variant[] Keep(IEnumerable<Variant> variants)
        {
            Variant[] spelled = [.. variants];
            owner.Keep(spelled.Length);
            return spelled;
        }
    }
}
