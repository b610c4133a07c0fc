using System.Text.RegularExpressions;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// Nearly every order has descriptions and terms, so they cannot all wait for an engineer as a line's note does. These
/// words, in English, German and French, make them wait. Other words can say the same, and are not found.
/// </summary>
internal static partial class SpecialWishes
{
    private const RegexOptions Options =
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    public static bool AreIn(string? text) => AreIn(text, isOfChange: false);

    /// <param name="isOfChange">A change's note is expected to speak of cancelling and replacing.</param>
    public static bool AreIn(string? text, bool isOfChange) =>
        text is not null && (OfProduct().IsMatch(text) || (!isOfChange && OfIntent().IsMatch(text)));

    [GeneratedRegex(
        @"\batex|iecex|explosion|explosi[bf]|antid[ée]flagrant|\bex[- ]?(zone|schutz|gesch|proof)"
            + @"|food.?(grade|safe)|lebensmittel[- ]?(öl|oel|echt|taugl|vertr)|(huile|qualité) alimentaire"
            + @"|stainless|edelstahl|\binox|\bRAL ?[0-9]{4}|painted|lackier|peinture"
            + @"|special (design|version|shaft|oil|paint|seal)|sonder(ausf|lack|welle|öl)|exécution spéciale"
            + @"|\bmust be (?!made in \d|delivered|shipped|sent|quoted|stated|shown|paid|confirmed)",
        Options
    )]
    private static partial Regex OfProduct();

    [GeneratedRegex(
        @"instead of|anstatt|anstelle|au lieu d|\bcancel\b|\bcancell?ed|\bstorn|\bannul[eé]"
            + @"|test ?(order|bestellung)|commande (de )?test"
            + @"|do not (ship|deliver|process)|nicht (liefern|ausführen)|ne pas (livrer|traiter)",
        Options
    )]
    private static partial Regex OfIntent();
}
