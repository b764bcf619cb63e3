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

    // The c / s of two points that are one. It rounds off the corner that T then has at x = 0, far below what a double shows.
    private const double LeastChord = 1e-100;

    // Within these, and with the limits of the time equation, no product below leaves the range of a double.
    private const double Least = 1e-30, Most = 1e30, LeastGuide = 1e-200, MostGuide = 1e200;

    /// <summary>The time equation's unit is 1 / this, in s.</summary>
    public Vector<double> TimeScale;

    /// <summary>Where the positions, the normal and mu are usable.</summary>
    public Vector<long> Valid;

    /// <summary>Where the sense of the motion, or the plane of a half turn, is unknown.</summary>
    public Vector<long> Ambiguous;

    /// <summary>
    /// Where the two points are one and no normal gives a plane, so that only motion along their ray is determined.
    /// </summary>
    public Vector<long> OnlyRadial;

    // The sides, with c = 0 where the points are one; sqrt(r1 r2) sin(theta/2); and gamma = sqrt(mu s / 2).
    private Vector<double> r1, r2, c, sine, gamma;

    // Along the angular momentum, once divided by its signed size. Orient scales it to gamma sigma.
    private Wide3<double> normal;
    private Vector<double> normalSize;

    // With rho = (r1 - r2) / c: gamma (1 + rho) and gamma (1 - rho). And 1 / r^2 at each end.
    private Vector<double> plus, minus, overFrom, overTo;

    /// <summary>Does the least that gives the time equation, since the search for its root waits on it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Measure(double mu, in ConicProblems problems, out ConicTimeEquation equation)
    {
        Vector<double> from = SquareRoot(problems.From.Dot(problems.From)), to = SquareRoot(problems.To.Dot(problems.To));
        Wide3<double> gap = problems.From - problems.To;
        Vector<double> chord = SquareRoot(gap.Dot(gap)), dot = problems.From.Dot(problems.To);
        (r1, r2, c) = (from, to, chord);

        Wide3<double> h = ExactCross(problems.From, problems.To);
        Vector<double> area = SquareRoot(h.Dot(h)), lean = h.Dot(problems.Guide);
        normal = h;

        // sqrt(r1 r2) times the cosine and the sine of theta / 2. The larger has no cancellation, and their product is |h| / 2.
        Vector<double> product = from * to, s = (from + to + chord) * 0.5, overS = All(1) / s;
        Vector<double> twiceSquare = product + Abs(dot), larger = SquareRoot(twiceSquare * 0.5);
        Vector<double> smaller = area / twiceSquare * larger;
        Vector<long> longWay = Negative(lean + problems.Way);
        equation = new(Select(Negative(dot), smaller, larger) * NegateWhere(longWay, overS), chord * overS, problems.Revolutions);
        sine = Select(Negative(dot), larger, smaller);
        normalSize = NegateWhere(longWay, area);

        Vector<double> root = SquareRoot(s * (0.5 * mu));
        gamma = root;
        TimeScale = root * (overS * overS * 2);

        Vector<double> guideSize = SizeOf(problems.Guide);
        Vector<long> guided = Vector.Equals(problems.Way, Vector<double>.Zero);
        Valid = Between(All(Least), from, All(Most)) & Between(All(Least), to, All(Most))
            & Between(All(Least), All(mu), All(Most * Most))
            & (~guided | Between(All(LeastGuide), guideSize, All(MostGuide)));
        Ambiguous = guided & AtMost(Abs(lean), product * guideSize * Rounding);
        OnlyRadial = Vector<long>.Zero;
        if (Any(AtMost(area, product * InLine))) MendLines(in problems, ref equation);
    }

    /// <summary>
    /// Works out what <see cref="Velocities"/> needs besides the root. Call it once, after <see cref="Measure"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Orient(in ConicProblems problems)
    {
        // sigma = sqrt(1 - rho^2). A return to the same point is made an apsis.
        Vector<double> overC = All(1) / c, overProduct = All(1) / (r1 * r2);
        Vector<double> rho =
            Select(Positive(c), (problems.From - problems.To).Dot(problems.From + problems.To) / (r1 + r2) * overC, default);
        Vector<double> sigma = Select(Positive(c), (sine + sine) * overC, All(1));
        Vector<double> more = All(1) + Abs(rho), less = sigma * sigma / more;
        plus = gamma * Select(Negative(rho), less, more);
        minus = gamma * Select(Negative(rho), more, less);
        normal = gamma * sigma / normalSize * normal;
        overFrom = r2 * overProduct * (r2 * overProduct);
        overTo = r1 * overProduct * (r1 * overProduct);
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
    private readonly Wide3<double> Velocity(
        in Wide3<double> r, Vector<double> overSquare, Vector<double> rDotV, Vector<double> zeta)
    {
        Wide3<double> u = overSquare * r, h = normal;
        return new(
            Fma(zeta, Fma(h.Y, u.Z, -h.Z * u.Y), rDotV * u.X),
            Fma(zeta, Fma(h.Z, u.X, -h.X * u.Z), rDotV * u.Y),
            Fma(zeta, Fma(h.X, u.Y, -h.Y * u.X), rDotV * u.Z));
    }

    // The guide gives the plane of a half turn, and of a return to the same point. Two points on one ray need no plane, and sweep
    // 0 degrees unless the long way is asked for.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void MendLines(in ConicProblems problems, ref ConicTimeEquation equation)
    {
        Wide3<double> from = problems.From;
        Vector<double> area = Abs(normalSize);
        Vector<long> inLine = AtMost(area, r1 * r2 * InLine), opposite = inLine & Negative(from.Dot(problems.To));
        Vector<long> samePoint = inLine & AtMost(equation.Chord, All(Rounding)), longWay = Negative(problems.Way);

        // At right angles to the line, and as near the guide as that allows.
        Wide3<double> given = ExactCross(from, ExactCross(All(1) / SizeOf(problems.Guide) * problems.Guide, from));
        Vector<double> length = SquareRoot(given.Dot(given));
        Vector<long> hasPlane = Below(r1 * r1 * InLine, length), takesPlane = (opposite | samePoint) & hasPlane;

        Ambiguous = Vector.ConditionalSelect(inLine, opposite & ~hasPlane, Ambiguous);
        OnlyRadial = samePoint & ~hasPlane;
        normal = Choose(takesPlane, given, Choose(OnlyRadial, default, normal));
        normalSize =
            Select(takesPlane, length, Select(inLine, NegateWhere(longWay, Select(Positive(area), area, All(1))), normalSize));
        c = Select(samePoint, Vector<double>.Zero, c);

        Vector<double> lambda = NegateWhere(longWay, Select(samePoint, All(1), Abs(equation.Lambda)));
        equation = new(Select(inLine, lambda, equation.Lambda), Select(samePoint, All(LeastChord), equation.Chord),
            problems.Revolutions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> SizeOf(in Wide3<double> a) => Abs(a.X) + Abs(a.Y) + Abs(a.Z);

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
