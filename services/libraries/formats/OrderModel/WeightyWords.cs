using System.Text.RegularExpressions;

namespace GearQuote.Formats.OrderModel;

/// <summary>
/// Finds the words in a text that no field takes, and that may ask for another product, quantity or price, or withdraw
/// the order. Each method returns the first such word, or null. The words are English, German and French.
/// Tables and documents share them. The more a kind of text may say by right, the fewer words count in it.
/// </summary>
internal static partial class WeightyWords
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>In terms, references and names, which may well speak of returns, drafts or the food trade.</summary>
    public static string? InTerms(string text) => InChange(text) ?? Found(PlainIntent(), text);

    /// <summary>In the note of a change, which is expected to speak of cancelling and replacing.</summary>
    public static string? InChange(string text) => Found(PlainWish(), text);

    /// <summary>In a product's description, which may well name its shaft or its torque.</summary>
    public static string? InValue(string text) =>
        Found(Intent(), text) ?? Found(Special(), text) ?? Obligation(text) ?? InTerms(text);

    /// <summary>In a heading that is not known, or in a text outside the table.</summary>
    public static string? InText(string text) => InValue(text) ?? Found(Technical(), text);

    /// <summary>In an order's note, whose paragraphs may have come from different places.</summary>
    public static string? InNote(string note) =>
        note.Split('\n').Select(InText).FirstOrDefault(word => word is not null);

    /// <summary>Whether a description has such a word, or what may be a part of a type code.</summary>
    public static bool MayMatter(string description) =>
        PartOfCode().IsMatch(description) || InValue(description) is not null;

    public static string Concern(string word) =>
        $"The text has the word {Quantities.Quote(word)}, which may bear on the order. Read it in the file.";

    /// <summary>Whether a status says that its row is not to be bought.</summary>
    public static bool Withdraws(string status) => Intent().IsMatch(status) || Finished().IsMatch(status);

    public static bool IsOpenStatus(string status) => Open().IsMatch(status);

    /// <summary>Whether a program wrote it under its list, such as "Page 1 of 2".</summary>
    public static bool IsFooter(string text) => Footer().IsMatch(text);

    /// <summary>Whether it is written in words, as no code is.</summary>
    public static bool IsProse(string text) => text.Contains(' ') && Prose().IsMatch(text);

    private static string? Obligation(string text) => Terms().IsMatch(text) ? null : Found(Must(), text);

    private static string? Found(Regex words, string text)
    {
        var match = words.Match(text);
        return match.Success ? match.Value : null;
    }

    [GeneratedRegex(
        @"\b(?:cancel\w*|storn\w*|annul[eéa]\w*|anula\w*|delet\w*|gelöscht|lösch\w*|supprim\w*|void|obsolete|"
            + @"withdraw\w*|entfällt|ungültig|returns?|retour\w*|rücksend\w*|reklamation|credit (?:note|memo)|"
            + @"gutschrift|test ?(?:order|bestellung|auftrag|only|file)|(?:only a|nur ein|commande de) test|"
            + @"(?:do not|don't) (?:order|ship|deliver|process|use|quote)|nicht (?:bestell|liefer|ausführ)\w*|"
            + @"ne pas (?:commander|livrer|traiter))\b|^\W*test\W*\z",
        AnyCase
    )]
    private static partial Regex Intent();

    [GeneratedRegex(
        @"\b(?:atex|ex[- ]?(?:zone|proof|schutz|geschützt)|zone ?2?[0-2]|explosi\w*|II ?[23] ?[GD]|food\w*|"
            + @"lebensmittel\w*|alimentaire|stainless|edelstahl\w*|inox\w*|RAL ?[0-9]{4}|paint\w*|\w*lackier\w*|"
            + @"peint\w*|IP ?[4-6][0-9]K?|viton|fkm|EL ?[1-6]|special|sonder\w*|spéciale?|instead|anstatt|statt|"
            + @"au lieu|alternati\w*|optional\w*|optionnel\w*|draft|entwurf|brouillon|on hold|gesperrt|"
            + @"change order|\w*änderung|amend\w*|revised|replaces|ersetzt|remplace|modifi\w*)\b",
        AnyCase
    )]
    private static partial Regex Special();

    [GeneratedRegex(
        @"(?:mounting|einbaulage|montage|backlash|drehspiel|lubri[cf]|schmier|dichtung|shaft|welle|flange|flansch|"
            + @"brake|bremse|torque|moment|kraft|drehzahl|vitesse|temp[eé]rat|übersetzung|voltage|spannung|inerti|"
            + @"trägheit|leistung|puissance|quantit|menge|anzahl|discount|rabatt|remise|colou?r|farbe|couleur|"
            + @"variant|ausführung|execution|wunsch|direction|drehrichtung|horizontal|vertical|vertikal|diamet|"
            + @"durchmesser|length|länge|longueur|conversion|umrechnung)\w*"
            + @"|\b(?:oil|öl|huile|seals?|arbre|bride|frein|couple|forces?|speeds?|loads?|last|power|ratio|motor\w*|"
            + @"moteur|options?|qty|dozens?|dutzend|thousands?|tausend|milliers?|(?:per|pro|je|par) 10+|"
            + @"(?:per|each|je|pro|par) (?:machine|maschine|anlage|set|satz))\b"
            + @"|(?<!\p{L})(?:kNm?|daNm?|Nm|lbf|lbs?|kgf|hp|kW|rpm|°[CF])\b",
        AnyCase
    )]
    private static partial Regex Technical();

    [GeneratedRegex(
        @"\batex|iecex|explosion|explosi[bf]|antid[ée]flagrant|\bex[- ]?(?:zone|schutz|gesch|proof)"
            + @"|food.?(?:grade|safe)|lebensmittel[- ]?(?:öl|oel|echt|taugl|vertr)|(?:huile|qualité) alimentaire"
            + @"|stainless|edelstahl|\binox|\bRAL ?[0-9]{4}|painted|lackier|peinture|\bviton\b|\bEL ?[1-6]\b"
            + @"|special (?:design|version|shaft|oil|paint|seal)|sonder(?:ausf|lack|welle|öl)|exécution spéciale"
            + @"|(?:einbaulage|bauform|mounting(?: position)?|montage)\W{1,3}"
            + @"(?:[BHMPV] ?[0-9]{1,2}\b|verti[ck]al|senkrecht)"
            + @"|\bmust be (?!made in \d|delivered|shipped|sent|quoted|stated|shown|paid|confirmed)",
        AnyCase
    )]
    private static partial Regex PlainWish();

    [GeneratedRegex(
        @"instead of|anstatt|anstelle|au lieu d|\bcancel\b|\bcancell?ed|\bstorn|\bannul[eé]"
            + @"|test ?(?:order|bestellung)|commande (?:de )?test"
            + @"|do not (?:ship|deliver|process)|nicht (?:liefern|ausführen)|ne pas (?:livrer|traiter)",
        AnyCase
    )]
    private static partial Regex PlainIntent();

    [GeneratedRegex(@"\p{L}[- ]?[0-9]")]
    private static partial Regex PartOfCode();

    [GeneratedRegex(
        @"\b(?:must|shall|muss|müssen|sollen?|doit|doivent|without|ohne|sans)\b"
            + @"(?! be (?:made in \d|delivered|shipped|sent|quoted|stated|shown|paid|confirmed))",
        AnyCase
    )]
    private static partial Regex Must();

    [GeneratedRegex(@"^\W*(?:payment|invoice|price|zahlung|rechnung|preise|paiement|factur|prix)", AnyCase)]
    private static partial Regex Terms();

    [GeneratedRegex(
        @"^\W*(?:page|seite|generated|exported|printed|created|erstellt|exportiert|gedruckt|généré|exporté|imprimé|"
            + @"end of|[0-9]+ (?:rows|records|lines|zeilen|lignes))\b",
        AnyCase
    )]
    private static partial Regex Footer();

    [GeneratedRegex(@"\b\p{L}\p{Ll}{2,}\b.*\b\p{L}\p{Ll}{2,}\b", RegexOptions.Singleline)]
    private static partial Regex Prose();

    [GeneratedRegex(
        @"^(?:rejected|refused|closed|completed|delivered|received|abgelehnt|abgesagt|abgebrochen|geschlossen|"
            + @"abgeschlossen|erledigt|geliefert|rejetée?|refusée?|fermée?|terminée?|livrée?|avoir)\z",
        AnyCase
    )]
    private static partial Regex Finished();

    [GeneratedRegex(
        @"^(?:open|new|add|create|original|active|ok|released|approved|confirmed|submitted|sent|ordered|order|"
            + @"purchase|sales?|purchase order|sales order|standard(?: PO| order)?|"
            + @"to (?:receive|deliver)(?: and bill)?|NB|OR|TA|offen|neu|aktiv|freigegeben|genehmigt|"
            + @"bestätigt|gesendet|bestellt|bestellung|normalbestellung|auftrag|verkaufsauftrag|"
            + @"ouverte?|nouveau|nouvelle|lancée?|validée?|approuvée?|confirmée?|envoyée?|"
            + @"commande|bon de commande|commande fournisseur|-)\z",
        AnyCase
    )]
    private static partial Regex Open();
}
