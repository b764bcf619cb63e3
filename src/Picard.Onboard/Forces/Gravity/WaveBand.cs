using System.Runtime.CompilerServices;

namespace Picard.Onboard.Forces;

/// <summary>The frequencies with which a field's harmonics vary along a piece of a conic, in fictitious time.</summary>
/// <remarks>
/// On a circle, degree n and the weights that it meets have frequencies up to (n + 2) Rate. On any other conic the harmonic has a
/// pole of order about 2n near periapsis, and so the spectrum of a negative binomial distribution: beyond that frequency lies a
/// tail of variance (n + 2) Chirp (2 Rate - Chirp) / 2, which Bernstein's inequality bounds.
/// </remarks>
/// <param name="Rate">The fastest that the angle under the path grows.</param>
/// <param name="Chirp">By how much that passes the eccentric anomaly's rate: 0 on a circle, and all of it on a parabola.</param>
internal readonly record struct WaveBand(double Rate, double Chirp)
{
    // The Legendre coefficients of cos(k x) are Bessel functions, whose squares fall by e or more for each degree past k.
    private const double LegendreScale = 1;

    // The scale of the tail's exponential part, which vanishes on a circle.
    private double Scale => Math.Min(Rate / 3, Math.Sqrt(Rate * Chirp));

    /// <summary>The frequency past which a degree's tail is down by exp(-<paramref name="logs"/>).</summary>
    public double Highest(int degree, double logs) =>
        (degree + 2) * Rate + Math.Sqrt((degree + 2) * Chirp * (2 * Rate - Chirp) * logs) + Scale * logs;

    /// <summary>The squared error of a rule in the mean of each degree's unit wave.</summary>
    /// <param name="squaredErrors">The rule's, for each whole frequency.</param>
    /// <param name="reach">The frequency from which the rule fails.</param>
    public RuleErrors Under(ReadOnlySpan<float> squaredErrors, double reach) =>
        new(squaredErrors, reach, Rate, Chirp * (2 * Rate - Chirp) / 2, Scale);

    /// <summary>The share of each degree's power that Legendre's polynomials below some degree leave out.</summary>
    public RuleErrors Beyond(int degrees) => new(default, degrees, Rate, Chirp * (2 * Rate - Chirp) / 2, Scale + LegendreScale);

    /// <inheritdoc cref="Under"/>
    internal readonly ref struct RuleErrors(
        ReadOnlySpan<float> squaredErrors, double reach, double rate, double variance, double scale)
    {
        private readonly ReadOnlySpan<float> squaredErrors = squaredErrors;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double At(int degree)
        {
            double top = (degree + 2) * rate, gap = reach - top;
            if (!(gap > 0)) return 1;

            // The square of the tail is exp(-gap^2 / (variance + scale gap)), taken to the next power of two.
            double bits = 1.4427 * gap * gap / ((degree + 2) * variance + scale * gap);
            double tail =
                bits < 200 ? BitConverter.Int64BitsToDouble((1023 - double.ConvertToIntegerNative<long>(bits)) << 52) : 0;
            return squaredErrors.IsEmpty ? tail : tail + squaredErrors[double.ConvertToIntegerNative<int>(top)];
        }
    }
}
