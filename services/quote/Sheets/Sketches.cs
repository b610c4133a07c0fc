using GearQuote.Contracts;
using GearQuote.Editions.Sheets;
using GearQuote.Editions.Values;
using GearQuote.Quote.Typesetting;
using GearQuote.Texts.Sheets;
using GearQuote.Texts.Speaking;
using static GearQuote.Editions.Sheets.DimensionRoles;
using static GearQuote.Quote.Typesetting.Look;

namespace GearQuote.Quote.Sheets;

/// <summary>
/// Draws to scale what the dimensions with a role establish, and nothing else: no outline of a housing, no holes on a
/// bolt circle, and no place of a key along its shaft.
/// </summary>
internal sealed class Sketches(IReadOnlyList<Dimension> dimensions, Language language)
{
    public const double Height = 140;

    private const double PointsPerMm = 72 / 25.4;
    private const double Room = 100;
    private const double Axis = 72;
    private const int Metal = 0xE9EEF4;
    private const int Paper = 0xFFFFFF;

    private static readonly double[] Reductions = [0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10, 15, 20];
    private static readonly Stroke Outline = new(Accent, 0.9);
    private static readonly Stroke Thin = new(SmallMuted.Colour, 0.3);
    private static readonly Stroke Chain = new(SmallMuted.Colour, 0.4, [16, 4, 2, 4]);

    public bool Any => HasShaftEnd || HasKey || HasKeyway || CircleRoles.Length > 1;

    private bool HasShaftEnd => Has(Shaft, ShaftLength);

    private bool HasKey => Has(Shaft, KeyHeight) && KeyOfShaft is not null;

    private bool HasKeyway => Has(Bore, KeywayWidth, KeywayHeight);

    private ParallelKey? KeyOfShaft => ParallelKey.Read(Find(Key)?.Value.Text ?? "");

    /// <summary>From the outside in.</summary>
    private string[] CircleRoles => [.. Circles.Reverse().Where(role => Has(role))];

    public void Draw(PageFlow flow)
    {
        if (!Any)
        {
            return;
        }

        var canvas = flow.Reserve(Height);
        var x = 0.0;
        if (CircleRoles.Length > 1)
        {
            DrawCircles(canvas, x);
            x += 190;
        }

        if (HasShaftEnd)
        {
            DrawShaftEnd(canvas, x);
            x += 160;
        }

        if (HasKey)
        {
            DrawKey(canvas, x);
        }
        else if (HasKeyway)
        {
            DrawKeyway(canvas, x);
        }

        var caption = language.Say("Drawn from the figures below, to scale on A4. These are not the maker's drawings.");
        flow.Row(new TextCell(caption, SmallMuted));
    }

    private static void Cross(Canvas canvas, double x, double diameter)
    {
        var reach = (diameter / 2) + 4;
        canvas.Line(Chain, (x - reach, Axis), (x + reach, Axis));
        canvas.Line(Chain, (x, Axis - reach), (x, Axis + reach));
    }

    /// <summary>A vertical measure that stands to the right of the points that it spans.</summary>
    private static void Measure(Canvas canvas, double from, double x, double top, double bottom, string text)
    {
        canvas.Line(Thin, (from, top), (x + 2, top));
        canvas.Line(Thin, (from, bottom), (x + 2, bottom));
        canvas.Line(Thin, (x, top), (x, bottom));
        canvas.Text(text, Small, x + 4, ((top + bottom) / 2) + 2.5);
    }

    private void DrawCircles(Canvas canvas, double left)
    {
        var roles = CircleRoles;
        var scale = Begin(canvas, left, language.Say("Diameters at the output"), roles.Max(Size), Room);
        var x = left + 4 + (Room / 2);
        foreach (var (place, role) in roles.Index())
        {
            var radius = Size(role) * scale / 2;
            var stroke = role is BoltCircle or OutputBoltCircle ? Chain : Outline;
            canvas.Circle(stroke, x, Axis, 2 * radius, role == Shaft ? Metal : null);

            // The leaders fan out, so that none crosses another.
            var angle = double.DegreesToRadians(-55 + (110.0 * place / (roles.Length - 1)));
            var y = Axis + (Math.Sin(angle) * ((Room / 2) + 4));
            var onCircle = (x + (radius * Math.Cos(angle)), Axis + (radius * Math.Sin(angle)));
            canvas.Line(Thin, onCircle, (x + (Math.Cos(angle) * ((Room / 2) + 4)), y), (left + Room + 12, y));
            canvas.Text(Named(role), Small, left + Room + 14, y + 2.5);
        }

        Cross(canvas, x, roles.Max(Size) * scale);
    }

