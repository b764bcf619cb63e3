using System.Numerics;
using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Propagation;

/// <summary>Replaces the shade on a segment, which has edges, by a polynomial that acts alike on the segment's end.</summary>
/// <remarks>
/// The end is an integral of the force against smooth weights, so, as for the sampled field, the shade may be replaced by its
/// projection on Legendre's polynomials of low degree. The integrals run from edge to edge: exactly in the umbra, and by Gauss's
/// rule in the penumbra. The shade starts there as the power 3/2 of the time, which the substitution x = (3 y - y^3) / 2 makes
/// smooth at both ends.
/// </remarks>
internal static class ShadeProjection
{
    // The most of tau that one rule covers.
    private const double LongestPiece = 0.4;

    private static ReadOnlySpan<double> Points =>
    [
        -0.9602898564975363, -0.7966664774136267, -0.5255324099163290, -0.1834346424956498,
        0.1834346424956498, 0.5255324099163290, 0.7966664774136267, 0.9602898564975363,
    ];

    private static ReadOnlySpan<double> Weights =>
    [
        0.1012285362903763, 0.2223810344533745, 0.3137066458778873, 0.3626837833783620,
        0.3626837833783620, 0.3137066458778873, 0.2223810344533745, 0.1012285362903763,
    ];

    /// <summary>Writes the projection at the nodes, and returns the share of tau that lies in the penumbra.</summary>
    /// <param name="shadow">The segment's.</param>
    /// <param name="edges">As it found them.</param>
    /// <param name="grid">The segment's nodes.</param>
    /// <param name="radius">The body's, in km.</param>
    /// <param name="rules">The fewest rules for each passage through the penumbra.</param>
    /// <param name="shade">A row, which gets the share of the sunlight that is lost.</param>
    public static double Project(
        scoped ref ShadowEdges shadow, scoped ReadOnlySpan<double> edges, SegmentGrid grid, double radius, int rules,
        scoped Span<double> shade)
    {
        // Row k of the moments holds eight partial sums of the integral of the shade times P(k), whatever the vectors' width.
        Span<double> moments = stackalloc double[grid.Degrees * Widest], shares = stackalloc double[2 * Widest];
        Span<double> steps = stackalloc double[2 * Widest], heights = stackalloc double[2 * Widest];
        for (int i = 0; i <= edges.Length; i++) shares[i] = (Bound(edges, i) + Bound(edges, i + 1)) / 2;
        for (int i = 0; i <= edges.Length; i += Count) Sunlight.Region(shadow.At(new(shares[i..])), radius).CopyTo(shares[i..]);

        double partial = 0;
        int count = 0;
        for (int i = 0; i <= edges.Length; i++)
        {
            (double from, double to) = (Bound(edges, i), Bound(edges, i + 1));
            if (shares[i] == 0 && count < steps.Length)
            {
                (steps[count], heights[count++]) = (from, -1);
                (steps[count], heights[count++]) = (to, 1);
            }
            else if (shares[i] != 1)
            {
                partial += (to - from) / 2;
                AddPenumbra(
                    ref shadow, radius, from, to, Math.Max(rules, (int)Math.Ceiling((to - from) / LongestPiece)), moments);
            }
        }

        for (int i = 0; i < count; i += Count) AddSteps(new(steps[i..]), new(heights[i..]), moments[(i % Widest)..]);

        Span<double> coefficients = stackalloc double[Column.Pitch];
        for (int k = 0; k < grid.Degrees; k++)
        {
            ReadOnlySpan<double> m = moments.Slice(k * Widest, Widest);
            coefficients[k] = (k + 0.5) * (m[0] + m[1] + (m[2] + m[3]) + (m[4] + m[5] + (m[6] + m[7])));
        }

        grid.SumLegendre(coefficients, grid.Degrees, shade);
        return partial;
    }

    private static double Bound(ReadOnlySpan<double> edges, int i) => i == 0 ? -1 : i > edges.Length ? 1 : edges[i - 1];

    private static void AddPenumbra(
        scoped ref ShadowEdges shadow, double radius, double from, double to, int rules, scoped Span<double> moments)
    {
        for (int i = 0; i < rules * Widest; i += Count)
        {
            (int rule, int first) = Math.DivRem(i, Widest);
            Vector<double> y = (new Vector<double>(Points[first..]) + All(2 * rule + 1 - rules)) / rules;
            Vector<double> tau = Fma(All((to - from) / 4), y * (All(3) - y * y), All((from + to) / 2));
            Vector<double> weight =
                0.75 * (to - from) / rules * (Vector<double>.One - y * y) * new Vector<double>(Weights[first..]);
            Vector<double> before = default, value = weight * (Vector<double>.One - Sunlight.PartShare(shadow.At(tau), radius));
            for (int k = 0, at = first; at < moments.Length; k++, at += Widest)
            {
                (new Vector<double>(moments[at..]) + value).CopyTo(moments[at..]);
                (before, value) = (value, Next(k, tau, value, before));
            }
        }
    }

    // The integral of P(k) is (P(k + 1) - P(k - 1)) / (2 k + 1).
    private static void AddSteps(Vector<double> tau, Vector<double> height, Span<double> moments)
    {
        Vector<double> before = default, value = height;
        for (int k = 0, at = 0; at < moments.Length; k++, at += Widest)
        {
            Vector<double> next = Next(k, tau, value, before);
            Fma(next - before, All(1.0 / (2 * k + 1)), new(moments[at..])).CopyTo(moments[at..]);
            (before, value) = (value, next);
        }
    }

    // Bonnet's recurrence, from P(k) and P(k - 1).
    private static Vector<double> Next(int k, Vector<double> x, Vector<double> value, Vector<double> before)
    {
        double ratio = k / (k + 1.0);
        return Fma((1 + ratio) * x, value, -ratio * before);
    }
}
