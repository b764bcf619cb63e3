using Picard.Onboard.Chebyshev;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Propagation;

/// <summary>A field that is sampled apart from the nodes, and what may be left out of it.</summary>
/// <param name="Spin">The body's, in rad/s.</param>
/// <param name="Pull">Of the degrees that are not summed, in km/s^2.</param>
/// <param name="Ripple">Of the steady pull that comes with the ripple of the degrees that the nodes do not resolve.</param>
internal readonly record struct SampledField(double Spin, double Pull, double Ripple);

/// <summary>
/// How long a segment may be when its field is sampled: the largest rule must integrate the field's waves, and the nodes must
/// resolve those whose ripple matters. The planner shows it each step of its walk.
/// </summary>
internal struct SamplingLimit
{
    // The limits are worked out again when the radius has fallen to this share.
    private const double LowerAgain = 0.99;

    // The band's tail is followed until it is down by exp(-this), and as if the field had at least so many degrees.
    private const double TailLogs = 12, RippleLogs = 1;
    private const int LeastDegree = 8;

    // The nodes' quadrature is exact to degree N, and nearly so to 2N. J2's pull may reach this far.
    private const double MostZonalFrequency = 50;

    private readonly GravityField gravity;
    private readonly SampledField field;
    private readonly double refinement, polarMomentum, anomalyRate, squaredSpinAcross;
    private Step accepted, offered;

    public SamplingLimit(GravityField gravity, SampledField field, double refinement, in KsState start)
    {
        (this.gravity, this.field, this.refinement) = (gravity, field, refinement);
        State state = start.Cartesian;
        Vec3 momentum = state.Position.Cross(state.Velocity);
        (polarMomentum, anomalyRate) = (momentum.Z, Math.Sqrt(Math.Max(0, 2 * start.Binding)));
        double square = momentum.Dot(momentum);
        squaredSpinAcross = field.Spin * field.Spin * (square > 0 ? 1 - momentum.Z * momentum.Z / square : 1);
        accepted.Radius = double.PositiveInfinity;
    }

    /// <summary>The most fictitious time that the large grid's nodes alone allow.</summary>
    public readonly double LengthForNodes => NodesLength(in accepted);

    /// <summary>The most fictitious time that the segment may have, if it takes one more step of this radius and speed.</summary>
    public double LengthDownTo(double r, double speed)
    {
        offered = accepted;
        if (r < accepted.Radius)
        {
            offered.Radius = LowerAgain * r;
            offered.Degree = Math.Max(LeastDegree, gravity.Spectrum.DegreeAt(offered.Radius, field.Pull));
            offered.RippleDegree = gravity.Spectrum.RippleDegreeAt(offered.Radius, field.Ripple);
            offered.ZonalFrequency = Math.Max(accepted.ZonalFrequency, ZonalFrequency(r, speed));
        }

        // The angle under the path grows with s at the speed over the turning body. The force's own direction turns at the speed.
        double square = speed * speed - 2 * field.Spin * polarMomentum + field.Spin * r * field.Spin * r;
        double rate = Math.Sqrt(Math.Max(square, 0.8 * speed * speed));

        // Far above the lowest point the body turns faster under the path, but fewer degrees matter.
        if (r > 2 * offered.Radius)
        {
            int degree = gravity.Spectrum.DegreeAt(r, field.Pull);
            rate *= degree == 0 ? 0 : (degree + 2.0) / (offered.Degree + 2);
        }

        // A spin that is not along the orbit's normal curves the ground track, which spreads the band as an eccentricity does.
        double chirp = Math.Max(0, speed - anomalyRate) + squaredSpinAcross * r * r / (2 * speed);
        offered.Band = new(Math.Max(accepted.Band.Rate, rate), Math.Max(accepted.Band.Chirp, Math.Min(rate, chirp)));
        return Math.Min(
            NodesLength(in offered),
            LengthFor(offered.Band.Highest(offered.Degree, TailLogs), SampleRule.Reach(SampleRule.MostPoints)));
    }

    /// <summary>The segment takes the last step shown, or a part of it.</summary>
    public void Accept() => accepted = offered;

    /// <summary>The band in tau, on a segment of this fictitious time.</summary>
    public readonly WaveBand Over(double length) => new(length / 2 * accepted.Band.Rate, length / 2 * accepted.Band.Chirp);

    private readonly double NodesLength(in Step step)
    {
        double ripple = step.RippleDegree == 0 ? 0 : step.Band.Highest(step.RippleDegree, RippleLogs);
        return Math.Min(
            LengthFor(ripple, SampleRule.MostDegrees - RippleLogs), LengthFor(step.ZonalFrequency, MostZonalFrequency));
    }

    // The frequency past which J2's pull is negligible.
    private readonly double ZonalFrequency(double r, double speed)
    {
        double excess = Math.Abs(gravity.J2) * gravity.Mu * gravity.Radius * gravity.Radius / (r * r * r * r * field.Pull);
        WaveBand band = new(speed, Math.Max(0, speed - anomalyRate));
        return excess > 1 ? band.Highest(2, 0.693 * Math.Min(52, Math.ILogB(excess))) : 0;
    }

    private readonly double LengthFor(double frequency, double mostInTau) => 2 * mostInTau / (refinement * frequency);

    private record struct Step(double Radius, int Degree, int RippleDegree, double ZonalFrequency, WaveBand Band);
}
