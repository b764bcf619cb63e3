using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>How a round treats the forces besides the field, from their bounds along the conic that starts it.</summary>
/// <remarks>
/// Weak forces are treated like the sampled field: the zonal steps leave them out, and each later sweep evaluates them once.
/// Others are in every pass, and so in the Jacobian.
/// </remarks>
internal readonly struct OtherForcePlan
{
    // Times the flight time squared, a weak force's size is under the first of these, in km, and its gradient under the second.
    // That is about what the field beyond J2-J6 has in low orbit, for which the round's steps are counted.
    private const double WeakReach = 0.3, WeakFeedback = 3e-3;

    // The zonal steps resolve drag to this share of its peak, which their Jacobian's own error exceeds.
    private const double CoarseShare = 1e-4;

    // The shares of the tolerance for the shadow's quadrature, and for the drag that the nodes do not resolve.
    private const double ShadeShare = 0.1, DragShare = 0.2;

    // In km. A draft's shadow may leave the arc this far out, since the field changes little over it.
    private const double DraftReach = 2e-4;

    private readonly double flightTime;
    private readonly ForceStrength strength;

    /// <summary>For the conic that leaves with a velocity, and comes down to a radius in km.</summary>
    public OtherForcePlan(in ForceModel forces, in Transfer transfer, Vec3 velocity, double lowest)
    {
        double mu = forces.Gravity.Mu, overA = 2 / transfer.From.Length - velocity.Dot(velocity) / mu;
        (flightTime, lowest) = (transfer.FlightTime, Math.Max(lowest, forces.Gravity.Radius));
        double speed = Math.Sqrt(mu * (2 / lowest - overA)), ends = Math.Max(transfer.From.Length, transfer.To.Length);
        double highest = overA > 0 ? Math.Max(ends, Math.Min(2 / overA, ends + speed * flightTime / 2)) : ends;
        strength = ForceStrength.Of(in forces, lowest, highest, speed);
        double square = flightTime * flightTime;
        AreWeak = forces.Extra is null && strength.Size * square < WeakReach && strength.Gradient * square < WeakFeedback;
    }

    public bool AreWeak { get; }

    /// <summary>A bound on the gradient of weak forces, in 1/s^2; null for others.</summary>
    public double? WeakGradient => AreWeak ? strength.Gradient : null;

    /// <summary>The drag that the zonal steps need not resolve, in km/s^2.</summary>
    public double CoarseDrag => Math.Max(CoarseShare * strength.Size, WeakReach / (flightTime * flightTime));

    /// <summary>The drag that the nodes need not resolve, in km/s^2.</summary>
    public static double NegligibleDrag(in ArcGains arc, double tolerance) => DragShare * tolerance / (arc.Gain * arc.FlightTime);

    /// <summary>The error that a shadow may leave in the mean acceleration, in km/s^2.</summary>
    public static double ShadeAllowance(in ArcGains arc, double tolerance, bool isDraft) =>
        (isDraft ? DraftReach : ShadeShare * tolerance) / (arc.Gain * arc.FlightTime);

    /// <summary>
    /// How many times the gain understates what an error of the field brings. Such an error moves the path, and in steep air that
    /// changes the drag. It is 1 under gravity alone.
    /// </summary>
    public double Magnification(in ArcGains arc) => AreWeak ? 1 : 1 + Math.Min(1, arc.Gain * flightTime * strength.Gradient);

    /// <summary>The share of the last Newton step that may be wrong on their account.</summary>
    /// <remarks>
    /// The Jacobian lacks weak forces. It has the others a pass behind, by an amount that nothing shows, so the whole step
    /// counts.
    /// </remarks>
    public double StepError(in ArcGains arc) => AreWeak ? Math.Min(1, arc.Gain * flightTime * strength.Gradient) : 1;
}
