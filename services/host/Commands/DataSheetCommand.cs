using System.CommandLine;
using GearQuote.Contracts;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Sheets;
using GearQuote.Host.Hosting;
using GearQuote.Host.Terminal;
using GearQuote.Platform.Configuration;
using GearQuote.Quote.Sheets;
using GearQuote.Texts.Sheets;
using GearQuote.Texts.Speaking;
using GearQuote.Validator.Lines;

namespace GearQuote.Host.Commands;

/// <summary><c>gearquote datasheet</c>: a product's data sheet. It needs no server, and stores nothing.</summary>
internal static class DataSheetCommand
{
    private static readonly Argument<string> Code = new("CODE")
    {
        Description = "A type code. Put one that has spaces in quotes.",
    };
    private static readonly Option<string[]> Options = new("--option", "-o")
    {
        HelpName = "NAME=VALUE",
        Description = "An order option, such as hollowShaftBoreMm=25. It can be repeated.",
    };
    private static readonly Option<string> Tag = new("--language") { HelpName = "CODE", Description = "en, de or fr." };
    private static readonly Option<string> Pdf = new("--pdf")
    {
        HelpName = "FILE",
        Description = "Write the sheet to this file as a PDF.",
    };
    private static readonly Option<string> Catalog = new("--catalog")
    {
        HelpName = "DIR",
        Description = "Use the edition in this folder, not the shipped one.",
    };

    public static Command Create()
    {
        var command = new Command("datasheet", "Shows a product's ratings and dimensions; needs no server.")
        {
            Code,
            Options,
            Tag,
            Pdf,
            Catalog,
            Output.Json,
        };
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult call)
    {
        if (Languages.Check("--language", call.GetValue(Tag)).FirstOrDefault() is { } problem)
        {
            throw new SettingsException($"{problem.Field}: {problem.Message}");
        }

        var language = Languages.Of(call.GetValue(Tag));
        var edition = BuiltInEdition.OrFromFolder(call.GetValue(Catalog));
        var typed = new OrderLine
        {
            TypeCode = call.GetRequiredValue(Code),
            Quantity = 1,
            Options = OptionPairs.Read(call.GetValue(Options) ?? []),
        };
        var line = LineValidator.For(edition).Validate(typed);
        var (sheet, objections) = DataSheets.Describe(edition, line);
        if (sheet is null)
        {
            Refuse(line, objections, language);
            return ExitStatus.Refused;
        }

        if (call.GetValue(Catalog) is not null)
        {
            RequireSoundSheetFiles(edition, edition.FindSeries(sheet.Series)!);
        }

        var path = call.GetValue(Pdf);
        if (path is not null)
        {
            WritePdf(path, sheet, language);
        }

        if (call.GetValue(Output.Json))
        {
            Output.WriteJson(sheet.In(language));
        }
        else
        {
            Output.WriteLines(path is null ? DataSheetView.Lines(sheet.In(language), language) : [$"Wrote {path}."]);
        }

        return ExitStatus.Passed;
    }

    /// <summary>
    /// A server would make do with a thinner sheet. Whoever tries out a folder wants to hear of its fault.
    /// </summary>
    private static void RequireSoundSheetFiles(Edition edition, Series series)
    {
        try
        {
            SheetReader.Read(new EditionFiles(edition.Files), series);
        }
        catch (EditionException fault)
        {
            var line = fault.Problem.Row is null ? "" : $":{fault.Problem.Row}";
            throw new InvalidDataException($"{fault.Problem.File}{line}: {fault.Message}");
        }
    }

    private static void WritePdf(string path, DataSheet sheet, Language language)
    {
        if (string.IsNullOrWhiteSpace(path))
        {
            throw new SettingsException("--pdf takes the name of a file.");
        }

        File.WriteAllBytes(path, SheetPrinter.Print(sheet, language));
    }

    private static void Refuse(OrderLine line, IEnumerable<Finding> objections, Language language)
    {
        var reasons = objections.Select(objection => language.Translate(objection.Message));
        var suggestions = line.CanonicalCode is null ? line.Validation!.Suggestions : [];
        var lines = reasons
            .DefaultIfEmpty(language.Say("The code does not name one product."))
            .Concat(suggestions.Select(code => $"did you mean: {code}"));
        foreach (var text in lines)
        {
            Console.Error.WriteLine(Output.Plain(text));
        }
    }
}
