using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Forces;

/// <summary>The one gravity kernel: the pull of every term but the central one and J2-J6, for a point in each lane.</summary>
/// <remarks>
/// Each Cartesian component of the gradient of a solid harmonic of degree n is a solid harmonic of degree n + 1 (Cunningham,
/// 1970), so the acceleration is three series whose coefficients are worked out at start-up. With q = R / r^2, a solid harmonic
/// is (R/r) (q x + i q y)^m V_nm, where V is a polynomial that, suitably scaled, obeys
/// <code>V_mm = 1      V_{n+1,m} = Step_nm (q z) V_nm - (q R) V_{n-1,m}</code>
/// The powers are summed by Horner's rule over m. Nothing divides by the cosine of the latitude, so the poles are ordinary
/// points. A term costs nine vector operations.
/// </remarks>
internal sealed class HarmonicSeries
{
    /// <summary>V reaches 10^(0.21 n) at the poles, which a float holds up to here with room for the sums.</summary>
    public const int MostSingleDegree = 140;

    public const int OperationsPerTerm = 9;

    private readonly Term<double>[] doubles;
    private readonly Term<float>[] singles;
    private double radius, surfaceGravity;
    private int top;

    public HarmonicSeries(int maxDegree)
    {
        doubles = new Term<double>[EntriesTo(maxDegree)];
        singles = new Term<float>[doubles.Length];
    }

    public long Bytes => (long)doubles.Length * (Unsafe.SizeOf<Term<double>>() + Unsafe.SizeOf<Term<float>>());

    public Memory<byte>[] Tables => [doubles.AsMemory().AsBytes(), singles.AsMemory().AsBytes()];

    /// <summary>The bytes of the tables that a field of this degree uses.</summary>
    public static long BytesAt(int degree) =>
        (long)EntriesTo(degree) * (Unsafe.SizeOf<Term<double>>() + Unsafe.SizeOf<Term<float>>());

    public uint ChecksumOfConstants(uint before) => Crc32C.OfNumbers([radius, surfaceGravity, top], before);

    public uint ChecksumOfTables(int degree, uint before)
    {
        int terms = Math.Clamp(EntriesTo(degree), 0, doubles.Length);
        return Crc32C.Of(singles.AsSpan(0, terms).AsBytes(), Crc32C.Of(doubles.AsSpan(0, terms).AsBytes(), before));
    }

    /// <summary>The terms that one point sums up to a degree.</summary>
    public static int TermsTo(int degree) => degree < 1 ? 0 : (degree + 2) * (degree + 3) / 2;

    /// <summary>Lays the coefficients out in the order in which they are read.</summary>
    public void Load(GravityField field)
    {
        (radius, top) = (field.Radius, field.Degree + 1);
        surfaceGravity = field.Degree < 1 ? 0 : field.Mu / (radius * radius);
        if (field.Degree < 1) return;

        (doubles[TermsTo(field.Degree)], singles[TermsTo(field.Degree)]) = (default, default);
        double sectoral = 1;
        for (int m = 0, at = 0; m <= top; m++)
        {
            // The normalised harmonic is scale_n V_n, and the scales are chosen to make the second factor of the recurrence 1.
            sectoral *= Legendre.Sectoral(m);
            (double scale, double nextScale, double owed) = (sectoral, sectoral, 1);
            for (int n = m; n <= top; n++, at++)
            {
                Term<double> t = doubles[at] = Gradient(field, n - 1, m, scale, Legendre.Step(n + 1, m) * scale / nextScale);

                // Each step's rounding is made up for in the next. Near the poles they would otherwise add up.
                float step = (float)(t.Step * owed);
                owed *= t.Step / step;
                singles[at] = new(step, (float)t.Xc, (float)t.Xs, (float)t.Yc, (float)t.Ys, (float)t.Zc, (float)t.Zs);
                (scale, nextScale) = (nextScale, scale * Legendre.Step(n + 2, m) / Legendre.Step(n + 1, m));
            }
        }
    }

    /// <summary>Replaces body-fixed positions (km) with accelerations (km/s^2), summed up to <paramref name="degree"/>.</summary>
    /// <param name="points">Positions in, accelerations out.</param>
    /// <param name="degree">At most the field's.</param>
    /// <param name="single">Sum in floats: twice as fast, and good to 1e-7 of the terms' own size.</param>
    public void Accelerate(Span<Wide3<double>> points, int degree, bool single)
    {
        if (degree < 1) points.Clear();
        else if (single && degree <= MostSingleDegree) AccelerateInSingles(points, degree);
        else AccelerateInDoubles(points, degree);
    }

    // The recurrence reads one entry ahead, and makes no use of the last.
    private static int EntriesTo(int degree) => degree < 1 ? 0 : TermsTo(degree) + 1;

    private void AccelerateInDoubles(Span<Wide3<double>> points, int degree)
    {
        foreach (ref Wide3<double> point in points)
        {
            Invert(ref point, out Vector<double> rho);
            Sum<double>(doubles, degree, ref point, in rho);
            point = All(surfaceGravity) * Vector.SquareRoot(rho) * point;
        }
    }

    private void AccelerateInSingles(Span<Wide3<double>> points, int degree)
    {
        for (int i = 0; i < points.Length; i += 2)
        {
            int j = Math.Min(i + 1, points.Length - 1);
            Wide3<double> a = points[i], b = points[j];
            Invert(ref a, out Vector<double> rhoA);
            Invert(ref b, out Vector<double> rhoB);
            Wide3<float> both = new(Vector.Narrow(a.X, b.X), Vector.Narrow(a.Y, b.Y), Vector.Narrow(a.Z, b.Z));
            Sum<float>(singles, degree, ref both, Vector.Narrow(rhoA, rhoB));
            b = new(Vector.WidenUpper(both.X), Vector.WidenUpper(both.Y), Vector.WidenUpper(both.Z));
            a = new(Vector.WidenLower(both.X), Vector.WidenLower(both.Y), Vector.WidenLower(both.Z));
            points[j] = All(surfaceGravity) * Vector.SquareRoot(rhoB) * b;
            points[i] = All(surfaceGravity) * Vector.SquareRoot(rhoA) * a;
        }
    }

