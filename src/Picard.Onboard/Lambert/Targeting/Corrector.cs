using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Lambert;

/// <summary>Newton's method on four conditions, x = r2 and t = tof, in the equatorial frame.</summary>
/// <remarks>
/// Particular solutions give dx/dv1 and dt/dv1 at fixed fictitious time s, in which the end moves almost linearly, and the
/// column for s is (r v, r). Eliminating s leaves the sensitivity at fixed time, Phi = dx/dv1 - v2 dt/dv1.
/// </remarks>
internal struct Corrector(Vec3 from, Vec3 to, double flightTime, double mu, Aim aim)
{
    /// <summary>Phi changes by up to this many times the share by which the velocity does.</summary>
    public const double JacobianMargin = 1.5;

    // Small enough for 100 revolutions to stay linear to 1e-4, and large enough to leave 7 digits after rounding.
    private const double Nudge = 1.0 / (1 << 25);

    // Of the speed. Further than this the linear model says little.
    private const double LongestStep = 0.1;

    // A step whose curve changes the miss by less than this share of it is taken along a straight line.
    private const double Straight = 1e-4;

    // Below this share of the speed across the radius, the motion is too near a line to have a plane to turn.
    private const double LeastTransverse = 0.05;

    // The miss, as a share of the lever, up to which a cautious step turns the plane. Fitted on seeded half turns.
    private const double TrustedShare = 0.05;

    private readonly DoubleDouble escapeSpeedSquared = KsState.EscapeSpeedSquared(from, mu);
    private readonly Vec4 u = KsState.Root(from);
    private readonly double circularSpeed = Math.Sqrt(mu / from.Length);
    private readonly Vec3 up = from.Unit();
    private double squaredGain;
    private Matrix3 inverse, arrivalByVelocity;
    private Vec3 timeByVelocity, linearisedAt;

    public Aim Aim { get; private set; } = aim;

    /// <summary>Phi, in s.</summary>
    public Matrix3 Sensitivity { get; private set; }

    public readonly KsState Start => KsState.From(u, Aim.Velocity, escapeSpeedSquared);

    private readonly double NudgeSpeed => Nudge * Math.Max(Aim.Velocity.Length, circularSpeed);

    /// <summary>The state at a time, to first order from an arc's end near it.</summary>
    public static State StateAt(double time, in KsState end, double mu)
    {
        State reached = end.Cartesian;
        double early = time - end.Time;
        Vec3 pull = Pull(reached.Position, end.Radius, mu);
        return new(reached.Position + early * reached.Velocity, reached.Velocity + early * pull);
    }

    /// <summary>The start of a particular solution.</summary>
    public readonly KsState Neighbour(Vec3 axis) => KsState.From(u, Aim.Velocity + NudgeSpeed * axis, escapeSpeedSquared);

    /// <summary>Takes the Jacobian from the ends of the arc and of its neighbours along x, y and z.</summary>
    public void Linearise(in KsState end, in KsState x, in KsState y, in KsState z)
    {
        State reached = end.Cartesian;
        double scale = 1 / NudgeSpeed;
        linearisedAt = Aim.Velocity;
        timeByVelocity = scale * new Vec3(x.Time - end.Time, y.Time - end.Time, z.Time - end.Time);
        Sensitivity = Matrix3.FromColumns(
            scale * (x.Position - reached.Position) - timeByVelocity.X * reached.Velocity,
            scale * (y.Position - reached.Position) - timeByVelocity.Y * reached.Velocity,
            scale * (z.Position - reached.Position) - timeByVelocity.Z * reached.Velocity);
        inverse = Sensitivity.Inverse();
        squaredGain = Sensitivity.Norm * Sensitivity.Norm;

        Vec3 pull = Pull(reached.Position, end.Radius, mu);
        arrivalByVelocity = Matrix3.FromColumns(
            scale * (x.Cartesian.Velocity - reached.Velocity) - timeByVelocity.X * pull,
            scale * (y.Cartesian.Velocity - reached.Velocity) - timeByVelocity.Y * pull,
            scale * (z.Cartesian.Velocity - reached.Velocity) - timeByVelocity.Z * pull);
    }