    private void DrawShaftEnd(Canvas canvas, double left)
    {
        var scale = Begin(canvas, left, language.Say("Shaft"), Math.Max(Size(ShaftLength), Size(Shaft)), room: 90);
        var length = Size(ShaftLength) * scale;
        var radius = Size(Shaft) * scale / 2;
        var start = left + 4;
        var end = start + length;
        var below = Axis + radius + 9;
        canvas.Rectangle(Outline, start, Axis - radius, length, 2 * radius, Metal);
        canvas.Line(Chain, (start - 4, Axis), (end + 4, Axis));
        Measure(canvas, end, end + 9, Axis - radius, Axis + radius, Named(Shaft));
        canvas.Line(Thin, (start, Axis + radius), (start, below + 2));
        canvas.Line(Thin, (end, Axis + radius), (end, below + 2));
        canvas.Line(Thin, (start, below), (end, below));
        canvas.Text(Named(ShaftLength), Small, start + (length / 2), below + 9, Anchor.Middle);
    }

    private void DrawKey(Canvas canvas, double left)
    {
        var key = KeyOfShaft!;
        var scale = Begin(canvas, left, language.Say("Shaft and key"), Size(KeyHeight), room: 80);
        var radius = Size(Shaft) * scale / 2;
        var x = left + 44;
        var top = Axis + radius - (Size(KeyHeight) * scale);
        canvas.Circle(Outline, x, Axis, 2 * radius, Metal);
        canvas.Rectangle(Outline, x - (key.Width * scale / 2), top, key.Width * scale, key.Height * scale, Paper);
        Cross(canvas, x, 2 * radius);
        Measure(canvas, x, x + radius + 9, top, Axis + radius, Named(KeyHeight));
        canvas.Text(Named(Key), Small, x, Axis + radius + 15, Anchor.Middle);
    }

    private void DrawKeyway(Canvas canvas, double left)
    {
        var scale = Begin(canvas, left, language.Say("Bore and keyway"), Size(KeywayHeight), room: 80);
        var radius = Size(Bore) * scale / 2;
        var half = Math.Min(Size(KeywayWidth) * scale / 2, radius);
        var x = left + 44;
        var top = Axis + radius - (Size(KeywayHeight) * scale);
        var edge = Axis - Math.Sqrt((radius * radius) - (half * half));
        canvas.Circle(Outline, x, Axis, 2 * radius);
        canvas.Rectangle(null, x - half, top, 2 * half, Math.Max(0, edge - top) + 1, Paper);
        canvas.Line(Outline, (x - half, edge), (x - half, top), (x + half, top), (x + half, edge));
        Cross(canvas, x, 2 * radius);
        Measure(canvas, x, x + radius + 9, top, Axis + radius, Named(KeywayHeight));
        canvas.Text(Named(KeywayWidth), Small, x, Axis + radius + 15, Anchor.Middle);
    }

    /// <summary>Writes a view's title with its scale. Returns the points that a millimetre takes.</summary>
    private double Begin(Canvas canvas, double left, string title, double extentMm, double room)
    {
        var least = extentMm * PointsPerMm / room;
        var reduction = Reductions.FirstOrDefault(step => step >= least, Math.Ceiling(least));
        var scale = reduction < 1 ? $"{language.Figure(1 / reduction)}:1" : $"1:{language.Figure(reduction)}";
        canvas.Text($"{title}, {scale}", Column, left, 9);
        return PointsPerMm / reduction;
    }

    private string Named(string role)
    {
        var dimension = Find(role)!;
        return $"{dimension.Shape}{dimension.Symbol} = {language.WriteSize(dimension)}";
    }

    private Dimension? Find(string role) => dimensions.FirstOrDefault(dimension => dimension.Role == role);

    private double Size(string role) => Cell.Parse(Find(role)?.Value.Text) ?? 0;

    private bool Has(params string[] roles) => Array.TrueForAll(roles, role => Size(role) > 0);
}
