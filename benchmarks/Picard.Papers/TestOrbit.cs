using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Papers;

/// <summary>An Earth orbit that the papers test on. Lengths are in km and angles in rad.</summary>
internal sealed record TestOrbit(
    string Name, double Axis, double Eccentricity, double Inclination = 0, double Node = 0, double Argument = 0,
    double MeanAnomaly = 0)
{
    public const double Mu = 398600.4415;

    /// <summary>
    /// Probe, Macomber, Kim, Woollands and Junkins (2014): low or geosynchronous perigee, and three eccentricities.
    /// </summary>
    public static readonly TestOrbit[] Six =
    [
        new("LC", 6708.7, 0.0027, 1.1866, 1.6057, 4.8022, 1.5735),
        new("LME", 8492.0, 0.21, 1.1866, 1.6057, 0.077, 0.0154),
        new("LHE", 21_641, 0.69, 1.1866, 1.6057, 0.0859, 0.0066),
        new("GC", 42_164, 0),
        new("GME", 53_372, 0.21),
        new("GHE", 136_010, 0.69),
    ];

    /// <summary>
    /// Woollands, Bani Younes and Junkins (2015), who give the size and shape. The 30 degrees of inclination are ours.
    /// </summary>
    public static readonly TestOrbit[] Four =
    [
        new("LEO", 8000, 0.125, Math.PI / 6),
        new("MEO", 10_963, 0.4, Math.PI / 6),
        new("GTO", 26_352, 0.6, Math.PI / 6),
        new("HEO", 26_554, 0.72, Math.PI / 6),
    ];

    public static readonly TestOrbit Molniya = new("Molniya", 26_554, 0.72, 1.1071, 0, 1.5 * Math.PI);

    public double Period => Math.Tau * Math.Sqrt(Axis * Axis * Axis / Mu);

    public State Start
    {
        get
        {
            Elements perigee = new(Axis * (1 - Eccentricity * Eccentricity), Eccentricity, Inclination, Node, Argument, 0);
            Require(perigee.ToState(Mu, out State state));
            Require(Kepler.Propagate(Mu, state, MeanAnomaly / Math.Tau * Period, out State start));
            return start;
        }
    }

    /// <summary>Stops a study at a call that should not have failed.</summary>
    public static void Require(Status status)
    {
        if (status != Status.Ok) throw new InvalidOperationException($"The library said {status}.");
    }

    /// <summary>The largest relative change of the Jacobi integral, at 37 times in each period.</summary>
    public double JacobiDrift(IPropagator propagator, in ForceModel forces, int periods, Workspace workspace)
    {
        double[] times = [.. Enumerable.Range(0, 37 * periods + 1).Select(i => i * Period / 37)];
        var states = new State[times.Length];
        Require(propagator.Sample(Start, 0, times, forces, workspace, states, out _));
        Require(Invariants.JacobiDrift(forces, times, states, out double drift));
        return drift;
    }
}
