using GearQuote.Contracts;
using GearQuote.Editions.Model;
using GearQuote.Platform.Messaging;
using GearQuote.Platform.Replicas;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Reports;

/// <summary>Prints a calculation report. It checks nothing anew: every result is the one that the line holds.</summary>
internal sealed class ReportPrinter(EditionReplica editions) : IAnswer<PrintReport, PrintedDocument>
{
    public static byte[] Print(PrintReport report, Edition edition, CancellationToken cancellation = default)
    {
        var language = Languages.Of(report.Language);
        var title = $"{language.Say("Calculation report")} {report.Reference}".TrimEnd();
        return Press.Pdf(title, language.Code, Write, cancellation);

        void Write(PageFlow flow)
        {
            new ReportPages(report, edition, language, flow).Print();
            if (flow.HasReplacedCharacters)
            {
                var legend = language.Say(
                    "{0} stands for a character that this document cannot show.",
                    Typesetter.Placeholder
                );
                flow.Space(12);
                flow.Row(new TextCell(legend, SmallMuted));
            }

            flow.Footers(Footer);
        }

        TextCell[] Footer(int page, int pages) =>
            [
                new(title, SmallMuted, 0, 380),
                new(language.Say("Page {0} of {1}", page, pages), SmallMuted, 385, 110, AlignRight: true),
            ];
    }

    public async Task<PrintedDocument> AnswerAsync(PrintReport question, CancellationToken cancellation)
    {
        var edition = await editions.GetAsync(question.CatalogVersion, cancellation);
        return new(await Press.InTurnAsync(() => Print(question, edition, cancellation), cancellation));
    }
}
