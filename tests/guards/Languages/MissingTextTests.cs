using System.Text.Json;
using GearQuote.Editions.Model;
using GearQuote.Testing;
using GearQuote.Texts.Phrasebooks;
using GearQuote.Texts.Speaking;
using GearQuote.Web;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Known = GearQuote.Texts.Speaking.Languages;

namespace GearQuote.Guards.Tests.Languages;

/// <summary>
/// Every language has every text that a buyer can read. A new folder of phrases is tested with no change here.
/// </summary>
public sealed class MissingTextTests
{
    /// <summary>Where results are worded.</summary>
    private static readonly string[] Places =
    [
        "services/validator",
        "services/sizing/Checks",
        "services/sizing/Drives",
        "services/sizing/Trains",
        "services/sizing/Lines",
        "services/sizing/Methods",
        "services/sizing/Selecting/Alternatives.cs",
        "services/sizing/Selecting/Reasons.cs",
        "services/sizing/Selecting/SelectionNotes.cs",
        "services/orders/Articles/KnownArticles.cs",
        "services/orders/Model/NewerFields.cs",
        "services/libraries/loads/Trains",
        "services/quote/Quoting",
        "services/orders/Outcomes/Settlement.cs",
        "services/orders/Quotes",
        "services/orders/Submissions/LineNotes.cs",
        "services/libraries/loads/Demands",
        "services/libraries/prices/Amounts/LinePrice.cs",
        "services/libraries/prices/Demo",
        "services/libraries/prices/Pricing",
        "services/libraries/platform/Messaging/ResultBudget.cs",
        "services/libraries/texts/Quotes",
        "services/libraries/formats/Documents/Addresses.cs",
        "services/libraries/formats/Documents/Dates.cs",
        "services/libraries/formats/Documents/ItemNumbers.cs",
        "services/libraries/formats/Documents/Ledger.cs",
        "services/libraries/formats/Documents/LinePrice.cs",
        "services/libraries/formats/Documents/Schedule.cs",
        "services/libraries/formats/Documents/WholeOrders.cs",
        "services/libraries/formats/Interchanges/EdifactLine.cs",
        "services/libraries/formats/Interchanges/EdifactMessage.cs",
        "services/libraries/formats/Interchanges/X12Lines.cs",
        "services/libraries/formats/OrderModel/LineValues.cs",
        "services/libraries/formats/OrderModel/Quantities.cs",
        "services/libraries/formats/OrderModel/ReadLine.cs",
        "services/libraries/formats/OrderModel/ReadOrder.cs",
        "services/libraries/formats/OrderModel/Titles.cs",
        "services/libraries/formats/OrderModel/WeightyWords.cs",
        "services/libraries/formats/OrderTables/FormFields.cs",
        "services/libraries/formats/OrderTables/LineFields.cs",
        "services/libraries/formats/OrderTables/OrderFields.cs",
        "services/libraries/formats/OrderTables/PriceFields.cs",
        "services/libraries/formats/OrderTables/UnreadRows.cs",
        "services/libraries/formats/Responses/AnswerDraft.cs",
        "services/orders/Imports/ArticleLookup.cs",
        "services/orders/Imports/ItemProperties.cs",
        "services/orders/Imports/QuoteMatch.cs",
        "services/orders/Imports/ReadParticulars.cs",
        "services/orders/Imports/Wishes.cs",
    ];

    private static readonly Lazy<List<(string Text, SyntaxNode Place)>> Said = new(() =>
        [.. SourceTexts.Below("services").SelectMany(SourceTexts.Said)]
    );

    private static readonly Lazy<List<(string Text, SyntaxNode Place)>> Runs = new(() =>
        [.. Places.SelectMany(SourceTexts.Below).SelectMany(SourceTexts.Runs)]
    );

    public static TheoryData<string> Others => [.. Known.Codes.Except([Language.EnglishCode])];

    [Fact]
    public void German_and_French_are_shipped() =>
        Assert.Superset(new HashSet<string> { "de", "en", "fr" }, Known.Codes.ToHashSet());

