using GearQuote.Testing;
using GearQuote.Texts.Phrasebooks;
using GearQuote.Texts.Speaking;
using Known = GearQuote.Texts.Speaking.Languages;

namespace GearQuote.Guards.Tests.Languages;

public sealed class TranslatorTests
{
    [Theory]
    [InlineData(
        "de",
        "Radial force of 1250.5 N exceeds the limit of 900 N.",
        "Radialkraft: 1250,5 N überschreitet den Grenzwert von 900 N."
    )]
    [InlineData(
        "fr",
        "Max input speed of 7000 rpm exceeds the limit of 6000 rpm.",
        "Vitesse d’entrée maximale : 7000 tr/min dépasse la limite de 6000 tr/min."
    )]
    [InlineData(
        "de",
        "Lines 1-3, 7: The motor is still to be confirmed. Its shaft may be up to 12.7 mm.",
        "Positionen 1-3, 7: Der Motor ist noch zu bestätigen. Seine Welle darf bis zu 12,7 mm haben."
    )]
    [InlineData(
        "de",
        "The catalogue lists no ratio code \"0.5\" for series K with size 4, stages 2.",
        "Für die Baureihe K mit Baugröße 4, Stufen 2 führt der Katalog bei „Übersetzungskennzahl“ den Wert \"0.5\" nicht."
    )]
    [InlineData(
        "fr",
        "The code lacks its motor adapter. It has the letter O where the digit 0 belongs.",
        "Le champ « adaptateur moteur » manque dans la désignation. On y trouve la lettre O là où il faut le chiffre 0."
    )]
    [InlineData(
        "de",
        "Line 2 costs 1250.00 EUR a piece, not 1200.00 as expected.",
        "Position 2 kostet 1.250,00 EUR je Stück, nicht wie erwartet 1.200,00."
    )]
    [InlineData(
        "de",
        "\"Size. The code {0} lacks its size.\" is not a code of any series in the catalogue.",
        "\"Size. The code {0} lacks its size.\" ist kein Typenschlüssel einer Baureihe im Katalog."
    )]
    public void A_text_is_translated_with_its_figures_and_without_the_buyers_words(
        string code,
        string english,
        string expected
    )
    {
        var translation = Known.Of(code).TryTranslate(english);

        Assert.Equal(
            new Translation(expected, IsComplete: true),
            translation with
            {
                Text = translation.Text.Replace('\u00A0', ' '),
            }
        );
    }

    [Theory]
    [InlineData("A widget is needed: ask us.", "A widget is needed: ask us.")]
    [InlineData("The code lacks its widget.", "Im Typenschlüssel fehlt die Angabe „widget“.")]
    [InlineData("A widget is needed. The type code is empty.", "A widget is needed. Der Typenschlüssel ist leer.")]
    public void What_a_language_lacks_stays_English_and_is_known_to(string english, string expected) =>
        Assert.Equal(new Translation(expected, IsComplete: false), Known.Of("de").TryTranslate(english));

    [Fact]
    public void A_text_of_endless_readings_comes_back_whole()
    {
        var text = string.Concat(Enumerable.Repeat("xyz of 1: b. C and ", 100));

        Assert.Equal(100, Known.Of("de").Translate(text).Split("xyz").Length - 1);
    }

    [Theory]
    [InlineData("DE", "de")]
    [InlineData(" fr-CH ", "fr")]
    [InlineData("de_AT", "de")]
    [InlineData("deu", null)]
    [InlineData("", null)]
    public void A_tag_names_its_language(string tag, string code) => Assert.Equal(code, Known.CodeOf(tag));

    [Fact]
    public void Another_language_is_a_folder_of_data()
    {
        using var folder = new TempFolder();
        var italian = Directory.CreateDirectory(Path.Combine(folder.Path, "it")).FullName;
        var conventions = File.ReadAllText(Checkout.PathOf("services/libraries/texts/languages/de/conventions.json"));
        File.WriteAllText(
            Path.Combine(italian, "conventions.json"),
            conventions.Replace("März", "marzo").Replace("{day}.", "{day}")
        );
        File.WriteAllText(
            Path.Combine(italian, "own.json"),
            """{ "Accepted on {0}.": "Accettata il {0}.", "Up to {most} mm.": "Fino a {most} mm." }"""
        );

        var language = new Language("it", Phrasebook.Read("it", LanguageFile.In(folder.Path)));
        File.WriteAllText(Path.Combine(italian, "own.json"), """{ "Up to {most} mm.": "Fino a {max} mm." }""");

        Assert.Equal("Accettata il 2 marzo 2027.", language.Say("Accepted on {0}.", new DateOnly(2027, 3, 2)));
        Assert.Equal("Fino a 12,7 mm.", language.Translate("Up to 12.7 mm."));
        var fault = Assert.Throws<InvalidDataException>(() => Phrasebook.Read("it", LanguageFile.In(folder.Path)));
        Assert.Contains("it/own.json", fault.Message);
    }
}
