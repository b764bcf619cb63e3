using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>A transfer and its conic solution, turned into the equatorial frame: what a <see cref="VerifiedSolver"/> refines.</summary>
internal readonly ref struct ConicStart
{
    // Shares of the tolerance. An error along the arc comes back in the miss some ten times larger, and more on eccentric orbits.
    private const double IterationShare = 1e-4, TruncationShare = 1e-2, OmittedDegreeShare = 1e-3;

    // Perturbations turn an arc by far less than this many radians, and another solution differs by about a whole turn.
    private const double SameSweepWithin = 1;

    public ConicStart(scoped in Transfer transfer, scoped in ConicSolution conic, scoped in ForceModel forces, double tolerance, Span<Work> work)
    {
        Matrix3 turn = forces.Rotation.Orientation;
        (Forces, FlightTime, StartTime, Tolerance) = (forces, transfer.FlightTime, transfer.StartTime, tolerance);
        Conic = new(turn * transfer.From, turn * conic.DepartureVelocity);
        (To, AskedNormal) = (turn * transfer.To, turn * transfer.Normal);
        (Revolutions, SweptAngle, FictitiousTime) = (transfer.Revolutions, conic.SweptAngle(transfer), conic.FictitiousTime(Mu, transfer));
        Work = work;

        Vec3 eccentricity = PerigeeMesh.Eccentricity(Mu, Conic);
        double sincePerigee = PerigeeMesh.Angle(eccentricity, From);
        double toPerigee = From.Dot(Conic.Velocity) < 0 ? sincePerigee : Math.Tau - sincePerigee;
        LowestRadius = toPerigee < SweptAngle ? PerigeeMesh.PerigeeRadius(Mu, Conic) : Math.Min(From.Length, To.Length);
    }

    public ForceModel Forces { get; }

    public double Mu => Forces.Gravity.Mu;

    /// <summary>The state in which the conic departs.</summary>
    public State Conic { get; }

    public Vec3 From => Conic.Position;

    public Vec3 To { get; }

    /// <summary>The caller's normal; zero for none.</summary>
    public Vec3 AskedNormal { get; }

    public double FlightTime { get; }

    public double StartTime { get; }

    public int Revolutions { get; }

    /// <summary>Along the conic, in rad.</summary>
    public double SweptAngle { get; }

    /// <summary>The conic's total of s, where dt = r ds.</summary>
    public double FictitiousTime { get; }

    /// <summary>Along the conic, in km.</summary>
    public double LowestRadius { get; }

    /// <summary>One element, to which every step adds its counts.</summary>
    public Span<Work> Work { get; }

    /// <summary>The miss allowed, in km.</summary>
    public double Tolerance { get; }

    /// <summary>The miss allowed, as a share of the transfer's size.</summary>
    public double RelativeTolerance => Tolerance / Math.Max(From.Length, To.Length);

    public double IterationTolerance => IterationShare * RelativeTolerance;

    public double MostTruncation => Math.Max(TruncationShare * RelativeTolerance, 1e-15);

    /// <summary>The forces for an interval that starts some seconds after departure.</summary>
    public NodeModel ModelFrom(double elapsed) =>
        new(StartTime + elapsed, Forces.Gravity.Spectrum.DegreeAt(LowestRadius, OmittedDegreeShare * Tolerance / (FlightTime * FlightTime)));

    /// <summary>Whether an arc that sweeps this angle has the revolutions that were asked for.</summary>
    public bool Sweeps(double angle) => Math.Abs(angle - SweptAngle) < SameSweepWithin;
}
