namespace GearQuote.Formats.Tables;

/// <summary>Names a file that was sent in place of a table, which would else be refused for its columns.</summary>
internal static class OtherFiles
{
    private const string Tables = "A table is read from CSV, XLSX, XLS, ODS, HTML or an XML spreadsheet.";

    /// <param name="opening">The file's first characters.</param>
    public static string? Refusal(string opening)
    {
        if (opening.StartsWith("%PDF", StringComparison.Ordinal))
        {
            return $"The file is a PDF document. {Tables}";
        }

        if (opening.StartsWith("MIME-Version", StringComparison.OrdinalIgnoreCase))
        {
            return $"The file is a web archive (MHTML) or an e-mail. {Tables}";
        }

        if (opening.StartsWith("<?xml", StringComparison.Ordinal))
        {
            return $"The file is XML, but not a spreadsheet. {Tables}";
        }

        return opening.Contains('\0') ? $"The file is not text and not a workbook. {Tables}" : null;
    }
}
