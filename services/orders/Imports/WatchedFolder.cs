using System.Security.Cryptography;
using GearQuote.Formats.OrderModel;
using GearQuote.Formats.Tables;
using GearQuote.Orders.Model;
using GearQuote.Platform.Resilience;
using Microsoft.Extensions.Logging;

namespace GearQuote.Orders.Imports;

/// <summary>
/// Imports the files that an ERP drops in a folder. A file is moved only after its orders are stored and its report is
/// written, so a crash at any point just has it imported again, which creates nothing twice.
/// </summary>
internal sealed partial class WatchedFolder(
    Importer importer,
    ImportSettings settings,
    OrderBook book,
    OrderAnswers answers,
    TimeProvider clock,
    ILogger<WatchedFolder> log
) : Sweep(TimeSpan.FromSeconds(Math.Min(1, settings.QuietSeconds / 2)), log)
{
    private static readonly string[] Unfinished = [".tmp", ".temp", ".part", ".partial", ".filepart", ".crdownload"];
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private Dictionary<string, Sighting> seen = [];

    protected override async Task SweepAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var files = Directory.CreateDirectory(settings.Folder!).EnumerateFiles().Where(IsCandidate);
        seen = files.ToDictionary(file => file.FullName, file => SightingOf(file, now));
        var quiet = seen.Where(file => (now - file.Value.Since).TotalSeconds >= settings.QuietSeconds);
        foreach (var (path, (stamp, _)) in quiet.OrderBy(file => file.Value.Stamp.WrittenAt))
        {
            try
            {
                await ImportAsync(path, stamp, cancellation);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                // Its writer or another instance holds it, or it cannot be moved. That must not hold up the other
                // files.
                LogLeft(Log, Path.GetFileName(path).ReplaceLineEndings(" "), fault.GetType().Name);
                seen[path] = new Sighting(stamp, clock.GetUtcNow());
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "The file {File} stays in the watched folder for now: {Reason}")]
    private static partial void LogLeft(ILogger log, string file, string reason);

    private static bool IsCandidate(FileInfo file)
    {
        var isHidden = file.Name.StartsWith('.') || file.Name.StartsWith('~');
        var isUnfinished = Unfinished.Contains(file.Extension, StringComparer.OrdinalIgnoreCase);
        return file.LinkTarget is null && file.Length > 0 && !isHidden && !isUnfinished;
    }

    private static ImportResult TooLarge()
    {
        var problem = new ImportProblem("file", $"A file has at most {ImportSettings.MaxFileBytes >> 20} MB.");
        return new ImportResult("unknown", DryRun: false, Orders: [], [problem], Notes: []);
    }

    private Sighting SightingOf(FileInfo file, DateTimeOffset now)
    {
        var stamp = Stamp.Of(file);
        var known = seen.GetValueOrDefault(file.FullName);
        return known?.Stamp == stamp ? known : new Sighting(stamp, now);
    }

    /// <summary>Where a file goes once it is read. The digest keeps apart files that come under one name.</summary>
    private string TargetOf(string path, byte[] bytes, ImportResult result)
    {
        var folder = Directory.CreateDirectory(
            Path.Combine(settings.Folder!, result.Orders.Count > 0 ? "done" : "failed")
        );
        var stem = Path.GetFileNameWithoutExtension(path);
        var shortStem = stem[..Math.Min(stem.Length, 50)];
        var digest = Convert.ToHexStringLower(SHA256.HashData(bytes))[..12];
        return Path.Combine(folder.FullName, $"{shortStem}.{digest}{Path.GetExtension(path)}");
    }

    private async Task ImportAsync(string path, Stamp stamp, CancellationToken cancellation)
    {
        await using var held = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            OperatingSystem.IsWindows() ? FileShare.Delete : FileShare.None
        );
        var bytes = new byte[stamp.Length > ImportSettings.MaxFileBytes ? 0 : stamp.Length];
        await held.ReadExactlyAsync(bytes, cancellation);
        if (Stamp.Of(new FileInfo(path)) != stamp)
        {
            return;
        }

        var call = new ImportCall("watched folder", settings.FolderCustomer, Channel: "folder");
        var result = bytes.Length == 0 ? TooLarge() : await importer.ImportAsync(bytes, call, null, cancellation);
        var target = TargetOf(path, bytes, result);
        await WriteReportsAsync(result, target, cancellation);

        // A file that has grown meanwhile stays, to be read again.
        if (Stamp.Of(new FileInfo(path)) == stamp)
        {
            File.Move(path, target, overwrite: bytes.Length > 0);
        }
    }

    private async Task WriteReportsAsync(ImportResult result, string target, CancellationToken cancellation)
    {
        await using (var report = File.Create($"{target}.report.tmp"))
        {
            await Spreadsheets.WriteCsvAsync(
                report,
                LineReport.RowsAsync(result, importer.OutcomesAsync(result, Patience, cancellation))
            );
            report.Flush(flushToDisk: true);
        }

        if (OrderAnswers.FormatOf(result.Format) is { } format)
        {
            await WriteAnswersAsync(result, format, target, cancellation);
        }

        File.Move($"{target}.report.tmp", $"{target}.report.csv", overwrite: true);
    }

    /// <summary>An answer gets its name once it is whole, since the buyer's system may be watching for it.</summary>
    private async Task WriteAnswersAsync(
        ImportResult result,
        AnswerFormat format,
        string target,
        CancellationToken cancellation
    )
    {
        foreach (var imported in result.Orders)
        {
            if (await book.GetAsync(imported.Id, cancellation) is { } stored)
            {
                var answer = answers.WriteForFolder(stored, format);
                var name = $"{target}.{imported.Id}.response";
                await File.WriteAllBytesAsync($"{name}.tmp", answer.Bytes, cancellation);
                File.Move($"{name}.tmp", name + answer.Extension, overwrite: true);
            }
        }
    }

    /// <summary>Since when a file has had this stamp.</summary>
    private sealed record Sighting(Stamp Stamp, DateTimeOffset Since);

    private readonly record struct Stamp(long Length, DateTime WrittenAt)
    {
        public static Stamp Of(FileInfo file) => new(file.Length, file.LastWriteTimeUtc);
    }
}