    /// <summary>
    /// The aim's velocity on arrival, to first order from the end of an arc that left at <paramref name="flown"/>.
    /// </summary>
    public readonly Vec3 ArrivalVelocity(in KsState end, Vec3 flown) =>
        Arrival(in end).Velocity + arrivalByVelocity * (Aim.Velocity - flown);

    /// <summary>
    /// What the step from <paramref name="flown"/> to the aim may leave because the Jacobian is another aim's, and wrong
    /// by a share <paramref name="ownError"/> even there, in km.
    /// </summary>
    /// <remarks>
    /// Phi turns with the velocity. That matters near a multiple of half a turn, where a small miss takes a long step, and the
    /// steps before it converged far faster.
    /// </remarks>
    public readonly double JacobianError(Vec3 flown, double ownError) => JacobianMargin * Sensitivity.Norm
        * (Aim.Velocity - flown).Length
        * (ownError + (Aim.Velocity - linearisedAt).Length / Math.Max(Aim.Velocity.Length, 0.5 * circularSpeed));

    /// <summary>
    /// Steps so that the arc ends <paramref name="beyond"/> past the target, and returns by how much it missed that, in km. The
    /// miss counts the distance flown in the error of time, which the step must also take up. A cautious step may leave the plane
    /// as it is.
    /// </summary>
    public double Correct(in KsState end, Vec3 beyond, bool isCautious = true)
    {
        State arrival = Arrival(in end);
        Vec3 miss = arrival.Position - to - beyond, step = -(inverse * miss);

        // A step bends away from a straight line by step^2 / v.
        double squaredStep = step.Dot(step), squaredSpeed = Aim.Velocity.Dot(Aim.Velocity);
        bool isStraight = squaredGain * squaredStep * squaredStep < Straight * Straight * squaredSpeed * miss.Dot(miss);
        if (isCautious && !isStraight) step = CautiousStep(miss);

        double early = flightTime - end.Time, stretch = (early - timeByVelocity.Dot(step)) / end.Radius;
        double whole = miss.Length + Math.Abs(early) * arrival.Velocity.Length;
        if (isStraight && Math.Abs(stretch) < LongestStep * Aim.Length)
        {
            Aim = new(Aim.Velocity + step, Aim.Length + stretch);
            return whole;
        }

        double speed = Math.Max(Aim.Velocity.Length, 0.5 * circularSpeed);
        double share = Math.Min(1, Math.Min(LongestStep * speed / step.Length, 3 * LongestStep * Aim.Length / Math.Abs(stretch)));
        Aim = new(Turned(Aim.Velocity, share * step), Aim.Length + share * stretch);
        return whole;
    }

    private readonly State Arrival(in KsState end) => StateAt(flightTime, in end, mu);

    private static Vec3 Pull(Vec3 position, double r, double mu) => -mu / (r * r * r) * position;

    // Turning the plane moves the end by its distance from r1's line, the lever. Near that line a miss in the plane is much of
    // the lever, so the Jacobian says nothing of the turn until that miss is gone.
    private readonly Vec3 CautiousStep(Vec3 miss)
    {
        Vec3 momentum = from.Cross(Aim.Velocity), normal = momentum.Unit(), step = -(inverse * miss), sideways = inverse * normal;
        double lever = momentum.Length / (from.Length * Math.Abs(sideways.Dot(normal)));
        return miss.Cross(normal).Length > TrustedShare * lever
            ? step - step.Dot(normal) / sideways.Dot(normal) * sideways
            : step;
    }

    // A step out of the plane is taken as a rotation about r1, which leaves the orbit's shape alone. Near a multiple of half a
    // turn that step is long, and taken along a straight line it would change the period.
    private readonly Vec3 Turned(Vec3 velocity, Vec3 step)
    {
        Vec3 across = velocity - velocity.Dot(up) * up;
        double transverse = across.Length;
        if (!(transverse > LeastTransverse * velocity.Length + 2 * step.Length)) return velocity + step;

        double gained = step.Dot(across) / transverse;
        Vec3 sideways = step - step.Dot(up) * up - gained / transverse * across, heading = across + sideways;
        return (velocity + step).Dot(up) * up + (transverse + gained) / heading.Length * heading;
    }
}
