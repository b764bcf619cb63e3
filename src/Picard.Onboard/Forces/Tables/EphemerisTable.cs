using System.Numerics;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The third bodies' places as Chebyshev series over equal intervals. Dates are seconds of TT from J2000.</summary>
internal readonly ref struct EphemerisTable(double start, double interval, ReadOnlySpan<double> numbers)
{
    /// <summary>
    /// The terms of each series, which hold the Moon to a millimetre over four days; and the numbers in an interval.
    /// </summary>
    public const int Terms = 14, Width = 6 * Terms;

    // A segment is flown a little past the end of its arc, so the series are read this share of an interval beyond the table.
    private const double Overhang = 0.1;

    private readonly ReadOnlySpan<double> numbers = numbers;

    public bool IsEmpty => numbers.IsEmpty;

    private int Intervals => numbers.Length / Width;

    public bool Covers(double date) => !IsEmpty && date >= start && date <= start + Intervals * interval;

    /// <summary>The places at times since a date; NaN outside the table.</summary>
    public BodyPlaces At(double epoch, Vector<double> time)
    {
        Vector<double> place = (All(epoch - start) + time) / interval, nan = All(double.NaN);
        Vector<double> index = Vector.Min(Vector.Max(Vector.Floor(place), default), All(Intervals - 1));
        Vector<long> left = Between(All(-Overhang), place, All(Intervals + Overhang));
        BodyPlaces places = new(new(nan, nan, nan), new(nan, nan, nan));
        for (int lane = 0; lane < Count; lane++)
        {
            if (left[lane] == 0) continue;

            // The dates cancel before the time is added, so that it keeps its digits.
            int i = (int)index[lane];
            Vector<long> shares = left & Vector.Equals(index, All(i));
            Vector<double> x = (All(epoch - (start + (i + 0.5) * interval)) + time) * All(2 / interval);
            BodyPlaces here = BodyPlaces.Sum(numbers.Slice(i * Width, Width), x);
            places = new(Choose(shares, in here.Sun, in places.Sun), Choose(shares, in here.Neighbour, in places.Neighbour));
            left &= ~shares;
        }

        return places;
    }

    private static Wide3<double> Choose(Vector<long> mask, in Wide3<double> a, in Wide3<double> b) =>
        new(Select(mask, a.X, b.X), Select(mask, a.Y, b.Y), Select(mask, a.Z, b.Z));
}
