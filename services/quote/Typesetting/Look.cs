namespace GearQuote.Quote.Typesetting;

/// <summary>The colours and text styles of a printed quote.</summary>
internal static class Look
{
    public const int Accent = 0x17497A;
    public const int Hairline = 0xD3D9E0;
    public const int Amber = 0x9A5B00;
    public const int PaleAmber = 0xFFF3D9;
    public const int Red = 0xA4262C;
    public const int PaleRed = 0xFBE4E4;
    public const int Green = 0x1D6B3A;
    public const int PaleGreen = 0xE1F3E7;

    private const int Grey = 0x5B6673;

    public static TextStyle Title { get; } = new(17, Bold: true, Accent);

    public static TextStyle Section { get; } = new(11, Bold: true, Accent);

    public static TextStyle Body { get; } = new(9);

    public static TextStyle Strong { get; } = new(9, Bold: true);

    public static TextStyle Muted { get; } = new(9, Colour: Grey);

    public static TextStyle Small { get; } = new(7.5);

    public static TextStyle SmallMuted { get; } = new(7.5, Colour: Grey);

    public static TextStyle Column { get; } = new(7.5, Bold: true, Grey);

    public static void SectionTitle(this PageFlow flow, string text, double keptWith = 30)
    {
        flow.Space(16);
        flow.Keep(20 + keptWith);
        flow.Row(new TextCell(text, Section));
        flow.Space(3);
    }
}
