using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>The size of one segment.</summary>
/// <param name="Length">In fictitious time; positive.</param>
/// <param name="NodesNeeded">At most the number offered; fewer if the arc ended first.</param>
/// <param name="LowestRadius">On the conic, in km; good to about a thousandth.</param>
/// <param name="Duration">On the conic, in s; good to about a hundredth.</param>
internal readonly record struct SegmentPlan(double Length, double NodesNeeded, double LowestRadius, double Duration);

/// <summary>Chooses how far a segment's nodes reach, by walking along the conic from its start and spending them.</summary>
/// <remarks>
/// Nodes are spent by the radian of path, v ds, which counts the angle swept and the change of ln r alike. Where harmonics
/// matter, the body's spin counts too, and the price rises with the degree that matters at that radius.
/// </remarks>
/// <param name="Gravity">The field.</param>
/// <param name="Spin">The size of the body's spin, in rad/s.</param>
/// <param name="Negligible">The acceleration that may be left out, in km/s^2; infinite to plan for J2-J6 alone.</param>
/// <param name="SmoothDensity">The nodes for each radian where the forces are smooth; at least a fifth of those offered.</param>
/// <param name="Refinement">Multiplies every density.</param>
internal readonly record struct SegmentPlanner(
    GravityField Gravity, double Spin, double Negligible, double SmoothDensity, double Refinement)
{
    private const double StepRadians = 0.4;

    // No segment spans more than 5 radians, so 13 steps reach its end; the rest are for rounding and for a bad state.
    private const int MostSteps = 15;

    // Degree L makes up to L waves a radian. N nodes integrate k waves to about J_N(k) / N^2 of their size, which gives
    // these nodes a wave: a few for a wave that hardly matters, and more for each power of two by which it does.
    private const double NodesPerWave = 0.22, NodesPerWaveAndBit = 0.012;

    /// <summary>Plans from <paramref name="from"/> until the nodes, the fictitious time or the time run out.</summary>
    /// <param name="from">The segment's first state.</param>
    /// <param name="direction">1 forward in time, -1 backward.</param>
    /// <param name="nodes">The nodes offered.</param>
    /// <param name="mostLength">The fictitious time left.</param>
    /// <param name="mostDuration">The time left, in s.</param>
    public SegmentPlan Next(in KsState from, double direction, int nodes, double mostLength, double mostDuration)
    {
        double mu = Gravity.Mu, h2 = 2 * from.Binding, r = from.Radius, slope = direction * from.RadiusRate;
        double floor = Math.Max(Gravity.Radius / 2, r / 1000), lowest = r, length = 0, spent = 0, duration = 0;
        for (int step = 0; step < MostSteps; step++)
        {
            double speed = Speed(Math.Max(r, floor), h2), ds = Math.Min(StepRadians / speed, mostLength - length);

            // On a conic r'' = mu - 2 h r.
            double bend = mu - h2 * r, next = r + ds * (slope + ds / 2 * (bend - ds / 3 * h2 * slope));
            double nextSlope = slope + ds * (bend - ds / 2 * h2 * (slope + ds / 3 * bend));
            double low = Math.Max(floor, slope < 0 && nextSlope > 0 ? r - slope * slope / (2 * bend) : Math.Min(r, next));
            double dt = ds * (r + ds / 2 * (slope + ds / 3 * bend));
            double cost = Price(low, ds * Speed(Math.Max((r + next) / 2, floor), h2), Spin * dt);

            double share = Math.Min((nodes - spent) / cost, (mostDuration - duration) / Math.Min(dt, ds * low));
            bool isLast = !(share > 1) || ds == mostLength - length;
            share = Math.Min(share, 1);
            length = ds == mostLength - length && share == 1 ? mostLength : length + share * ds;
            (spent, duration, lowest) = (spent + share * cost, duration + share * dt, Math.Min(lowest, low));
            if (isLast || duration >= mostDuration) break;
            (r, slope) = (next, nextSlope);
        }

        return new(length, spent, lowest, duration);
    }

    // The speed, or that of a circular orbit where it is more.
    private double Speed(double r, double h2) => Math.Sqrt(Gravity.Mu / r + Math.Max(0, Gravity.Mu / r - h2));

    private double Price(double r, double path, double spin)
    {
        double smooth = SmoothDensity * path;
        if (double.IsPositiveInfinity(Negligible)) return Refinement * smooth;

        int degree = Gravity.Spectrum.DegreeAt(r, Negligible, out int excessBits);
        double waves = degree * (NodesPerWave + NodesPerWaveAndBit * excessBits) * (path + spin);
        return Refinement * Math.Max(smooth, smooth / 2 + waves);
    }
}
