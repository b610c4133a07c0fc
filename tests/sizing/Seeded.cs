using CsCheck;

namespace GearQuote.Sizing.Tests;

internal static class Seeded
{
    public static Gen<T> AnyOf<T>(params T[] values) => Gen.Int[0, values.Length - 1].Select(index => values[index]);

    /// <summary>Tries the same values on every run, and names the one that fails.</summary>
    public static void Each<T>(Gen<T> values, int count, Action<T> assert)
    {
        var random = new PCG(1, 443054);
        for (var index = 0; index < count; index++)
        {
            var value = values.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception error)
            {
                Assert.Fail($"{error}\nfor {Orders.Json(value)}");
            }
        }
    }
}
