using GearQuote.Contracts;
using GearQuote.Formats.Limits;
using GearQuote.Formats.Traces;
using GearQuote.Host.Terminal;
using GearQuote.Loads.Limits;

namespace GearQuote.Host.Commands.Loads;

/// <summary>Reads a recorded trace for a command, and tells what of its file was not used.</summary>
internal static class TraceFile
{
    public static List<TraceSample> Read(string path, byte[] bytes)
    {
        try
        {
            // One row more than a trace may have is enough to have it refused.
            var (samples, warnings) = TraceTable.Read(bytes, ApplicationLimits.MostSamples + 1);
            foreach (var warning in warnings)
            {
                Console.Error.WriteLine(Output.Plain($"{path}: {warning}"));
            }

            return samples;
        }
        catch (UnreadableFileException error)
        {
            throw Flags.Unusable([new FieldProblem(path, error.Message)]);
        }
    }
}
