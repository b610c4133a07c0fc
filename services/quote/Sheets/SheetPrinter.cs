using GearQuote.Contracts;
using GearQuote.Platform.Messaging;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Speaking;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Sheets;

/// <summary>Prints a data sheet as a document of its own.</summary>
internal sealed class SheetPrinter : IAnswer<PrintDataSheet, PrintedDocument>
{
    public static byte[] Print(DataSheet sheet, Language language, CancellationToken cancellation = default)
    {
        var title = language.Say("Data sheet {0}", sheet.TypeCode);
        return Press.Pdf(title, language.Code, Write, cancellation);

        void Write(PageFlow flow)
        {
            new SheetPages(sheet, language, flow).Print(language.Say("Data sheet"));
            flow.Footers(Footer);
        }

        TextCell[] Footer(int page, int pages) =>
            [
                new(title, SmallMuted, 0, 380),
                new(language.Say("Page {0} of {1}", page, pages), SmallMuted, 385, 110, AlignRight: true),
            ];
    }

    public async Task<PrintedDocument> AnswerAsync(PrintDataSheet question, CancellationToken cancellation)
    {
        var language = Languages.Of(question.Language);
        return new(await Press.InTurnAsync(() => Print(question.Sheet, language, cancellation), cancellation));
    }
}
