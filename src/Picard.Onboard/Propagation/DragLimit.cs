using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>Drag that a segment's nodes must resolve, down to an acceleration in km/s^2.</summary>
internal readonly record struct ResolvedDrag(DragProfile Profile, double Negligible)
{
    /// <summary>Null if the model has no drag.</summary>
    public static ResolvedDrag? Of(in ForceModel forces, double negligible) =>
        !forces.IsGravityAlone && new DragProfile(in forces) is { IsNone: false } profile ? new(profile, negligible) : null;
}

/// <summary>How long a segment may be in the air. The planner shows it each step of its walk.</summary>
/// <remarks>
/// With H the scale height, drag varies along the fictitious time s as exp(-r(s) / H). About a periapsis that is a Gaussian,
/// whose spectrum has fallen by exp(-L) at the frequency sqrt(2 L r'' / H). On a flank it is an exponential of rate r' / H, which
/// N nodes resolve to exp(-L) over a length of N^2 H / (L r').
/// </remarks>
internal struct DragLimit(ResolvedDrag drag, double mu, double refinement, in KsState start)
{
    // In km. Over an oblate body the height swings by this much twice a turn, whatever the radius does.
    private const double Bulge = 10;

    // Even where the height hardly changes, each wave a radian takes the density's spectrum down by about this many logs.
    private const double LogsPerWave = 3;

    // The highest frequency, in tau, as a share of the nodes. It is less than 1 since real air's scale height is not constant.
    private const double Reach = 0.6;

    // The most of the gradient times the duration squared, which sets how fast the passes contract.
    private const double MostFeedback = 0.1;

    // In rad. Air that asks for less is a re-entry, or lies on the way of an iterate that has strayed.
    private const double ShortestArc = 0.08;

    // The limit is worked out again when the radius has fallen by this many km.
    private const double LowerAgain = 4;

    // r'' at the periapsis is mu e.
    private readonly double bend = BendAtPeriapsis(mu, in start);
    private double radius = double.PositiveInfinity, length = double.PositiveInfinity;

    /// <summary>The limit so far.</summary>
    public readonly double Length => length;

    /// <summary>
    /// The most fictitious time for so many nodes, if the segment comes down to a radius, at a speed and an r'.
    /// </summary>
    public double LengthDownTo(double r, double speed, double slope, int nodes)
    {
        if (!(r < radius)) return length;

        radius = r - LowerAgain;
        (double pull, double height) = drag.Profile.At(radius, speed);
        if (!(pull > drag.Negligible)) return length;

        double logs = 1 + Elementary.Log(pull / drag.Negligible), usable = Reach * nodes / refinement;
        double frequency = Math.Sqrt(2 * logs * (bend + 4 * Bulge * speed * speed) / height) + speed * logs / LogsPerWave;
        double onFlank = usable * usable * height / (logs * Math.Abs(slope));
        double contracting = Math.Sqrt(MostFeedback * height / pull) / (r * refinement);
        double wanted = Math.Min(Math.Min(2 * usable / frequency, onFlank), contracting);
        return length = Math.Min(length, Math.Max(wanted, ShortestArc / (speed * refinement)));
    }

    // On a conic r'' = mu - 2 h r, and (r'')^2 + 2 h (r')^2 = (mu e)^2.
    private static double BendAtPeriapsis(double mu, in KsState start)
    {
        double h2 = 2 * start.Binding, bend = mu - h2 * start.Radius;
        return Math.Sqrt(Math.Max(0, bend * bend + h2 * start.RadiusRate * start.RadiusRate));
    }
}
