using CommunityToolkit.HighPerformance;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Chebyshev;

/// <summary>Where on [-1, 1] to sample a wavy function, and the samples' projection on Legendre's polynomials.</summary>
/// <remarks>
/// Gauss's points crowd at the ends, where a wave does not need them. The map x -> asin(a x) / asin(a) of Kosloff and Tal-Ezer
/// (1993) evens them out, and M of them then integrate cos(k x) up to k = 2.3 M or so. The points come in opposite pairs, so the
/// even degrees need only the sums of the pairs, and the odd degrees their differences.
/// </remarks>
internal sealed class SampleRule
{
    /// <summary>The points of the largest rule, and the difference from one rule to the next: a vector of floats.</summary>
    public const int MostPoints = 48, Step = 8;

    /// <summary>The most polynomials that a projection keeps.</summary>
    public const int MostDegrees = 24;

    // The map's singularity costs exp(-this) of a constant's integral. That is 2e-12, below what any arc asks of the field.
    private const double MapLoss = 27;

    // The first guess of a root has three digits, and Newton's method doubles them.
    private const int NewtonSteps = 4;

    private readonly double[] points;
    private readonly float[] squaredErrors;
    private readonly AlignedMemory projection;

    /// <param name="count">A multiple of <see cref="Step"/>.</param>
    public SampleRule(int count)
    {
        (Count, points, squaredErrors) = (count, new double[count], new float[(int)Reach(count) + 1]);
        projection = new(count / 2 * Degrees);
        Span<double> weights = stackalloc double[count / 2];
        double growth = Elementary.Exp(MapLoss / (2 * count)), a = 2 / (growth + 1 / growth);
        for (int j = 0; j < count / 2; j++)
        {
            (double x, double weight) = GaussPoint(count, j);
            points[j] = Asin(a * x) / Asin(a);
            points[count - 1 - j] = -points[j];
            weights[j] = weight * a / (Math.Sqrt(1 - a * x * a * x) * Asin(a));
            for (int k = 0; k < Degrees; k++)
                projection.Span[j * Degrees + k] = (k + 0.5) * weights[j] * LegendrePolynomial.At(k, points[j]).Value;
        }

        MeasureErrors(weights);
    }

    public int Count { get; }

    /// <summary>The projection keeps the polynomials below this degree.</summary>
    public int Degrees => Math.Min(Count, MostDegrees);

    /// <summary>The points, from near 1 down to near -1.</summary>
    public ReadOnlySpan<double> Points => points;

    /// <summary>
    /// Entry k is the square of the largest error in the mean of a unit wave cos(w x + phase), for any w up to k + 1.
    /// </summary>
    public ReadOnlySpan<float> SquaredErrors => squaredErrors;

    public long Bytes => (points.Length + projection.Span.Length) * sizeof(double) + squaredErrors.Length * sizeof(float);

    /// <summary>The constant tables, for checksums. For start-up only.</summary>
    public Memory<byte>[] Tables =>
        [points.AsMemory().AsBytes(), squaredErrors.AsMemory().AsBytes(), projection.Memory.AsBytes()];

    /// <summary>The k from which a rule of so many points gets the mean of cos(k x) wrong by a thirtieth or more.</summary>
    public static double Reach(int count) => 2.8 * count - 10;

    public uint ChecksumOfConstants(uint before) => projection.ChecksumOfBounds(Crc32C.OfNumbers([Count], before));

    public uint ChecksumOfTables(uint before) =>
        Crc32C.OfNumbers(projection.Span, Crc32C.Of(squaredErrors.AsSpan().AsBytes(), Crc32C.OfNumbers(points, before)));

    /// <summary>
    /// Turns rows of sums of opposite samples into rows that are right at the even degrees, and rows of differences into rows
    /// that are right at the odd ones. The spans must not overlap.
    /// </summary>
    public void Project(ReadOnlySpan<double> pairs, Span<double> coefficients) => RowProduct.Apply(
        ReadOnlySpan2D<double>.DangerousCreate(in projection.Span[0], Count / 2, Degrees, 0), pairs, coefficients, Column.Pitch);

    private static (double Point, double Weight) GaussPoint(int count, int index)
    {
        double x = Elementary.Cos(Math.PI * (index + 0.75) / (count + 0.5)), slope = 0;
        for (int step = 0; step <= NewtonSteps; step++)
        {
            (double value, double below) = LegendrePolynomial.At(count, x);
            slope = count * (below - x * value) / (1 - x * x);
            x -= value / slope;
        }

        return (x, 2 / ((1 - x * x) * slope * slope));
    }

    private static double Asin(double x) => Elementary.Atan2(x, Math.Sqrt(1 - x * x));

    private void MeasureErrors(ReadOnlySpan<double> weights)
    {
        double worst = 0;
        for (int k = 1; k <= squaredErrors.Length; k++)
        {
            double error = -Elementary.Sin(k) / k;
            for (int j = 0; j < weights.Length; j++) error += weights[j] * Elementary.Cos(k * points[j]);
            worst = Math.Max(worst, error * error);
            squaredErrors[k - 1] = (float)worst;
        }
    }
}
