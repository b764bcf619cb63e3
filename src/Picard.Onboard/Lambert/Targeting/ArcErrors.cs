using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>How errors grow on a whole arc. It has no padding.</summary>
/// <param name="Gain">
/// G = max(|Phi|, tof) v_max / |v1|: the miss that a velocity error brings if it is made at the worst place, in s.
/// </param>
/// <param name="Lever">How far a velocity error moves the path, other than along the track, in s.</param>
/// <param name="Sway">How far off it leaves the path over the turning body, once the miss is corrected, in s.</param>
/// <param name="PassContraction">The share of an error of the path that one pass leaves.</param>
/// <param name="FlightTime">In s.</param>
/// <param name="Speed">At departure, in km/s.</param>
/// <param name="Cancellation">As <see cref="ArcErrors.Cancellation"/> gives it.</param>
internal readonly record struct ArcGains(
    double Gain, double Lever, double Sway, double PassContraction, double FlightTime, double Speed, double Cancellation);

/// <summary>Derives what each approximation does to the miss, from the arc's sensitivity and the field's own spectrum.</summary>
internal readonly struct ArcErrors
{
    // Times J2 (R/r)^2: the share of a change that one pass leaves undone, on a segment of 4 rad or more.
    private const double ContractionPerJ2 = 15;

    // The kernel's sums add about this many roundings of the pull to that of the point's position.
    private const double SumRoundings = 4;

    private readonly GravityField gravity;
    private readonly double tilt, steadyShare, polarGain;

    public ArcErrors(
        in ForceModel forces, double flightTime, double swept, in Matrix3 sensitivity, in KsState start, double lowest)
    {
        (gravity, Spin, tilt) = (forces.Gravity, forces.Rotation.Rate, (forces.Rotation.PolarMotion.Z - Vec3.UnitZ).Length);
        double topSpeed = Math.Sqrt(2 * (gravity.Mu / Math.Min(lowest, 0.999 * start.Radius) - start.Binding));
        double speed = Math.Max(topSpeed / 100, Math.Sqrt(Math.Max(0, 2 * (gravity.Mu / start.Radius - start.Binding))));

        // On the shortest arcs a miss says little of the velocity, which callers also need; so G is at least a radian's time.
        double radian = lowest / topSpeed, spinShare = Math.Min(1, Math.Abs(Spin) * radian);
        double gain = Math.Max(Math.Max(sensitivity.Norm, flightTime), radian) * topSpeed / speed;

        // A kick moves the path by itself times a radian's time, and the correction of the miss moves it again. Near a multiple
        // of half a turn that correction is far the larger. Along the track only the delay counts, by which the body turns.
        double lever = Math.Min(flightTime, radian), sway = lever * (1 + sensitivity.Inverse().Norm * lever) + gain * spinShare;
        double contraction = ContractionPerJ2 * Math.Abs(gravity.J2) * Square(gravity.Radius / lowest) * Math.Min(1, swept / 4);
        Gains = new(gain, lever, sway, contraction, flightTime, speed, Cancellation(in start, lowest, gravity.Mu));

        // G grows with the turns because a change of energy changes the period, and a ripple's pull has a potential. It does no
        // lasting work but for a little that the body's spin gives it, and over more than half a turn its peaks average out.
        steadyShare = Math.Min(1, Math.Min(1, Math.Sqrt(Math.PI / swept)) / swept + spinShare / 10);

        // Near a pole the recurrence magnifies its rounding by 1 / cos(latitude), up to about the degree.
        State state = start.Cartesian;
        double cosInclination = Math.Abs(state.Position.Cross(state.Velocity).Unit().Z);
        double least = Math.Min(1, 2.0 / gravity.Degree);
        polarGain = 1 / (cosInclination > least ? cosInclination : least);
    }

    public ArcGains Gains { get; }

    /// <summary>The body's, in rad/s.</summary>
    public double Spin { get; }

    /// <summary>The miss for each km/s^2 of a ripple's steady pull over the whole arc.</summary>
    public double RippleGain => Margins.Ripple * Gains.Gain * steadyShare * Gains.FlightTime;

    /// <summary>
    /// How many times a hyperbola's fall to a lowest radius magnifies a rounding; 0 on any other arc. In KS variables mu is
    /// 2 u'.u' + h r, which far out is a small difference of large terms, and an error of mu changes the angle of the turn.
    /// </summary>
    public static double Cancellation(in KsState start, double lowest, double mu) => start.Binding < 0 && start.RadiusRate < 0
        ? start.Radius / lowest * start.Binding / (start.Binding - mu / start.Radius)
        : 0;

    /// <summary>
    /// The error in the mean pull from projecting it on so few degrees, in km/s^2. The weights vary like cos(A tau) on a segment
    /// of A rad, and their coefficient of degree K is under (A/2)^K / K!.
    /// </summary>
    public static double Projection(in MeshSegment part, int degrees)
    {
        double square = Square(part.Plan.Radians / 2), fourth = square * square, eighth = fourth * fourth;
        return part.Gains.Pull * degrees switch
        {
            < 12 => eighth / 40320,
            < 16 => eighth * fourth / 479001600,
            < 24 => eighth * eighth / 20922789888000,
            _ => eighth * eighth * eighth / 6.204484017332394e23,
        };
    }

    /// <summary>What the field does on a segment.</summary>
    public SegmentGains On(in MeshSegment part)
    {
        double kick = KickAt(part.StartTime);
        double r = part.Plan.LowestRadius, exposure = part.Plan.Exposure, perPull = kick * exposure;
        double synchrony = Math.Min(1, Square(Spin * r) * r / gravity.Mu);
        double strongRadians = Math.Min(part.Plan.Radians, exposure * Math.Sqrt(2 * gravity.Mu / r) / r);
        double radians = strongRadians * (1 - synchrony);
        (double pull, double meanGradient, double localPull, double gradient) = gravity.Spectrum.Over(r, radians);

        // The rounding of each point's position and sums is independent of the next, but only some points lie where the field is
        // strong. That of the coefficients is the same at every point.
        double rounding = exposure * Fidelity.SingleRounding;
        double noise = rounding * (r * gradient + SumRoundings * localPull);

        // The square of the polar gain sums to pi / |cos i| over half a turn, and a shorter segment may hold all of that.
        double polarNoise = Math.Sqrt(polarGain * Math.Clamp(Math.PI / strongRadians, 1, Math.Max(1, polarGain)));
        return new(
            kick, pull + TiltPull(r), gradient,
            Staleness: Margins.Staleness * perPull * (meanGradient + 4 * TiltPull(r) / r),
            Lag: Margins.Lag * perPull * ZonalPull(r) / r, synchrony,
            Noise: Margins.Noise * polarNoise * noise / Math.Sqrt(StrongShare(in part)),
            Bias: Margins.Bias * rounding * pull);
    }

    /// <summary>The squared miss from summing a rule's points in floats, but for so many of the earliest.</summary>
    public double SquaredNoise(in MeshSegment part, SampleRule rule, int doubles)
    {
        if (doubles == rule.Count) return 0;

        // The floats start no earlier than this. Where the field is strong on only a part of the segment, that may lie there.
        double passed = doubles == 0 ? 0 : (1 + rule.Points[^doubles]) / 2, strong = StrongShare(in part);
        double first = KickAt(part.StartTime + passed * part.Plan.Length * part.Plan.LowestRadius);
        double last = KickAt(part.StartTime + part.Plan.Duration);

        // Elsewhere the mean square of a kick that falls evenly counts.
        double squaredKick = first * first - strong * (first - last) * (2 * first + last) / 3;
        double squaredError = Square(part.Gains.Noise) / rule.Count + Square(part.Gains.Bias);
        return squaredError * squaredKick * Math.Min(1, (1 - passed) / strong);
    }

    /// <summary>The error of a rule in the mean pull, in km/s^2.</summary>
    public double Aliasing(in MeshSegment part, int degree, SampleRule rule)
    {
        WaveBand.RuleErrors squares = part.Plan.Waves.Under(rule.SquaredErrors, SampleRule.Reach(rule.Count));
        double r = part.Plan.LowestRadius, ofTilt = tilt > 0 ? TiltPull(r) * Math.Sqrt(squares.At(2)) : 0;
        return Margins.Aliasing * (gravity.Spectrum.AliasingAt(r, degree, in squares) + ofTilt);
    }

    /// <summary>The miss from the ripple that the path lacks when the sampled force has so few degrees, in km.</summary>
    public double Ripple(in MeshSegment part, int degrees) => RippleGain * part.Plan.RippleExposure / Gains.FlightTime
        * gravity.Spectrum.RippleAt(part.Plan.LowestRadius, part.Sampling.Degree, part.Plan.Waves.Beyond(degrees));

    private static double Square(double x) => x * x;

    private static double StrongShare(in MeshSegment part) =>
        Math.Min(1, part.Plan.Exposure / (part.Plan.LowestRadius * part.Plan.Length));

    // An error made later has less time to grow.
    private double KickAt(double time) => Gains.Gain * Math.Max(1 - time / Gains.FlightTime, 0.1);

    private double ZonalPull(double r) => Math.Abs(gravity.J2) * Square(gravity.Radius / r) * gravity.Mu / (r * r);

    // Under polar motion, the difference that the tilt makes to J2's pull is sampled too.
    private double TiltPull(double r) => tilt > 0 ? 6 * tilt * ZonalPull(r) : 0;
}
