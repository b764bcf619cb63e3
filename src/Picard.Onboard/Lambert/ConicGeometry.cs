using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static System.Numerics.Vector;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The triangle of a transfer in each lane: sides r1, r2 and c, half their sum s, and the angle theta swept. It turns the problem
/// into a <see cref="ConicTimeEquation"/>, and that equation's root into velocities.
/// </summary>
/// <remarks>Every quantity is formed so that it keeps its relative accuracy near 0, 180 and 360 degrees.</remarks>
internal struct ConicGeometry
{
    // Two positions, each rounded a few times, cannot show a plane at a smaller sine of the angle between them.
    private const double InLine = 1.0 / (1L << 46);

    // Four units in the last place.
    private const double Rounding = 1.0 / (1L << 50);

    // Within these, and with the limits of the time equation, no product below leaves the range of a double.
    private const double Least = 1e-30, Most = 1e30, LeastGuide = 1e-200, MostGuide = 1e200;

    /// <summary>The time equation's unit is 1 / this, in s.</summary>
    public Vector<double> TimeScale;

    /// <summary>Where the positions, the normal and mu are usable.</summary>
    public Vector<long> Valid;

    /// <summary>Where the sense of the motion, or the plane of a half turn, is unknown.</summary>
    public Vector<long> Ambiguous;

    /// <summary>Where the two points are one and no normal gives a plane, so that only motion along their ray is determined.</summary>
    public Vector<long> OnlyRadial;

    // With gamma = sqrt(mu s / 2) and rho = (r1 - r2) / c: gamma (1 + rho), gamma (1 - rho), and gamma sqrt(1 - rho^2) along the normal.
    private Vector<double> plus, minus;
    private Wide3<double> momentum;
    private Vector<double> overFrom, overTo;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Measure(double mu, in ConicProblems problems, out ConicTimeEquation equation)
    {
        Wide3<double> from = problems.From, to = problems.To, gap = from - to, h = ExactCross(from, to);
        Vector<double> dot = from.Dot(to), hSquared = h.Dot(h);
        Vector<double> r1 = SquareRoot(from.Dot(from)), r2 = SquareRoot(to.Dot(to)), c = SquareRoot(gap.Dot(gap));
        Vector<double> product = r1 * r2, sum = r1 + r2, s = (sum + c) * 0.5, overS = All(1) / s, area = SquareRoot(hSquared);

        // sqrt(r1 r2) times the cosine and the sine of theta / 2. The larger has no cancellation, and their product is |h| / 2.
        Vector<double> larger = SquareRoot((product + Abs(dot)) * 0.5), smaller = area * 0.5 / larger;
        Vector<long> obtuse = Negative(dot);
        Vector<double> cosine = Select(obtuse, smaller, larger), sine = Select(obtuse, larger, smaller);

        Vector<double> guideSize = Abs(problems.Guide.X) + Abs(problems.Guide.Y) + Abs(problems.Guide.Z), lean = h.Dot(problems.Guide);
        Vector<long> guided = Vector.Equals(problems.Way, Vector<double>.Zero), longWay = Negative(lean + problems.Way);
        Valid = Between(All(Least), r1, All(Most)) & Between(All(Least), r2, All(Most)) & Between(All(Least), All(mu), All(Most * Most))
            & (~guided | Between(All(LeastGuide), guideSize, All(MostGuide)));
        Ambiguous = guided & AtMost(Abs(lean), product * guideSize * Rounding);
        OnlyRadial = Vector<long>.Zero;

        Vector<double> gamma = SquareRoot(s * (0.5 * mu)), overC = All(1) / c;
        Vector<double> rho = gap.Dot(from + to) / sum * overC, sigma = (sine + sine) * overC, lambda = cosine * overS;
        Wide3<double> normal = NegateWhere(longWay, All(1) / area) * h;

        Vector<long> inLine = AtMost(area, product * InLine);
        if (Any(inLine))
        {
            // The guide gives the plane of a half turn, and of a return to the same point, which is then made an apsis.
            // Two points on one ray need no plane, and sweep 0 degrees unless the long way is asked for.
            Vector<long> samePoint = AtMost(c, s * Rounding), needsPlane = inLine & (obtuse | samePoint);
            Wide3<double> given = PlaneThrough(from, (All(1) / guideSize) * problems.Guide, out Vector<long> hasPlane);
            longWay = Vector.ConditionalSelect(inLine & guided, Vector<long>.Zero, longWay);
            Ambiguous = Vector.ConditionalSelect(inLine, obtuse & ~hasPlane, Ambiguous);
            OnlyRadial = samePoint & ~hasPlane;
            normal = Choose(needsPlane, given, Choose(Positive(area), NegateWhere(longWay, All(1) / area) * h, default));
            c = Select(samePoint, Vector<double>.Zero, c);
            lambda = Select(samePoint, All(1), lambda);
            rho = Select(samePoint, Vector<double>.Zero, rho);
            sigma = Select(samePoint, All(1), sigma);
        }

        TimeScale = (gamma + gamma) * (overS * overS);
        equation = new(NegateWhere(longWay, lambda), c * overS, problems.Revolutions);

        Vector<double> more = All(1) + Abs(rho), less = sigma * sigma / more;
        plus = gamma * Select(Negative(rho), less, more);
        minus = gamma * Select(Negative(rho), more, less);
        momentum = gamma * sigma * normal;
        Vector<double> overProduct = All(1) / product;
        overFrom = r2 * overProduct;
        overTo = r1 * overProduct;
    }

