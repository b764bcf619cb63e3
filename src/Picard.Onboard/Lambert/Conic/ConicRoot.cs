using System.Numerics;
using System.Runtime.CompilerServices;
using static System.Numerics.Vector;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The search for the root of a <see cref="ConicTimeEquation"/> in each lane: steps of fourth order inside a shrinking bracket.
/// A lane that has settled is not touched again, so its bits do not depend on its neighbours.
/// </summary>
internal struct ConicRoot
{
    /// <summary>The cap on steps. Two is usual, and bisection alone would reach the last place within it.</summary>
    public const int MostSteps = 64;

    /// <summary>The range of T. Above it, x is within 1e-10 of its end and too coarse to step in.</summary>
    public const double LeastTime = 1e-30, MostTime = 1e15;

    // A fourth-order step this small, beside the scale on which T bends, leaves an error in the last place.
    private const double Settled = 1.0 / (1 << 13);

    // T itself is good to a few units in the last place, so a smaller residual than this tells nothing.
    private const double Noise = 1.0 / (1L << 49);

    // The derivatives are 0/0 on the parabola, but the step from a point this far from it is as good as any.
    private const double OffParabola = 1.0 / (1 << 15);

    public Vector<double> X;

    /// <summary>The lanes that are still being solved.</summary>
    public Vector<long> Active;

    /// <summary>The lanes whose time is too short for their revolutions.</summary>
    public Vector<long> TooShort;

    private Vector<double> time, low, high;

    /// <summary>
    /// Brackets and guesses the root for the time <paramref name="target"/>, in the <paramref name="wanted"/> lanes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Start(in ConicTimeEquation equation, in Vector<double> target, in Vector<double> side, in Vector<long> wanted)
    {
        time = target;
        X = ConicGuess.Direct(in equation, target);
        low = All(-1);

        // On a hyperbola x T stays under 2.
        high = All(1) + All(4) / target;
        Active = wanted;
        TooShort = Vector<long>.Zero;

        Vector<long> circling = wanted & Positive(equation.Turns);
        if (Any(circling)) StartOnBranch(in equation, side, circling);
    }

    /// <summary>Takes one of Householder's steps in each active lane.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Step(in ConicTimeEquation equation)
    {
        Vector<long> circling = Positive(equation.Turns);
        Vector<double> x = X, one = All(1);
        Vector<long> parabolic = Below(Abs(one - x), All(OffParabola)) & ~circling;
        if (Any(parabolic)) x = Select(parabolic, All(1 - OffParabola), x);

        ConicTimeEquation.Point at = equation.At(x);
        Vector<double> f = at.Time - time, slopeSquared = at.First * at.First, bend = f * at.Second;
        Vector<double> next =
            x - f * Fma(bend, All(-0.5), slopeSquared) / Fma(at.First, slopeSquared - bend, f * f * (1.0 / 6) * at.Third);

        // Newton's step must be small beside the distance to each singular point of T (x = -1, y = 0, and x = 1 with revolutions)
        // and to its minimum. With no revolution it need only not reach far past x = 1, where the derivatives are poorest.
        Vector<double> size = Abs(f), slope = Abs(at.First), reach = slope * Settled;
        Vector<long> settled = Below(size, reach * (one + x)) & Below(size * Abs(equation.Lambda), reach * at.Y)
            & Below(size, Abs(one - x) * Select(circling, reach, slope * 2.5)) & Below(Abs(bend), slopeSquared * (2 * Settled));

        Vector<long> moving = Active;
        Active &= ~settled;
        if (Any(Active))
        {
            Vector<long> lost = Active & AtMost(size, time * Noise), rootIsAbove = Negative(f) ^ Negative(at.First);
            Active &= ~lost;
            low = Select(rootIsAbove, x, low);
            high = Select(rootIsAbove, high, x);
            Vector<long> astray = Active & ~Between(low, next, high);
            if (Any(astray | lost)) next = Select(lost, x, Select(astray, (low + high) * 0.5, next));
        }

        X = Select(moving, next, X);
    }

    /// <summary>
    /// Where T is least and what it is there, in the <paramref name="wanted"/> lanes, which have whole revolutions.
    /// </summary>
    public static (Vector<double> X, Vector<double> Time) Fastest(in ConicTimeEquation equation, Vector<long> wanted)
    {
        // T' is -2 at x = 0 and has one root, which Halley's steps find.
        Vector<double> x = ConicGuess.Fastest(in equation), least = All(double.NaN), low = Vector<double>.Zero, high = All(1);
        for (int step = 0; step < MostSteps && Any(wanted); step++)
        {
            ConicTimeEquation.Point at = equation.At(x);
            Vector<double> move = at.First * at.Second / Fma(at.Second, at.Second, at.First * at.Third * -0.5), next = x - move;
            Vector<long> settled = Below(Abs(at.First), at.Second * x * (Settled / 32));
            low = Select(Negative(at.First), x, low);
            high = Select(Negative(at.First), high, x);
            x = Select(wanted, Select(settled | Between(low, next, high), next, (low + high) * 0.5), x);
            least = Select(wanted & settled, Fma(at.First * -0.5, move, at.Time), least);
            wanted &= ~settled;
        }

        return (x, least);
    }

    /// <summary>Where <paramref name="time"/> is under <paramref name="least"/> by more than rounding.</summary>
    public static Vector<long> FallsShort(Vector<double> time, Vector<double> least) => Below(time, least * (1 - Noise));

    // T(-x) > T(x) for x > 0, so the root below the minimum is the nearer to 0, and has the smaller semi-major axis.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void StartOnBranch(in ConicTimeEquation equation, Vector<double> side, Vector<long> circling)
    {
        (Vector<double> fastest, Vector<double> least) = Fastest(in equation, circling);
        Vector<long> onLeast = circling & AtMost(time, least * (1 + Noise));
        TooShort = circling & FallsShort(time, least);
        Active &= ~onLeast;
        X = Select(onLeast, fastest, Select(circling, ConicGuess.OnBranch(fastest, time / least, side), X));
        low = Select(circling & Positive(side), fastest, low);
        high = Select(circling, Select(Positive(side), All(1), fastest), high);
    }
}
