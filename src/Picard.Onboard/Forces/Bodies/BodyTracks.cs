using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>
/// The third bodies of a force model, in its equatorial frame. The analytic series are costly and depend on the time alone, so
/// <see cref="Prepare"/> replaces them over a span by a short Chebyshev series.
/// </summary>
internal struct BodyTracks
{
    private const int MostTerms = 16;

    // The Moon's path is bounded by one wave of this share of its distance and this rate in rad/s, whose Chebyshev term k over a
    // span of 2 h is 2 (rate h / 2)^k / k! of the wave. The series themselves round to about the last share.
    private const double WaveShare = 0.05, WaveRate = 8e-6, Rounding = 2e-13;

    private Series series;
    private double middle, half;
    private int terms;

    /// <summary>Makes <see cref="At"/> quick between two times. A span of over a week is left to the analytic series.</summary>
    public void Prepare(in ForceModel forces, double from, double to)
    {
        (middle, half, terms) = ((from + to) / 2, Math.Abs(to - from) / 2, 0);
        if (forces.Description.Ephemeris == EphemerisSource.Table || !(half > 0)) return;

        int needed = 0;
        for (double size = 2 * WaveShare; !(size < Rounding) && needed <= MostTerms; needed++)
            size *= WaveRate * half / 2 / (needed + 1);
        if (needed > MostTerms) return;

        terms = Math.Max(needed, 2);
        Span<double> fitted = ((Span<double>)series)[..(6 * terms)];
        fitted.Clear();
        for (int first = 0; first < terms; first += Count)
        {
            Vector<double> x = Turn.Of(Math.PI / terms * (Vector<double>.Indices + All(first + 0.5))).Cos;
            Vector<double> dates = All(forces.Description.Epoch) + Fma(All(half), x, All(middle));
            BodyPlaces places = BuiltInEphemeris.At(forces.Description.Centre, dates).Turned(forces.Rotation.Orientation);
            for (int lane = 0; lane < Math.Min(Count, terms - first); lane++)
                BodyPlaces.Fit(places.Sun.Lane(lane), places.Neighbour.Lane(lane), x[lane], terms, fitted);
        }
    }

    /// <summary>Whether both times lie in the span that was last prepared.</summary>
    public readonly bool Covers(double from, double to) => Math.Abs(from - middle) <= half && Math.Abs(to - middle) <= half;

    /// <summary>The places at times on the force model's clock, which lie in the prepared span if there is one.</summary>
    public readonly BodyPlaces At(in ForceModel forces, Vector<double> time)
    {
        if (terms > 0) return BodyPlaces.Sum(((ReadOnlySpan<double>)series)[..(6 * terms)], (time - All(middle)) * All(1 / half));

        double epoch = forces.Description.Epoch;
        BodyPlaces places = forces.Description.Ephemeris == EphemerisSource.Table
            ? forces.Tables!.Ephemeris.At(epoch, time)
            : BuiltInEphemeris.At(forces.Description.Centre, All(epoch) + time);
        return places.Turned(forces.Rotation.Orientation);
    }

    [InlineArray(6 * MostTerms)]
    private struct Series
    {
        private double first;
    }
}
