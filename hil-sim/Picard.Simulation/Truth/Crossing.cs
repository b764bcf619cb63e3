namespace Picard.Simulation.Truth;

/// <summary>Finds when a smooth function of time changes sign, by the Illinois form of false position.</summary>
internal static class Crossing
{
    // In s: under a millimetre at orbital speed.
    private const double Resolution = 1e-8;

    private const int MostSteps = 60;

    /// <summary>The time of the zero between two times at which the function's values have opposite signs.</summary>
    public static double Find(double from, double atFrom, double to, double atTo, Func<double, double> function)
    {
        for (int step = 0; step < MostSteps && atTo != 0 && Math.Abs(to - from) > Resolution; step++)
        {
            double next = Math.Clamp(to - atTo * (to - from) / (atTo - atFrom), Math.Min(from, to), Math.Max(from, to));
            if (next == to || next == from) return next;

            double atNext = function(next);
            (from, atFrom) = (atNext < 0) == (atTo < 0) ? (from, atFrom / 2) : (to, atTo);
            (to, atTo) = (next, atNext);
        }

        return to;
    }
}
