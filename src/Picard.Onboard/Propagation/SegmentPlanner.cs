using System.Runtime.CompilerServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>The size of one segment.</summary>
/// <param name="Length">In fictitious time; positive.</param>
/// <param name="NodesNeeded">At most the number offered; fewer if the arc ended first.</param>
/// <param name="LowestRadius">On the conic, in km; good to about a thousandth.</param>
/// <param name="Duration">On the conic, in s; good to about a hundredth.</param>
/// <param name="Radians">Of path: the angle swept and the change of ln r, in quadrature.</param>
/// <param name="Waves">How fast a sampled field varies; zero where none is sampled.</param>
/// <param name="Exposure">The time at the lowest radius that does what a pull like r^-4 does over the segment, in s.</param>
/// <param name="RippleExposure">The same for r^-12.</param>
internal readonly record struct SegmentPlan(
    double Length, double NodesNeeded, double LowestRadius, double Duration, double Radians, WaveBand Waves,
    double Exposure, double RippleExposure);

/// <summary>Chooses how far a segment's nodes reach, by walking along the conic from its start and spending them.</summary>
/// <remarks>
/// Nodes are spent by the radian of path, v ds, which counts the angle swept and the change of ln r alike. Where harmonics
/// matter, the body's spin counts too, and the price rises with the degree that matters at that radius.
/// </remarks>
/// <param name="Gravity">The field.</param>
/// <param name="Spin">The size of the body's spin, in rad/s.</param>
/// <param name="Negligible">The acceleration that the nodes may leave out, in km/s^2; infinite for all beyond J2-J6.</param>
/// <param name="SmoothDensity">The nodes for each radian where the forces are smooth; at least a fifth of those offered.</param>
/// <param name="Refinement">Multiplies every density.</param>
internal readonly record struct SegmentPlanner(
    GravityField Gravity, double Spin, double Negligible, double SmoothDensity, double Refinement)
{
    // A step's error is in proportion to the eccentricity, so a round orbit takes longer ones.
    private const double StepRadians = 0.4, RoundStepRadians = 0.8, RoundEccentricity = 0.1;

    // No segment spans more than 5 radians, so 13 steps reach its end; the rest are for rounding and for a bad state.
    private const int MostSteps = 15;

    // Degree L makes up to L waves a radian. N nodes integrate k waves to about J_N(k) / N^2 of their size, which gives
    // these nodes a wave: a few for a wave that hardly matters, and more for each power of two by which it does.
    private const double NodesPerWave = 0.22, NodesPerWaveAndBit = 0.012;

    /// <summary>Set where the field is sampled apart from the nodes, which then limits a segment too.</summary>
    public SampledField? Sampled { get; init; }

    /// <summary>Set where there is drag, which then limits a segment too.</summary>
    public ResolvedDrag? Drag { get; init; }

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
        double radians = 0, exposure = 0, rippleExposure = 0, first = r, speed = Speed(Math.Max(r, floor), h2);
        double eccentricity = Math.Sqrt(Math.Abs((mu - h2 * r) * (mu - h2 * r) + h2 * slope * slope)) / mu;
        double stride = eccentricity < RoundEccentricity ? RoundStepRadians : StepRadians;
        bool isSampled = Sampled.HasValue;
        SamplingLimit limit = isSampled ? new(Gravity, Sampled.GetValueOrDefault(), Refinement, in from) : default;
        DragLimit air = Drag is { } drag ? new(drag, mu, Refinement, in from) : default;
        for (int step = 0; step < MostSteps; step++)
        {
            double ds = Math.Min(stride / speed, mostLength - length);

            // On a conic r'' = mu - 2 h r.
            double bend = mu - h2 * r, next = r + ds * (slope + ds / 2 * (bend - ds / 3 * h2 * slope));
            double nextSlope = slope + ds * (bend - ds / 2 * h2 * (slope + ds / 3 * bend));
            double low = Math.Max(floor, slope < 0 && nextSlope > 0 ? r - slope * slope / (2 * bend) : Math.Min(r, next));
            double dt = ds * (r + ds / 2 * (slope + ds / 3 * bend));
            double nextSpeed = Speed(Math.Max(next, floor), h2), path = ds * (speed + nextSpeed) / 2;
            double cost = Price(low, path, Spin * dt);
            double share = Math.Min((nodes - spent) / cost, (mostDuration - duration) / Math.Min(dt, ds * low));
            if (Drag.HasValue)
            {
                double steepest = Math.Max(Math.Abs(slope), Math.Abs(nextSlope));
                share = Math.Min(share, (air.LengthDownTo(low, Speed(low, h2), steepest, nodes) - length) / ds);
                if (!(share > 0)) break;
            }

            if (isSampled)
            {
                share = Math.Min(share, (limit.LengthDownTo(low, Math.Max(speed, nextSpeed)) - length) / ds);
                if (!(share > 0)) break;
                limit.Accept();
            }

            bool isLast = !(share > 1) || ds == mostLength - length;
            share = Math.Min(share, 1);
            length = ds == mostLength - length && share == 1 ? mostLength : length + share * ds;
            (spent, duration, lowest) = (spent + share * cost, duration + share * dt, Math.Min(lowest, low));
            double nearness = Fourth(first / Math.Max(low, (low + Math.Max(r, next)) / 2));
            radians += share * path;
            exposure += share * dt * nearness;
            rippleExposure += share * dt * nearness * nearness * nearness;
            if (isLast || duration >= mostDuration) break;
            (r, slope, speed) = (next, nextSlope, nextSpeed);
        }

        if (Drag.HasValue) spent = Math.Max(spent, nodes * Math.Min(1, length / air.Length));
        double needed = isSampled ? Math.Max(spent, nodes * length / limit.LengthForNodes) : spent;
        double depth = Fourth(lowest / first);
        return new(
            length, needed, lowest, duration, radians, limit.Over(length),
            exposure * depth, rippleExposure * depth * depth * depth);
    }

    private static double Fourth(double x) => x * x * (x * x);

    // The speed, or that of a circular orbit where it is more.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Speed(double r, double h2)
    {
        double circular = Gravity.Mu / r;
        return Math.Sqrt(circular > h2 ? 2 * circular - h2 : circular);
    }

    private double Price(double r, double path, double spin)
    {
        double smooth = SmoothDensity * path;
        if (double.IsPositiveInfinity(Negligible)) return Refinement * smooth;

        int degree = Gravity.Spectrum.DegreeAt(r, Negligible, out int excessBits);
        double waves = degree * (NodesPerWave + NodesPerWaveAndBit * excessBits) * (path + spin);
        return Refinement * Math.Max(smooth, smooth / 2 + waves);
    }
}
