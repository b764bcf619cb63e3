namespace Picard.Onboard.Lambert;

/// <summary>Two bounds on the root of a monotonic function, which keep an iteration from leaving its domain.</summary>
internal record struct RootBracket(double Low, double High)
{
    // At a bound the flight time may be infinite, or its slope zero or infinite, so an iterate stops a tenth short of it.
    private const double ShareOfTheWay = 0.9;

    // Two units in the last place.
    private const double Rounding = 4.5e-16;

    private bool lowWasTried, highWasTried;

    public readonly bool Holds(double x) => x > Low && x < High;

    /// <summary>Whether doubles can tell the two apart no better than rounding.</summary>
    public static bool AreOne(double x, double y) => Math.Abs(x - y) <= Rounding * Math.Abs(x);

    /// <summary>The guess if it lies inside; or else a point near the closer bound, on the way from a point inside.</summary>
    public readonly double Admit(double guess, double inside) =>
        Holds(guess) ? guess : inside + ShareOfTheWay * ((guess <= Low ? Low : High) - inside);

    /// <summary>Makes an iterate one of the bounds, and gives the next iterate: the proposed one, brought back inside.</summary>
    public double Step(double iterate, bool rootIsAbove, double proposed)
    {
        if (rootIsAbove) (Low, lowWasTried) = (iterate, true);
        else (High, highWasTried) = (iterate, true);

        if (Holds(proposed) || AreOne(iterate, proposed)) return proposed;

        // Going back to an earlier iterate would start a cycle, so between two of them the interval is halved.
        double share = lowWasTried && highWasTried ? 0.5 : ShareOfTheWay;
        return iterate + share * ((rootIsAbove ? High : Low) - iterate);
    }
}

/// <summary>Where an iteration on a flight time ended.</summary>
/// <param name="Value">The unknown.</param>
/// <param name="Iterations">The evaluations of the flight time that it took.</param>
internal readonly record struct TimeRoot(double Value, int Iterations)
{
    /// <summary>The error of the flight time at which an iteration stops, as a share of it.</summary>
    public const double Tolerance = 1e-14;

    /// <summary>The share that is accepted where rounding stops the iteration first. More means that there is no root.</summary>
    public const double Stalled = 1e-6;

    /// <summary>The steps after which an iteration gives up.</summary>
    public const int MostIterations = 100;
}