    /// <summary>The velocities at the root x of the time equation, from their radial and transverse parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly (Wide3<double> Departure, Wide3<double> Arrival) Velocities(
        in ConicProblems problems, in ConicTimeEquation equation, Vector<double> x)
    {
        Vector<double> y = equation.Y(x), lambdaY = equation.Lambda * y, zeta = equation.SumOrDifference(y, equation.Lambda * x);
        return (Velocity(problems.From, overFrom, Fma(lambdaY, minus, -x * plus), zeta),
            Velocity(problems.To, overTo, Fma(-lambdaY, plus, x * minus), zeta));
    }

    // v = ((r.v) r + h x r) / r^2
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly Wide3<double> Velocity(in Wide3<double> r, Vector<double> overR, Vector<double> rDotV, Vector<double> zeta)
    {
        Wide3<double> u = overR * overR * r, h = momentum;
        return new(
            Fma(zeta, Fma(h.Y, u.Z, -h.Z * u.Y), rDotV * u.X),
            Fma(zeta, Fma(h.Z, u.X, -h.X * u.Z), rDotV * u.Y),
            Fma(zeta, Fma(h.X, u.Y, -h.Y * u.X), rDotV * u.Z));
    }

    // The unit vector at right angles to r that is nearest the guide; zero where the guide lies along r or is missing.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Wide3<double> PlaneThrough(Wide3<double> r, Wide3<double> guide, out Vector<long> found)
    {
        Wide3<double> normal = ExactCross(r, ExactCross(guide, r));
        Vector<double> length = SquareRoot(normal.Dot(normal));
        found = Below(r.Dot(r) * InLine, length);
        return Choose(found, All(1) / length * normal, default);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3<double> Choose(Vector<long> mask, in Wide3<double> then, in Wide3<double> otherwise) =>
        new(Select(mask, then.X, otherwise.X), Select(mask, then.Y, otherwise.Y), Select(mask, then.Z, otherwise.Z));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Wide3<double> ExactCross(in Wide3<double> a, in Wide3<double> b) =>
        new(Determinant(a.Y, b.Z, a.Z, b.Y), Determinant(a.Z, b.X, a.X, b.Z), Determinant(a.X, b.Y, a.Y, b.X));

    // a b - c d to 1.5 units in the last place however much cancels, by Kahan's method.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Determinant(Vector<double> a, Vector<double> b, Vector<double> c, Vector<double> d)
    {
        Vector<double> rounded = c * d;
        return Fma(a, b, -rounded) - Fma(c, d, -rounded);
    }
}
