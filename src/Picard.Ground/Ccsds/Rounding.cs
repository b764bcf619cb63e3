using System.Globalization;
using Picard.Onboard.Numerics;

namespace Picard.Ground.Ccsds;

/// <summary>How far rows may be off for having been written with few digits.</summary>
/// <param name="Position">Half a unit of the last digit, in km.</param>
/// <param name="Velocity">The same in km/s.</param>
internal readonly record struct Rounding(double Position, double Velocity)
{
    public static Rounding Of(EphemerisPoint[] rows) =>
        new(HalfUnit(rows.Select(row => row.State.Position)), HalfUnit(rows.Select(row => row.State.Velocity)));

    // A format fixes the decimals or the significant digits. Either way the largest number has the most digits and the coarsest
    // last one. Zeros at the end are lost in reading, so the digits are the most that any number shows.
    private static double HalfUnit(IEnumerable<Vec3> vectors)
    {
        (int digits, int exponent) = (0, -99);
        Span<char> text = stackalloc char[24];
        foreach (double number in vectors.SelectMany(v => (double[])[v.X, v.Y, v.Z]).Where(x => double.IsNormal(x)))
        {
            Math.Abs(number).TryFormat(text, out int length, "e14", CultureInfo.InvariantCulture);
            int mark = text.IndexOf('e');
            digits = Math.Max(digits, text[..mark].TrimEnd('0').Length - 1);
            exponent = Math.Max(exponent, int.Parse(text[(mark + 1)..length], CultureInfo.InvariantCulture));
        }

        return double.Parse(FormattableString.Invariant($"5e{exponent - digits}"), CultureInfo.InvariantCulture);
    }
}
