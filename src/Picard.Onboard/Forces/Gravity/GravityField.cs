using CommunityToolkit.HighPerformance;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Forces;

/// <summary>A body's spherical-harmonic gravity. It is built at start-up, and any number of threads may then share it.</summary>
public sealed class GravityField
{
    /// <summary>The highest degree that a field may have.</summary>
    public const int MaxDegree = 360;

    private readonly double[] cosines, sines;
    private readonly ZonalTerms[] zonal = new ZonalTerms[1];

    /// <summary>
    /// Builds a field from fully normalised coefficients, where that of degree n and order m is at n (n + 1) / 2 + m.
    /// </summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <param name="radius">The reference radius, in km. It also serves as the surface.</param>
    /// <param name="degree">The highest degree and order to use. The spans may hold more.</param>
    /// <param name="c">The cosine coefficients. That of degree 0 is taken as 1.</param>
    /// <param name="s">The sine coefficients. Those of order 0 have no effect.</param>
    /// <exception cref="ArgumentException">A value is not finite or is outside its range, or a span is too short.</exception>
    public GravityField(double mu, double radius, int degree, ReadOnlySpan<double> c, ReadOnlySpan<double> s)
        : this(degree)
    {
        if (Load(mu, radius, degree, c, s) != Status.Ok) throw new ArgumentException(Fault(mu, radius, degree, c, s));
    }

