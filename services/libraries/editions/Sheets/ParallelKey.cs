using GearQuote.Editions.Values;

namespace GearQuote.Editions.Sheets;

/// <summary>A key as DIN 6885 names it, such as <c>A8×7×40</c>. The sizes are in millimetres.</summary>
internal sealed record ParallelKey(double Width, double Height, double Length)
{
    public static ParallelKey? Read(string text)
    {
        var sizes = text.TrimStart('A', 'B').Split('×', 'x').Select(size => Cell.Parse(size) ?? 0).ToArray();
        return sizes.Length == 3 && sizes.Min() > 0 ? new ParallelKey(sizes[0], sizes[1], sizes[2]) : null;
    }
}
