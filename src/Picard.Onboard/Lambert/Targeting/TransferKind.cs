using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>What a transfer's conic can say about its arc in the field, and which arcs are the one asked for.</summary>
internal readonly ref struct TransferKind
{
    // An arc this deep, as a share of the radius, is an impact whatever the harmonics do; there they are not even defined.
    private const double Hopeless = 0.6;

    // Where the perturbation's share times the angle swept passes this, the field may give the transfer arcs of another shape.
    private const double MostDrift = 0.05;

    // J2 turns an orbit by up to 1.5 times its share for each radian swept. This is twice that.
    private const double DriftPerShare = 3;

    // The share of the central pull that is allowed for the other forces, whose size is not known here.
    private const double OtherForcesShare = 1e-3;

    // Beyond this many radii of the body, a third body may rule the arc.
    private const double Distant = 25;

    private readonly ref readonly Transfer transfer;
    private readonly ref readonly ConicSolution conic;
    private readonly ref readonly ForceModel forces;

    /// <param name="transfer">The problem.</param>
    /// <param name="conic">Its conic; or, just under the least time, the conic of a slightly longer one.</param>
    /// <param name="forces">The forces.</param>
    public TransferKind(ref readonly Transfer transfer, ref readonly ConicSolution conic, ref readonly ForceModel forces)
    {
        this.transfer = ref transfer;
        this.conic = ref conic;
        this.forces = ref forces;
        Swept = conic.SweptAngle(in transfer);
    }

    /// <summary>The angle asked for, in rad.</summary>
    public double Swept { get; }

    /// <summary>The conic's, in km.</summary>
    public double LowestRadius => Seeds.LowestRadius(forces.Gravity.Mu, in transfer, in conic);

    /// <summary>The perturbation's share of the central pull, where the conic is lowest.</summary>
    public double Strength
    {
        get
        {
            GravityField gravity = forces.Gravity;
            double r = Math.Max(gravity.Radius, LowestRadius), ratio = gravity.Radius / r;
            return Math.Abs(gravity.J2) * ratio * ratio + gravity.Spectrum.Over(r, 0).MeanPull * r * r / gravity.Mu
                + (forces.IsGravityAlone ? 0 : OtherForcesShare);
        }
    }

    /// <summary>There the field, more than the two points, fixes both the plane and the flight-path angle.</summary>
    public bool IsNearWholeTurn => Seeds.IsNearLine(in transfer, in conic) && transfer.From.Dot(transfer.To) > 0;

    /// <summary>So near that the field may carry the arc to the other side of it.</summary>
    public bool IsWithinDriftOfWholeTurn =>
        IsNearWholeTurn && transfer.From.Unit().Cross(transfer.To.Unit()).Length < DriftPerShare * Strength * Swept;

    /// <summary>Whether the arcs in the field are all near the conic's shape, so that one that impacts speaks for all.</summary>
    public bool IsLikeItsConic => !IsWithinDriftOfWholeTurn && Strength * Swept < MostDrift && !MayFlyBy;

    /// <summary>Whether the field may give these revolutions more than two arcs, which only their speeds put in order.</summary>
    /// <remarks>It is the same for both branches.</remarks>
    public bool HasManyArcs => transfer.Revolutions > 0 && !IsNearWholeTurn
        && Math.Max(StrengthOn(Branch.LowEnergy), StrengthOn(Branch.HighEnergy)) * Swept > 3 * MostDrift;

    /// <summary>Whether the field's potential is a small part of the energy, so that the period follows the conic's.</summary>
    public bool KeepsItsPeriod => Strength * forces.Gravity.Mu
        < MostDrift * Math.Max(forces.Gravity.Radius, LowestRadius) * TwiceBinding(conic.DepartureVelocity);

    public bool SurelyImpacts => IsHopeless(LowestRadius) && IsLikeItsConic;

    /// <summary>Whether the caller's guess leads to where the conic is no start at all.</summary>
    public bool MayFlyBy
    {
        get
        {
            if (forces.IsGravityAlone || transfer.Guess == Vec3.Zero || transfer.Revolutions > 0) return false;

            return Math.Max(transfer.From.Length, transfer.To.Length) > Distant * forces.Gravity.Radius;
        }
    }

    /// <summary>
    /// Whether the field could move the conic's least time to this one, from either side. It changes the period by a few times
    /// its share, and turns the target by as much for each radian swept.
    /// </summary>
    public bool IsWithinReachOf(double leastTime) =>
        Math.Abs(transfer.FlightTime - leastTime) <= transfer.FlightTime * Math.Min(0.5, Strength * (12 + 2 * Swept));

    /// <summary>Under the conic's least time, the conic of a time just over the least stands in.</summary>
    public static Status StandIn(in Transfer transfer, double mu, out ConicSolution conic, out double leastTime)
    {
        ConicLambert.LeastTime(mu, in transfer, out leastTime);
        return ConicLambert.Solve(mu, transfer with { FlightTime = 1.001 * leastTime }, out conic);
    }

    public bool IsHopeless(double radius) => radius < Hopeless * forces.Gravity.Radius;

    /// <summary>Whether an arc goes round the way asked, as often as asked, and on the branch asked.</summary>
    public bool IsAskedFor(in RoundResult arc) => Seeds.GoesTheWayAsked(in transfer, in conic, arc.Aim.Velocity)
        && (MayFlyBy ? arc.Swept < Math.Tau : Math.Abs(arc.Swept - Swept) < Math.PI) && IsOnBranch(in arc);

    /// <summary>
    /// Near a whole turn, the high-energy arc takes just over its whole number of periods, and the low-energy arc just under one
    /// more.
    /// </summary>
    public bool HasPeriodOfBranch(Vec3 velocity)
    {
        double twiceBinding = TwiceBinding(velocity);
        double periods = transfer.FlightTime * twiceBinding * Math.Sqrt(twiceBinding) / (Math.Tau * forces.Gravity.Mu);
        return transfer.Revolutions == 0 || periods < transfer.Revolutions + 0.5 == (transfer.Branch == Branch.HighEnergy);
    }

    // With the two points held, d ln a / d ln T would be 2/3 if the time were periods alone. The rest of the time shrinks with a
    // on the high-energy branch, so there the slope is more; on the other it is less. It is infinite where they meet.
    private bool IsOnBranch(in RoundResult arc)
    {
        if (transfer.Revolutions == 0) return true;
        if (IsNearWholeTurn) return HasPeriodOfBranch(arc.Aim.Velocity);

        if (HasManyArcs) return arc.Aim.Velocity.Length > DividingSpeed() == (transfer.Branch == Branch.HighEnergy);

        double energyRate = -arc.Aim.Velocity.Dot(arc.Sensitivity.Inverse() * arc.ArrivalVelocity);
        double excess = 2 * energyRate * transfer.FlightTime / TwiceBinding(arc.Aim.Velocity) - 2.0 / 3;
        if (excess > 0 == (transfer.Branch == Branch.HighEnergy)) return true;

        // The field blurs the slope, most on a long ellipse or in a resonance. An arc near a branch's start is on it.
        (Vec3 low, Vec3 high) = (StartOf(Branch.LowEnergy), StartOf(Branch.HighEnergy));
        (Vec3 own, Vec3 other) = transfer.Branch == Branch.LowEnergy ? (low, high) : (high, low);
        return Gap(arc.Aim.Velocity, own) < Gap(arc.Aim.Velocity, other) / 4;
    }

    // Half way between the two branches' first starts. It is the same for both, so their answers cannot be swapped.
    private double DividingSpeed() => (StartOf(Branch.LowEnergy).Length + StartOf(Branch.HighEnergy).Length) / 2;

    private Vec3 StartOf(Branch branch)
    {
        ConicSolution own = ConicOn(branch, out Transfer asked);
        return ShootingStarts.First(in asked, in own, new(in asked, in own, in forces), in forces);
    }

    private double StrengthOn(Branch branch)
    {
        if (branch == transfer.Branch) return Strength;

        ConicSolution own = ConicOn(branch, out Transfer asked);
        return new TransferKind(in asked, in own, in forces).Strength;
    }

    private ConicSolution ConicOn(Branch branch, out Transfer asked)
    {
        asked = transfer with { Branch = branch };
        if (ConicLambert.Solve(forces.Gravity.Mu, in asked, out ConicSolution own) == Status.NoSolution)
            StandIn(in asked, forces.Gravity.Mu, out own, out _);
        return own;
    }

    // In radial and transverse speed alone, as the two branches share their plane.
    private double Gap(Vec3 a, Vec3 b)
    {
        double radial = transfer.From.Dot(a - b), transverse = transfer.From.Cross(a).Length - transfer.From.Cross(b).Length;
        return Math.Sqrt(radial * radial + transverse * transverse);
    }

    private double TwiceBinding(Vec3 velocity) => 2 * forces.Gravity.Mu / transfer.From.Length - velocity.Dot(velocity);
}
