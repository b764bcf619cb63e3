using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>Samples the field beyond J2-J6 along a segment, and gives the smooth offset at its nodes that acts alike.</summary>
/// <remarks>
/// A segment's end is an integral of the force against smooth weights. So the force may be replaced by its projection on the
/// polynomials of low degree, and a quadrature finds that from about half the points that would resolve the field's waves.
/// Between its ends the path lacks the small ripple that the shorter waves would give it.
/// </remarks>
internal readonly ref struct FieldSampler
{
    private const int Pitch = Column.Pitch, PathRows = 5, TimeRow = 8;

    // The points run from the latest to the earliest.
    private const int SamplePitch = SampleRule.MostPoints;

    private readonly Span<double> series, pairs, samples;
    private readonly Span<Wide3<double>> points;

    public FieldSampler(scoped ref Arena arena)
    {
        series = arena.Take(8 * Pitch);
        pairs = arena.Take(8 * Pitch);
        samples = arena.Take((PathRows + 1) * SamplePitch);
        points = arena.Take<Wide3<double>>(SampleRule.MostPoints / Lanes.Count);
    }

    /// <summary>Writes the offset at the segment's nodes, which must be timed.</summary>
    /// <param name="segment">The path.</param>
    /// <param name="forces">The forces.</param>
    /// <param name="epoch">The force model's time when the states' time is 0.</param>
    /// <param name="rule">The points.</param>
    /// <param name="sampling">How much of the field to sum, and where in doubles.</param>
    /// <param name="shift">Moves every point, in km.</param>
    /// <param name="offset">Gets the accelerations.</param>
    public void Sample(
        scoped in KsSegment segment, scoped in ForceModel forces, double epoch, SampleRule rule, Sampling sampling, Vec3 shift,
        scoped Span<Wide3<double>> offset)
    {
        SegmentGrid grid = segment.Grid;
        grid.FitLow(segment.Nodes[..(4 * Pitch)], series);
        grid.FitLow(segment.Nodes.Slice(TimeRow * Pitch, Pitch), series[(4 * Pitch)..]);
        ReadPath(rule, Padded(grid.Degrees));
        Evaluate(in forces, epoch + segment.StartTime, rule.Count, sampling, shift);
        Project(rule, grid, offset[..segment.Width]);
    }

    /// <summary>The root mean square of the second difference of the last samples, in km/s^2.</summary>
    public double SecondDifference(int count)
    {
        ReadOnlySpan<double> x = samples[..count], y = samples.Slice(SamplePitch, count);
        ReadOnlySpan<double> z = samples.Slice(2 * SamplePitch, count);
        (Vec3 last, Vec3 lastDifference, double sum) = (default, default, 0);
        for (int i = 0; i < count; i++)
        {
            Vec3 pull = new(x[i], y[i], z[i]), difference = pull - last, second = difference - lastDifference;
            sum += i >= 2 ? second.Dot(second) : 0;
            (last, lastDifference) = (pull, difference);
        }

        return Math.Sqrt(sum / (count - 2));
    }

    // u and t at the points. T_k is even or odd, so one sum of each kind serves a pair of points, and it obeys
    // T_{k+2} = 2 T_2 T_k - T_{k-2}. A vector that passes the middle writes the same bits from either side.
    private void ReadPath(SampleRule rule, int terms)
    {
        int half = rule.Count / 2;
        ref double c = ref series[..(PathRows * Pitch)][0], path = ref samples[..(PathRows * SamplePitch)][0];
        for (int at = 0; at < half; at += Lanes.Count)
        {
            Vector<double> x = new(rule.Points[at..]), twice = Fma(All(4) * x, x, All(-2));
            (Vector<double> even, Vector<double> evenBefore) = (Vector<double>.One, All(0.5) * twice);
            (Vector<double> odd, Vector<double> oddBefore) = (x, x);
            Wide4 evenU = default, oddU = default;
            Vector<double> evenT = default, oddT = default;
            for (int k = 0; k < terms; k += 2)
            {
                evenU = Wide4.Fma(even, Four(ref c, k), evenU);
                evenT = Fma(even, All(Unsafe.Add(ref c, 4 * Pitch + k)), evenT);
                oddU = Wide4.Fma(odd, Four(ref c, k + 1), oddU);
                oddT = Fma(odd, All(Unsafe.Add(ref c, 4 * Pitch + k + 1)), oddT);
                (even, evenBefore) = (Fma(twice, even, -evenBefore), even);
                (odd, oddBefore) = (Fma(twice, odd, -oddBefore), odd);
            }

            Put(evenU + oddU, evenT + oddT, ref path, (nuint)at);
            PutBackward(evenU - oddU, evenT - oddT, ref Unsafe.Add(ref path, rule.Count - 1 - at));
        }
    }

    // Replaces the first three rows of the samples with the acceleration.
    private void Evaluate(scoped in ForceModel forces, double startTime, int count, Sampling sampling, Vec3 shift)
    {
        Span<Vector<double>> a = Row(0), b = Row(1), c = Row(2), d = Row(3), cos = Row(4), sin = Row(5);
        Span<Wide3<double>> used = points[..(count / Lanes.Count)];
        Vector<double> rate = All(forces.Rotation.Rate), angle = All(forces.Rotation.Angle + forces.Rotation.Rate * startTime);
        for (int i = 0; i < used.Length; i++)
        {
            used[i] = KsState.Positions(new(a[i], b[i], c[i], d[i])) + Wide3.All(shift);
            Oscillator.CosSin(Fma(rate, cos[i], angle), out cos[i], out sin[i]);
        }

        int floats = used.Length - sampling.Doubles / Lanes.Count;
        if (floats > 0) forces.GravityOffset(used[..floats], cos, sin, sampling.Degree, single: true);
        if (floats < used.Length)
            forces.GravityOffset(used[floats..], cos[floats..], sin[floats..], sampling.Degree, single: false);
        for (int i = 0; i < used.Length; i++) (a[i], b[i], c[i]) = (used[i].X, used[i].Y, used[i].Z);
    }

    // The products take four rows at a time, so the fourth and the eighth are zeros.
    private void Project(SampleRule rule, SegmentGrid grid, scoped Span<Wide3<double>> offset)
    {
        int half = rule.Count / 2, degrees = Math.Min(rule.Degrees, grid.Degrees);
        Span<Vector<double>> tops = Of(pairs[..(8 * Pitch)][..Pitch]);
        for (int row = 0; row < 3; row++)
        {
            ReadOnlySpan<double> values = samples.Slice(row * SamplePitch, rule.Count);
            Span<double> sums = pairs.Slice(row * Pitch, half), differences = pairs.Slice((4 + row) * Pitch, half);
            for (int i = 0; i < sums.Length; i++)
            {
                (double later, double earlier) = (values[i], values[^(i + 1)]);
                (sums[i], differences[i]) = (later + earlier, later - earlier);
            }
        }

        for (int i = 0; i * Lanes.Count < half; i++) new Column(ref tops[i])[3] = new Column(ref tops[i])[7] = default;

        rule.Project(pairs, series);
        Vector<long> isOdd = Vector.Equals(Vector<long>.Indices & Vector<long>.One, Vector<long>.One);
        Span<Vector<double>> coefficients = Of(series[..(8 * Pitch)][..Pitch]);
        for (int i = 0; i * Lanes.Count < degrees; i++)
        {
            Column column = new(ref coefficients[i]);
            for (int row = 0; row < 3; row++) column[row] = Vector.ConditionalSelect(isOdd, column[4 + row], column[row]);
        }

        grid.SumLegendre(series[..(4 * Pitch)], degrees, pairs);
        for (int i = 0; i < offset.Length; i++) offset[i] = new Column(ref tops[i]).Three(0);
    }

    private Span<Vector<double>> Row(int row) => Of(samples.Slice(row * SamplePitch, SamplePitch));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide4 Four(ref double rows, int k) => new(
        All(Unsafe.Add(ref rows, k)), All(Unsafe.Add(ref rows, Pitch + k)),
        All(Unsafe.Add(ref rows, 2 * Pitch + k)), All(Unsafe.Add(ref rows, 3 * Pitch + k)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void PutBackward(Wide4 u, Vector<double> time, ref double last)
    {
        StoreBackward(u.A, ref last);
        StoreBackward(u.B, ref Unsafe.Add(ref last, SamplePitch));
        StoreBackward(u.C, ref Unsafe.Add(ref last, 2 * SamplePitch));
        StoreBackward(u.D, ref Unsafe.Add(ref last, 3 * SamplePitch));
        StoreBackward(time, ref Unsafe.Add(ref last, 4 * SamplePitch));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(Wide4 u, Vector<double> time, ref double rows, nuint at)
    {
        u.A.StoreUnsafe(ref rows, at);
        u.B.StoreUnsafe(ref rows, SamplePitch + at);
        u.C.StoreUnsafe(ref rows, 2 * SamplePitch + at);
        u.D.StoreUnsafe(ref rows, 3 * SamplePitch + at);
        time.StoreUnsafe(ref rows, 4 * SamplePitch + at);
    }
}