    private GravityField(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, MaxDegree);
        cosines = new double[CountTo(degree)];
        sines = new double[CountTo(degree)];
        Harmonics = new HarmonicSeries(degree);
        Spectrum = new DegreeSpectrum(degree);
    }

    /// <summary>The gravitational parameter, in km^3/s^2.</summary>
    public double Mu { get; private set; }

    /// <summary>The reference radius and the surface, in km; 0 for a point mass.</summary>
    public double Radius { get; private set; }

    /// <summary>The highest degree and order.</summary>
    public int Degree { get; private set; }

    /// <summary>The oblateness, unnormalised.</summary>
    public double J2 => -Math.Sqrt(5) * C(2, 0) + 0.0;

    /// <summary>The bytes that the field's tables hold.</summary>
    public long Bytes =>
        2L * cosines.Length * sizeof(double) + Spectrum.Bytes + Harmonics.Bytes + zonal.AsSpan().AsBytes().Length;

    /// <summary>The degree that memory was set aside for.</summary>
    internal int MostDegree => (int)Math.Sqrt(2 * cosines.Length) - 1;

    internal ref readonly ZonalTerms ZonalTerms => ref zonal[0];

    internal HarmonicSeries Harmonics { get; }

    internal DegreeSpectrum Spectrum { get; }

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    internal Memory<byte>[] Tables =>
        [.. Harmonics.Tables, zonal.AsMemory().AsBytes(), Spectrum.Table,
            cosines.AsMemory().AsBytes(), sines.AsMemory().AsBytes()];

    /// <summary>The bytes that <see cref="ChecksumOfTables"/> reads.</summary>
    internal long TableBytes => (2L * CountTo(Degree) + Degree + 1) * sizeof(double) + HarmonicSeries.BytesAt(Degree);

    /// <summary>The built-in field: EGM96 (NASA and NIMA), up to degree 36.</summary>
    /// <exception cref="ArgumentException">The degree is negative or above 36.</exception>
    public static GravityField Egm96(int degree = Egm96Coefficients.Degree)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, Egm96Coefficients.Degree);
        return new(Egm96Coefficients.Mu, Egm96Coefficients.Radius, degree, Egm96Coefficients.C, Egm96Coefficients.S);
    }

    /// <summary>A point mass with no surface.</summary>
    /// <param name="mu">The gravitational parameter, in km^3/s^2.</param>
    /// <exception cref="ArgumentException"><paramref name="mu"/> is not positive and finite.</exception>
    public static GravityField PointMass(double mu) => new(mu, 0, 0, [1], [0]);

    /// <summary>The same field up to a lower degree and order.</summary>
    /// <exception cref="ArgumentException">The degree is negative or above this field's.</exception>
    public GravityField Truncate(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, Degree);
        return new(Mu, Radius, degree, cosines, sines);
    }

    /// <summary>The terms of order 0 alone, up to a degree: 2 gives J2, and 6 gives J2 to J6.</summary>
    /// <exception cref="ArgumentException">The degree is negative or above this field's.</exception>
    public GravityField Zonal(int degree)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(degree, Degree);
        double[] c = new double[CountTo(degree)];
        for (int n = 2; n <= degree; n++) c[Index(n, 0)] = C(n, 0);
        return new(Mu, Radius, degree, c, new double[c.Length]);
    }

    /// <summary>The fully normalised cosine coefficient of degree n and order m; 0 if the field has none.</summary>
    public double C(int n, int m) => Holds(n, m) ? cosines[Index(n, m)] : 0;

    /// <summary>The fully normalised sine coefficient of degree n and order m; 0 if the field has none.</summary>
    public double S(int n, int m) => Holds(n, m) && m > 0 ? sines[Index(n, m)] : 0;

    /// <summary>The whole acceleration at a body-fixed position in km, in km/s^2. Not finite at the centre.</summary>
    public Vec3 Acceleration(Vec3 position)
    {
        Wide3<double> point = Wide3.All(position), zonalPull = ZonalTerms.Acceleration(point);
        Harmonics.Accelerate(new(ref point), Degree, single: false);
        double square = position.Dot(position);
        return (zonalPull + point).Lane(0) - Mu / (square * Math.Sqrt(square)) * position;
    }

    /// <summary>The potential at a body-fixed position in km, in km^2/s^2: mu / r for a point mass.</summary>
    public double Potential(Vec3 position)
    {
        double square = position.Dot(position), rho = Radius * Radius / square, sum = 0;
        Vec3 image = Radius / square * position;
        (double real, double imaginary) = (1, 0);
        for (int m = 0; m <= Degree; m++)
        {
            if (m > 0) (real, imaginary) = (real * image.X - imaginary * image.Y, real * image.Y + imaginary * image.X);
            (real, imaginary) = (Legendre.Sectoral(m) * real, Legendre.Sectoral(m) * imaginary);

            (double p, double carried) = (1, 0);
            for (int n = m; n <= Degree; n++)
            {
                if (n > 0) sum += p * (C(n, m) * real + S(n, m) * imaginary);
                double step = Legendre.Step(n + 1, m);
                (p, carried) = (step * (image.Z * p - carried), rho * p / step);
            }
        }

        double central = Mu / Math.Sqrt(square);
        return Math.FusedMultiplyAdd(central, sum, central);
    }

    /// <summary>
    /// Sets memory aside for a field that <see cref="Load"/> brings later. Until then its mu is 0, which every call refuses.
    /// </summary>
    internal static GravityField Reserve(int maxDegree) => new(maxDegree);

    /// <summary>Fills the tables in place. A refusal leaves them as they were.</summary>
    internal Status Load(double mu, double radius, int degree, ReadOnlySpan<double> c, ReadOnlySpan<double> s)
    {
        if (Fault(mu, radius, degree, c, s) is not null) return Status.BadInput;
        if (CountTo(degree) > cosines.Length) return Status.OverCapacity;

        (Mu, Radius, Degree) = (mu, radius, degree);
        c[..CountTo(degree)].CopyTo(cosines);
        s[..CountTo(degree)].CopyTo(sines);
        cosines[0] = 1;
        zonal[0] = new ZonalTerms(this);
        Harmonics.Load(this);
        Spectrum.Load(this);
        return Status.Ok;
    }

    /// <summary>Covers every number outside the tables, the kernels' own copies too.</summary>
    internal uint ChecksumOfConstants() => Crc32C.Of(
        zonal.AsSpan().AsBytes(),
        Spectrum.ChecksumOfConstants(Harmonics.ChecksumOfConstants(Crc32C.OfNumbers([Mu, Radius, Degree]))));

    /// <summary>Covers the part of each table that the loaded degree uses.</summary>
    internal uint ChecksumOfTables()
    {
        int count = Math.Clamp(CountTo(Degree), 0, cosines.Length);
        uint coefficients = Crc32C.OfNumbers(sines.AsSpan(0, count), Crc32C.OfNumbers(cosines.AsSpan(0, count)));
        return Harmonics.ChecksumOfTables(Degree, Spectrum.ChecksumOfTable(coefficients));
    }

    /// <summary>A pair of coefficients, or zeros where <see cref="ZonalTerms"/> holds the term.</summary>
    internal (double C, double S) BeyondZonal(int n, int m) =>
        m == 0 && n is >= 2 and <= Forces.ZonalTerms.Degree ? (0, 0) : (C(n, m), S(n, m));

    private static int Index(int n, int m) => n * (n + 1) / 2 + m;

    private static int CountTo(int degree) => Index(degree + 1, 0);

    private bool Holds(int n, int m) => m >= 0 && m <= n && n <= Degree;

    private static string? Fault(double mu, double radius, int degree, ReadOnlySpan<double> c, ReadOnlySpan<double> s)
    {
        if (!(mu > 0 && double.IsFinite(mu))) return "mu must be positive and finite.";
        if (degree is < 0 or > MaxDegree) return "The degree must be from 0 to 360.";
        if (!(double.IsFinite(radius) && (radius > 0 || (radius == 0 && degree == 0))))
            return "The radius must be positive and finite.";
        if (Math.Min(c.Length, s.Length) < CountTo(degree)) return "There are fewer coefficients than the degree needs.";
        for (int i = 1; i < CountTo(degree); i++)
        {
            if (!(Math.Abs(c[i]) <= 1 && Math.Abs(s[i]) <= 1)) return "A normalised coefficient must be from -1 to 1.";
        }

        return null;
    }
}
