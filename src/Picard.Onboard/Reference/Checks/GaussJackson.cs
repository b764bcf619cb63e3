using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>The evaluations of the forces in a <see cref="GaussJackson"/> flight.</summary>
/// <param name="Starting">Those that the first nine points took.</param>
/// <param name="Total">All of them.</param>
internal readonly record struct EvaluationCount(long Starting, long Total);

/// <summary>
/// The Gauss-Jackson method of the eighth order, with summed Adams for the velocity: the peer against which the papers count
/// their evaluations of the forces. Its step is fixed, so it knows nothing of its error, nor of the surface.
/// </summary>
/// <remarks>
/// With a the accelerations at steps of h, the sums are s[n+1] = s[n] + (a[n] + a[n+1]) / 2 and S[n+1] = S[n] + s[n] + a[n] / 2.
/// With D = h d/dt, Euler-Maclaurin's series give v / h = s + (1/D - coth(D/2) / 2) a and
/// r / h^2 = S + (1/D^2 - 1 / (4 sinh^2(D/2))) a. The weights are these operators on the polynomial through nine points.
/// </remarks>
internal sealed class GaussJackson
{
    private const int Points = 9, Middle = 4, MostStartingPasses = 30;

    // A change of the first positions by this share is rounding.
    private const double Settled = 2e-15;

    // Row j holds the weights at point j. The last row is for the point one step beyond the nine.
    private readonly double[] forPosition = new double[(Points + 1) * Points], forVelocity = new double[(Points + 1) * Points];

    /// <summary>Computes the weights.</summary>
    public GaussJackson()
    {
        for (int at = 0; at <= Points; at++)
        {
            for (int k = 0; k < Points; k++)
            {
                double[] d = DerivativesOfBasis(k, at);
                forPosition[at * Points + k] = d[0] / 12 - d[2] / 240 + d[4] / 6048 - d[6] / 172_800 + d[8] / 5_322_240;

                // The predictor's first sum lacks half the new acceleration, so it extrapolates that too.
                forVelocity[at * Points + k] =
                    (at == Points ? d[0] / 2 : 0) - d[1] / 12 + d[3] / 720 - d[5] / 30_240 + d[7] / 1_209_600;
            }
        }
    }

    /// <summary>Flies for <paramref name="duration"/> s. The start evaluates the forces up to four steps before it too.</summary>
    /// <param name="start">In the inertial frame.</param>
    /// <param name="startTime">On the force model's clock, in s.</param>
    /// <param name="duration">Of either sign, and not zero.</param>
    /// <param name="steps">At least 4.</param>
    /// <param name="evaluatesTwice">Whether each step evaluates the forces after its corrector as well as before.</param>
    /// <param name="forces">Any forces.</param>
    /// <param name="end">Where the flight ends.</param>
    /// <param name="count">What it took.</param>
    public Status Fly(
        in State start, double startTime, double duration, int steps, bool evaluatesTwice, in ForceModel forces, out State end,
        out EvaluationCount count)
    {
        (end, count) = (start, default);
        double h = duration / steps;
        if (steps < Middle || h == 0 || !double.IsFinite(startTime + h) || !forces.IsValid || !start.IsFinite)
            return Status.BadInput;

        Span<Vec3> a = stackalloc Vec3[Points];
        Status status = Start(start, startTime, h, forces, a, out Vec3 sum, out Vec3 secondSum, out int starting);
        count = new(starting, starting + (long)(steps - Middle) * (evaluatesTwice ? 2 : 1));
        if (status != Status.Ok) return status;

        for (int step = Middle; step < steps; step++)
        {
            double time = startTime + (step + 1) * h;
            Vec3 halfway = sum + 0.5 * a[^1];
            secondSum += halfway;
            State predicted = StateAt(Points, a, halfway, secondSum, h);
            a[1..].CopyTo(a);
            a[^1] = forces.Acceleration(time, predicted);
            if (evaluatesTwice) a[^1] = forces.Acceleration(time, StateAt(Points - 1, a, halfway + 0.5 * a[^1], secondSum, h));
            sum = halfway + 0.5 * a[^1];
        }

        end = StateAt(Points - 1, a, sum, secondSum, h);
        return end.IsFinite ? Status.Ok : Status.Diverged;
    }

    // The nine points about the start are taken from the conic, and corrected until they stand still. The sums are the last's.
    private Status Start(
        in State start, double startTime, double h, in ForceModel forces, scoped Span<Vec3> a, out Vec3 sum, out Vec3 secondSum,
        out int evaluations)
    {
        (sum, secondSum, evaluations) = (default, default, 1);
        Span<State> states = stackalloc State[Points];
        Span<Vec3> sums = stackalloc Vec3[Points], secondSums = stackalloc Vec3[Points];
        for (int k = 0; k < Points; k++)
        {
            Status status = Kepler.Propagate(forces.Gravity.Mu, start, (k - Middle) * h, out states[k]);
            if (status != Status.Ok) return status;
        }

        a[Middle] = forces.Acceleration(startTime, start);
        for (int pass = 0; pass < MostStartingPasses; pass++)
        {
            for (int k = 0; k < Points; k++)
            {
                if (k != Middle) a[k] = forces.Acceleration(startTime + (k - Middle) * h, states[k]);
            }

            evaluations += Points - 1;
            sums[Middle] = start.Velocity / h - Weigh(forVelocity, Middle, a);
            secondSums[Middle] = start.Position / (h * h) - Weigh(forPosition, Middle, a);
            for (int up = Middle + 1, down = Middle - 1; up < Points; up++, down--)
            {
                sums[up] = sums[up - 1] + 0.5 * (a[up - 1] + a[up]);
                secondSums[up] = secondSums[up - 1] + sums[up - 1] + 0.5 * a[up - 1];
                sums[down] = sums[down + 1] - 0.5 * (a[down + 1] + a[down]);
                secondSums[down] = secondSums[down + 1] - sums[down + 1] + 0.5 * a[down + 1];
            }

            double moved = 0;
            for (int k = 0; k < Points; k++)
            {
                State corrected = StateAt(k, a, sums[k], secondSums[k], h);
                moved = Math.Max(moved, (corrected.Position - states[k].Position).Length / corrected.Position.Length);
                states[k] = corrected;
            }

            (sum, secondSum) = (sums[^1], secondSums[^1]);
            if (moved <= Settled) return Status.Ok;
        }

        return Status.NotConverged;
    }

    private State StateAt(int point, scoped ReadOnlySpan<Vec3> a, Vec3 sum, Vec3 secondSum, double h) =>
        new(h * h * (secondSum + Weigh(forPosition, point, a)), h * (sum + Weigh(forVelocity, point, a)));

    private static Vec3 Weigh(double[] weights, int point, scoped ReadOnlySpan<Vec3> a)
    {
        Vec3 total = Vec3.Zero;
        for (int k = 0; k < Points; k++) total += weights[point * Points + k] * a[k];
        return total;
    }

    // At a point, the derivatives of the polynomial that is 1 at point k and 0 at the other eight. All before the division is
    // exact, in whole numbers.
    private static double[] DerivativesOfBasis(int k, int at)
    {
        double[] d = new double[Points];
        (d[0], double divisor) = (1, 1);
        for (int other = 0; other < Points; other++)
        {
            if (other == k) continue;

            // Leibniz's rule for the product with (x - other).
            for (int n = Points - 1; n >= 0; n--) d[n] = (at - other) * d[n] + (n > 0 ? n * d[n - 1] : 0);
            divisor *= k - other;
        }

        for (int n = 0; n < Points; n++) d[n] /= divisor;
        return d;
    }
}
