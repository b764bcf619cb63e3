using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// A transfer and its conic solution, turned into the equatorial frame: what a <see cref="VerifiedSolver"/> refines.
/// </summary>
internal readonly ref struct ConicStart
{
    // Shares of the tolerance. An error along the arc comes back in the miss some ten times larger, and more on eccentric orbits.
    private const double IterationShare = 1e-4, TruncationShare = 1e-2, OmittedDegreeShare = 1e-3;

    // Perturbations turn an arc by far less than this many radians, and another solution differs by about a whole turn.
    private const double SameSweepWithin = 1;

    private readonly Transfer transfer;
    private readonly ConicSolution conic;

    public ConicStart(
        scoped in Transfer transfer, scoped in ConicSolution conic, scoped in ForceModel forces, double tolerance,
        Span<Work> work)
    {
        Matrix3 turn = forces.Rotation.Orientation;
        (this.transfer, this.conic, Forces, Tolerance) = (transfer, conic, forces, tolerance);
        (Conic, To) = (new(turn * transfer.From, turn * conic.DepartureVelocity), turn * transfer.To);
        (SweptAngle, LowestRadius) = (conic.SweptAngle(transfer), Seeds.LowestRadius(Mu, transfer, conic));
        Work = work;
    }

    public ForceModel Forces { get; }

    public double Mu => Forces.Gravity.Mu;

    /// <summary>The state in which the conic departs.</summary>
    public State Conic { get; }

    public Vec3 From => Conic.Position;

    public Vec3 To { get; }

    public double FlightTime => transfer.FlightTime;

    public double StartTime => transfer.StartTime;

    public int Revolutions => transfer.Revolutions;

    public Branch Branch => transfer.Branch;

    /// <summary>How many conics <see cref="Seed"/> offers.</summary>
    public int SeedCount => Seeds.Count(transfer, conic);

    /// <summary>Along the conic, in rad.</summary>
    public double SweptAngle { get; }

    /// <summary>The conic's total of s, where dt = r ds.</summary>
    public double FictitiousTime => conic.FictitiousTime(Mu, transfer);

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

    /// <summary>
    /// The departure velocity of a conic that allows for J2's drift or keeps the caller's plane, where either matters. The
    /// likeliest comes first.
    /// </summary>
    public Vec3 Seed(int attempt)
    {
        Matrix3 turn = Forces.Rotation.Orientation;
        return turn * Seeds.Cold(Forces.Gravity, turn.Z, transfer, conic, attempt).Velocity;
    }

    /// <summary>Whether the conic and every seed reach below a radius, in km.</summary>
    public bool AllPassBelow(double radius)
    {
        bool below = LowestRadius < radius;
        for (int k = 0; below && k < SeedCount; k++) below = PerigeeMesh.PerigeeRadius(Mu, new(From, Seed(k))) < radius;
        return below;
    }

    /// <summary>The forces for an interval that starts some seconds after departure.</summary>
    public NodeModel ModelFrom(double elapsed)
    {
        double negligible = OmittedDegreeShare * Tolerance / (FlightTime * FlightTime);
        return new(StartTime + elapsed, Forces.Gravity.Spectrum.DegreeAt(LowestRadius, negligible));
    }

    /// <summary>Whether an arc that sweeps this angle has the revolutions that were asked for.</summary>
    public bool Sweeps(double angle) => Math.Abs(angle - SweptAngle) < SameSweepWithin;

    /// <summary>An iteration may settle on the transfer that goes the other way round, or on the other branch.</summary>
    public bool IsTheOneAskedFor(Vec3 velocity)
    {
        if (!velocity.IsFinite || !Seeds.GoesTheWayAsked(transfer, conic, Forces.Rotation.Orientation.TransposeTimes(velocity)))
            return false;

        Transfer other = transfer with { Branch = transfer.Branch == Branch.LowEnergy ? Branch.HighEnergy : Branch.LowEnergy };
        return Revolutions == 0 || ConicLambert.Solve(Mu, other, out ConicSolution rival) != Status.Ok
            || GapToSeed(velocity) <= new ConicStart(other, rival, Forces, Tolerance, Work).GapToSeed(velocity);
    }

    // In radial and transverse speed alone, as the two branches share their plane.
    private double GapToSeed(Vec3 velocity)
    {
        Vec3 seed = Seed(0);
        double radial = From.Dot(velocity - seed), transverse = From.Cross(velocity).Length - From.Cross(seed).Length;
        return radial * radial + transverse * transverse;
    }
}