    // Reflects the point in the reference sphere, in units of its radius; rho = (R/r)^2.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Invert(ref Wide3<double> point, out Vector<double> rho)
    {
        Vector<double> q = All(radius) / point.Dot(point);
        point = q * point;
        rho = q * All(radius);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Sum<T>(ReadOnlySpan<Term<T>> table, int degree, ref Wide3<T> point, in Vector<T> rho)
        where T : unmanaged
    {
        int last = Math.Min(degree + 1, top);
        ref Term<T> first = ref MemoryMarshal.GetReference(table[..EntriesTo(top - 1)]);
        Vector<T> z = point.Z, minusRho = -rho, minusY = -point.Y;

        // The running sums over m stay in memory, which leaves the registers to the inner loop.
        Span<Vector<T>> sums = [default, default, default, default, default, default];
        nint at = last * (top + 1) - last * (last - 1) / 2, length = top + 1 - last;
        for (nint terms = 0; terms <= last; terms++, at -= ++length)
        {
            ref Term<T> term = ref Unsafe.Add(ref first, at);
            Vector<T> xc = new(term.Xc), xs = new(term.Xs), yc = new(term.Yc), ys = new(term.Ys);
            Vector<T> zc = new(term.Zc), zs = new(term.Zs);
            Vector<T> v = new Vector<T>(term.Step) * z, next = Fma(new Vector<T>(Unsafe.Add(ref term, 1).Step) * z, v, minusRho);
            nint left = terms;
            for (; left > 1; left -= 2)
            {
                // The recurrence runs two terms ahead of the sums, so that neither waits for the other.
                Vector<T> third = Fma(new Vector<T>(Unsafe.Add(ref term, 2).Step) * z, next, minusRho * v);
                Unsafe.Add(ref term, 1).AddTo(v, ref xc, ref xs, ref yc, ref ys, ref zc, ref zs);
                term = ref Unsafe.Add(ref term, 2);
                Vector<T> fourth = Fma(new Vector<T>(Unsafe.Add(ref term, 1).Step) * z, third, minusRho * next);
                term.AddTo(next, ref xc, ref xs, ref yc, ref ys, ref zc, ref zs);
                (v, next) = (third, fourth);
            }

            if (left == 1) Unsafe.Add(ref term, 1).AddTo(v, ref xc, ref xs, ref yc, ref ys, ref zc, ref zs);

            // Joined only now, so that one order need not wait for the last.
            Turn(ref sums[0], ref sums[1], in point, minusY, xc, xs);
            Turn(ref sums[2], ref sums[3], in point, minusY, yc, ys);
            Turn(ref sums[4], ref sums[5], in point, minusY, zc, zs);
        }

        point = new(sums[0], sums[2], sums[4]);
    }

    // One step of Horner's rule: a + i b becomes (a + i b)(x - i y) + c + i s.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Turn<T>(
        ref Vector<T> a, ref Vector<T> b, in Wide3<T> point, Vector<T> minusY, Vector<T> c, Vector<T> s) =>
        (a, b) = (Fma(a, point.X, Fma(b, point.Y, c)), Fma(b, point.X, Fma(a, minusY, s)));

    // The weights of the harmonic of degree n + 1 and order m. It appears in the gradients of three terms of degree n: along
    // z in that of order m, and across z in those of orders m - 1 and m + 1.
    private static Term<double> Gradient(GravityField field, int n, int m, double scale, double step)
    {
        if (n < 1) return new(step, 0, 0, 0, 0, 0, 0);

        double k = scale * Math.Sqrt((2.0 * n + 1) / (2 * n + 3));
        (double c, double s) = field.BeyondZonal(n, m);
        (double cLower, double sLower) = field.BeyondZonal(n, m - 1);
        (double cUpper, double sUpper) = field.BeyondZonal(n, m + 1);
        double same = k * Math.Sqrt((n + m + 1.0) * (n - m + 1));
        double lower = k * Math.Sqrt((n + m) * (n + m + 1.0) / (m == 1 ? 2 : 4));
        double upper = k * Math.Sqrt((n - m) * (n - m + 1.0) / (m == 0 ? 2 : 4));
        return new(
            step,
            upper * cUpper - lower * cLower,
            upper * sUpper - lower * sLower,
            upper * sUpper + lower * sLower,
            -upper * cUpper - lower * cLower,
            -same * c,
            -same * s);
    }

    /// <summary>One step of the recurrence, and the weights of the cosine and sine harmonics in each component.</summary>
    private readonly struct Term<T>(T step, T xc, T xs, T yc, T ys, T zc, T zs)
        where T : unmanaged
    {
        public readonly T Step = step, Xc = xc, Xs = xs, Yc = yc, Ys = ys, Zc = zc, Zs = zs;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void AddTo(
            Vector<T> v, ref Vector<T> xc, ref Vector<T> xs, ref Vector<T> yc, ref Vector<T> ys, ref Vector<T> zc,
                ref Vector<T> zs)
        {
            xc = Fma(new(Xc), v, xc);
            xs = Fma(new(Xs), v, xs);
            yc = Fma(new(Yc), v, yc);
            ys = Fma(new(Ys), v, ys);
            zc = Fma(new(Zc), v, zc);
            zs = Fma(new(Zs), v, zs);
        }
    }
}
