using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Learns the share of each pulse that the engine gives, by least squares on what navigation shows of it.</summary>
internal struct ThrustGauge
{
    // A reading outside these says that the engine stopped or that navigation jumped, and nothing of the next pulse.
    private const double Least = 0.5, Most = 1.25;

    // What each reading leaves of the weight of those before it.
    private const double Memory = 0.7;

    // The nominal engine counts as a pulse of this many standard deviations of the velocity.
    private const double Prior = 5;

    private double given, asked, prior;

    /// <summary>1 until something is known, and always from 0.5 to 1.25.</summary>
    public readonly double Share => asked > 0 ? (given + prior) / (asked + prior) : 1;

    /// <param name="commanded">The sum of the pulses between two navigation states, in km/s.</param>
    /// <param name="gained">What the second has over a coast from the first.</param>
    /// <param name="variance">Of the navigation's velocity along the pulses, in km^2/s^2.</param>
    public void Read(Vec3 commanded, Vec3 gained, double variance)
    {
        double weight = commanded.Dot(commanded), share = gained.Dot(commanded) / weight;
        if (share is >= Least and <= Most && double.IsFinite(weight + Prior * Prior * variance))
            (given, asked, prior) = (Memory * given + weight * share, Memory * asked + weight, Prior * Prior * variance);
    }
}
