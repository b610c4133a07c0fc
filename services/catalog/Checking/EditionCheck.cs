using GearQuote.Contracts;
using GearQuote.Editions.Completing;
using GearQuote.Editions.Files;
using GearQuote.Editions.Model;
using GearQuote.Editions.Values;

namespace GearQuote.Catalog.Checking;

/// <summary>
/// Decides whether an edition is fit to publish. Each problem names its file, its row where it has one, and its rule.
/// </summary>
internal static class EditionCheck
{
    public static EditionReading Check(IEnumerable<EditionFile> files)
    {
        var (edition, unreadable) = EditionReader.Read(files);
        IEnumerable<EditionProblem> problems =
        [
            .. unreadable,
            .. edition.Series.SelectMany(series => CheckSeries(edition, series)),
            .. unreadable.Count == 0 ? ReferenceCheck.TableKeys(edition.Series.SelectMany(each => each.Joins)) : [],
            .. SheetCheck.Check(edition, checksKeys: unreadable.Count == 0),
            .. ReferenceCheck.Corrections(edition),
        ];
        return new EditionReading(edition, [.. problems.Distinct()]);
    }

    private static List<EditionProblem> CheckSeries(Edition edition, Series series)
    {
        if (!MethodNeeds.ByName.TryGetValue(series.Method, out var needs))
        {
            var known = string.Join(", ", MethodNeeds.ByName.Keys.Order(StringComparer.Ordinal));
            var message = $"There is no sizing method \"{series.Method}\". There are: {known}.";
            return [new EditionProblem(series.File, null, "unknown-method", message)];
        }

        var figures = new FigureRules(series, needs);
        List<EditionProblem> problems = [.. figures.CheckSeries()];
        foreach (var row in series.Rows)
        {
            var draft = Product.Of(series, row);
            problems.AddRange(CheckKeys(draft, row));
            problems.AddRange(figures.Check(draft, isValidCode: false));
            var ofCodes = Completions
                .Codes(draft)
                .SelectMany(product =>
                    figures.Check(product, isValidCode: true).Concat(CodeClaims.Check(edition, product))
                );
            problems.AddRange(ofCodes.DistinctBy(OncePerRow));
        }

        return problems;
    }

    /// <summary>Each code of a row that is claimed twice would give its own message; the first says enough.</summary>
    private static EditionProblem OncePerRow(EditionProblem problem) =>
        problem.Rule == CodeClaims.Rule ? problem with { Message = "" } : problem;

    private static IEnumerable<EditionProblem> CheckKeys(Product draft, TableRow row)
    {
        var series = draft.Series;
        foreach (var part in series.Code.Parts)
        {
            if (!part.IsOptional && part.Segment is { IsKey: true } key && !draft.Chosen(key)!.IsGiven)
            {
                yield return new EditionProblem(row.Table.File, row.Line, "missing-key", $"The row has no {key.Name}.");
            }
        }

        var first = series.Ratings.Find([.. series.Choices.Select(draft.Chosen)]);
        if (first != row)
        {
            var message = $"The row has the same code as the one in line {first?.Line}.";
            yield return new EditionProblem(row.Table.File, row.Line, "duplicate-row", message);
        }
    }
}