    [Theory]
    [MemberData(nameof(Others))]
    public void A_language_has_every_text_of_the_documents_and_pages(string code)
    {
        var phrases = Known.Of(code).Phrasebook.Phrases;

        Assert.InRange(Said.Value.Count, 80, 5000);
        AssertNone(Said.Value.Where(said => said.Text is null || !phrases.ContainsKey(said.Text)).Select(Describe));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void A_language_has_every_text_of_the_shops_widget(string code)
    {
        var phrases = Known.Of(code).Phrasebook.Phrases;
        var missing = WidgetTexts.English.Where(text => text is null || !phrases.ContainsKey(text));

        Assert.InRange(WidgetTexts.English.Count, 40, 500);
        Assert.Equal(["A {0}", null, null], WidgetTexts.In("""kit.say("A {0}", b); say(c); say("D" + e)"""));
        AssertNone(missing.Select(text => text ?? "a say in the widget's scripts needs a constant"));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void A_language_has_every_message_that_the_source_words(string code)
    {
        var english = string.Join('\n', Known.Of(code).Phrasebook.Phrases.Keys);

        Assert.InRange(Runs.Value.Count, 200, 5000);
        AssertNone(
            Runs.Value.Where(run => !english.Contains(run.Text, StringComparison.OrdinalIgnoreCase)).Select(Describe)
        );
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void A_language_has_every_text_of_the_shipped_edition(string code)
    {
        var texts = ShippedEdition.Value.Series.SelectMany(TextsOf).Distinct().ToList();

        Assert.InRange(texts.Count, 400, 5000);
        AssertNone(texts.Where(text => !Known.Of(code).TryTranslate(text).IsComplete));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void A_language_has_the_texts_of_every_other(string code)
    {
        var all = Known.Codes.SelectMany(other => Known.Of(other).Phrasebook.Phrases.Keys);

        AssertNone(all.Except(Known.Of(code).Phrasebook.Phrases.Keys));
    }

    [Theory]
    [MemberData(nameof(Others))]
    public void No_text_stands_in_two_files_of_a_language(string code)
    {
        var files = LanguageFile.Shipped().Where(file => file.Language == code && file.Name != "conventions.json");
        var texts = files.SelectMany(file => JsonDocument.Parse(file.Open()).RootElement.EnumerateObject());

        AssertNone(texts.CountBy(text => text.Name).Where(text => text.Value > 1).Select(text => text.Key));
    }

    [Fact]
    public void The_search_finds_joined_and_interpolated_words_and_leaves_out_those_for_developers()
    {
        var root = CSharpSyntaxTree
            .ParseText(
                """
                class Sample
                {
                    const string Title = "Our " + "quote";
                    string A(int n) => $"The shaft takes {n} Nm at " + "full speed. Ask the maker.";
                    string B(string any) => language.Say(Title) + language.Say(any);
                    void C() => throw new Exception("Not for buyers.");
                }
                """,
                cancellationToken: TestContext.Current.CancellationToken
            )
            .GetRoot(TestContext.Current.CancellationToken);

        Assert.Equal(["Our quote", null], SourceTexts.Said(root).Select(said => said.Text));
        Assert.Equal(
            ["Our quote", "The shaft takes", "Nm at full speed", "Ask the maker"],
            SourceTexts.Runs(root).Select(run => run.Text)
        );
    }

    private static IEnumerable<string> TextsOf(Series series) =>
        [
            series.Name,
            .. series.Choices.Select(choice => choice.Label),
            .. series.Choices.SelectMany(choice => choice.Values).Where(IsExplained).Select(value => value.Meaning),
            .. series.Rules.Concat(series.Gaps.Select(gap => gap.Rule)).Select(rule => rule.Message.ToString()),
            .. series.Figures.Values,
            .. series.Dimensions.Values,
            .. series.Maker.OtherFamilies.Select(family => family.Message),
        ];

    private static bool IsExplained(Editions.Values.Cell value) =>
        value.Meaning is not null && value.Meaning != value.Text;

    private static string Describe((string Text, SyntaxNode Place) found) =>
        $"{Path.GetFileName(found.Place.SyntaxTree.FilePath)}: {found.Text ?? $"{found.Place} needs a constant"}";

    private static void AssertNone(IEnumerable<string> missing)
    {
        var list = missing.Distinct().ToList();
        Assert.True(list.Count == 0, string.Join('\n', list.Prepend("In services/libraries/texts/languages, see to:")));
    }
}
