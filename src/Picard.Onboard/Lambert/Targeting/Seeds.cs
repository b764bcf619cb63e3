using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Onboard.Lambert;

/// <summary>Where the guidance routine starts from: a conic, or an earlier answer moved as its conic moves.</summary>
internal static class Seeds
{
    // sin(9 degrees). Nearer than this to a multiple of half a turn, the oblateness fixes the plane more than the two points do.
    private const double NearLine = 0.156;

    // From this angle on, in rad, the steady drift that J2 brings outweighs its wobble.
    private const double LongArc = 5;

    // Where r1 / a is under this, J2's potential at departure changes the period by more than a first step can take up.
    private const double LongEllipse = 0.15;

    // The drift depends on the conic, and the conic on the drift.
    private const int DriftPasses = 2;

    // An earlier answer says nothing of a transfer that sweeps this much more or less, in rad, or in a plane this far turned.
    private const double MostChange = 0.5;

    /// <summary>How many different cold starts the transfer has.</summary>
    public static int Count(in Transfer transfer, in ConicSolution conic) =>
        (IsLong(in transfer, in conic) ? 2 : 1) * (IsNearLine(in transfer, in conic) ? 2 : 1);

    /// <summary>
    /// A cold start, the likeliest first. A long arc tries the conic that allows for J2's steady drift before the plain one. Near
    /// a line, each is tried in two of the <see cref="HalfTurnPlanes"/>.
    /// </summary>
    public static Aim Cold(GravityField gravity, Vec3 pole, in Transfer transfer, in ConicSolution conic, int attempt)
    {
        bool isLong = IsLong(in transfer, in conic), drifts = isLong && attempt % 2 == 0;
        int rank = isLong ? attempt / 2 : attempt;
        Vec3 plane = IsNearLine(in transfer, in conic) ? Plane(gravity, pole, in transfer, in conic, rank) : Vec3.Zero;
        return InPlane(gravity, pole, in transfer, in conic, plane, drifts);
    }

    /// <summary>A cold start in a plane, or in the conic's own if that is zero. Only a long arc allows for the drift.</summary>
    public static Aim InPlane(
        GravityField gravity, Vec3 pole, in Transfer transfer, in ConicSolution conic, Vec3 plane, bool drifts)
    {
        drifts = drifts && IsLong(in transfer, in conic);
        Aim plain = plane == Vec3.Zero ? default : Conic(gravity.Mu, in transfer, plane);
        if (!plain.IsUsable) plain = new(conic.DepartureVelocity, conic.FictitiousTime(gravity.Mu, in transfer));

        double nearness = transfer.From.Length * new State(transfer.From, plain.Velocity).InverseAxis(gravity.Mu);
        if (nearness is > 0 and < LongEllipse) plain = WithTotalEnergy(gravity, pole, transfer.From, plain);

        Aim drifting = plain;
        for (int pass = 0; drifts && pass < DriftPasses && drifting.IsUsable; pass++)
            drifting = Drifting(gravity, pole, in transfer, conic.SweptAngle(in transfer), drifting.Velocity, plane);
        return drifting.IsUsable ? drifting : plain;
    }

    /// <summary>
    /// The earlier aim, plus the change of the conic in the orbit's own axes; not usable if the transfers are unalike.
    /// </summary>
    public static Aim Warm(double mu, in Transfer transfer, in ConicSolution conic, in Progress earlier)
    {
        ref readonly Transfer before = ref earlier.Transfer;
        if (!earlier.Aim.IsUsable || transfer == before) return earlier.Aim;
        if (ConicLambert.Solve(mu, in before, out ConicSolution old) != Status.Ok) return default;
        if (transfer.Revolutions > 0 && (transfer.Revolutions, transfer.Branch) != (before.Revolutions, before.Branch))
            return default;
        if (Math.Abs(conic.SweptAngle(in transfer) - old.SweptAngle(in before)) > MostChange) return default;

        Vec3 plane = before.From.Cross(earlier.Aim.Velocity);
        bool keepsPlane = IsNearLine(in transfer, in conic) || IsNearLine(in before, in old);
        Aim now = Conic(mu, in transfer, keepsPlane ? plane : Vec3.Zero);
        Aim then = Conic(mu, in before, keepsPlane ? plane : Vec3.Zero);
        Matrix3 axesNow = Axes(transfer.From, now.Velocity), axesThen = Axes(before.From, then.Velocity);
        if (!(axesNow.Z.Dot(axesThen.Z) > 1 - MostChange * MostChange / 2)) return default;

        Vec3 beyondConic = axesNow.TransposeTimes(axesThen * (earlier.Aim.Velocity - then.Velocity));
        Aim moved = new(now.Velocity + beyondConic, now.Length + earlier.Aim.Length - then.Length);
        return GoesTheWayAsked(in transfer, in conic, moved.Velocity) ? moved : default;
    }

    /// <summary>
    /// Whether the motion is anticlockwise about the caller's normal, or about the conic's where none was given.
    /// </summary>
    public static bool GoesTheWayAsked(in Transfer transfer, in ConicSolution conic, Vec3 velocity)
    {
        // Along a line there is no way round, and the least sideways pull would decide.
        Vec3 momentum = transfer.From.Cross(velocity);
        bool onOneRay = transfer.From.Cross(transfer.To) == Vec3.Zero && transfer.From.Dot(transfer.To) > 0;
        if (onOneRay || conic.Normal(in transfer) == Vec3.Zero) return true;

        Vec3 normal = transfer.Normal != Vec3.Zero ? transfer.Normal : transfer.Direction switch
        {
            Direction.Prograde => Vec3.UnitZ,
            Direction.Retrograde => -Vec3.UnitZ,
            _ => conic.Normal(in transfer),
        };
        return momentum.Dot(normal) > 0;
    }

    /// <summary>The least distance of the conic from the centre, in km.</summary>
    public static double LowestRadius(double mu, in Transfer transfer, in ConicSolution conic)
    {
        Vec3 v = conic.DepartureVelocity, momentum = transfer.From.Cross(v);
        bool fallsFirst = transfer.From.Dot(v) < 0, risesLast = transfer.To.Dot(conic.ArrivalVelocity) > 0;
        bool passesPerigee = transfer.Revolutions > 0 || (fallsFirst && risesLast)
            || ((fallsFirst || risesLast) && conic.SweptAngle(in transfer) > Math.PI);
        double eccentricity = (v.Cross(momentum) / mu - transfer.From.Unit()).Length;
        return passesPerigee
            ? momentum.Dot(momentum) / (mu * (1 + eccentricity))
            : Math.Min(transfer.From.Length, transfer.To.Length);
    }

    /// <summary>Whether the transfer ends near a multiple of half a turn.</summary>
    public static bool IsNearLine(in Transfer transfer, in ConicSolution conic) =>
        transfer.From.Cross(transfer.To).Length < NearLine * transfer.From.Length * transfer.To.Length
            && conic.SweptAngle(in transfer) > 1;

    private static bool IsLong(in Transfer transfer, in ConicSolution conic) => conic.SweptAngle(in transfer) > LongArc;

    // Zero stands for the plane of the two points, which on a long arc allows for the drift better than the first-order theory.
    private static Vec3 Plane(GravityField gravity, Vec3 pole, in Transfer transfer, in ConicSolution conic, int rank)
    {
        bool isGiven = transfer.Normal != Vec3.Zero;
        var planes =
            new HalfTurnPlanes(gravity, pole, in transfer, in conic, isGiven ? transfer.Normal : conic.Normal(in transfer));
        bool preferredFirst = isGiven ? planes.PreferredServes : IsLong(in transfer, in conic);
        if (preferredFirst && rank == 0) return transfer.Normal;

        Vec3 plane = planes.Nearest(preferredFirst ? 0 : rank);
        return GoesTheWayAsked(in transfer, in conic, plane.Cross(transfer.From)) ? plane : Vec3.Zero;
    }

    // To first order in J2 an orbit is a conic whose period follows from the total energy, and which turns, for each radian
    // swept, by -3/2 k cos i about the pole and by 3/4 k (5 cos^2 i - 1) in its plane, with k = J2 (R/p)^2 (Brouwer, 1959). So
    // aim a conic at the target turned back by as much.
    private static Aim Drifting(GravityField gravity, Vec3 pole, in Transfer transfer, double swept, Vec3 velocity, Vec3 plane)
    {
        Vec3 momentum = transfer.From.Cross(velocity), normal = momentum.Unit();
        double ratio = Math.Min(1, gravity.Radius * gravity.Mu / momentum.Dot(momentum)), cos = normal.Dot(pole);
        double k = gravity.J2 * ratio * ratio * swept, aboutPole = -1.5 * k * cos, inPlane = 0.75 * k * (5 * cos * cos - 1);
        Vec3 target = Rotated(Rotated(transfer.To, pole, -aboutPole), normal, -inPlane);

        // The turn may carry the target across r1, or across the far end of its line.
        double angle = Elementary.Atan2(transfer.From.Cross(target).Dot(normal), transfer.From.Dot(target));
        double turns = Math.Round((swept - inPlane - aboutPole * cos - angle) / Math.Tau) - (angle < 0 ? 1 : 0);
        if (!(turns >= 0 && Math.Abs(turns - transfer.Revolutions) <= 1 + swept / 100)) return default;

        Transfer turned = transfer with { To = target, Normal = normal, Revolutions = (int)turns };
        return WithTotalEnergy(gravity, pole, transfer.From, Conic(gravity.Mu, in turned, plane));
    }

    // The speed at which the total energy, with J2's potential, is the conic's.
    private static Aim WithTotalEnergy(GravityField gravity, Vec3 pole, Vec3 from, Aim aim)
    {
        double r = from.Length, sine = from.Dot(pole) / r;
        double potential = gravity.Mu / r * gravity.J2 * (gravity.Radius / r) * (gravity.Radius / r) * (1 - 3 * sine * sine) / 2;
        return aim with { Velocity = Math.Sqrt(1 + 2 * potential / aim.Velocity.Dot(aim.Velocity)) * aim.Velocity };
    }

    // Given a plane, the conic goes to the target's image in the plane through r1 that is nearest to it.
    private static Aim Conic(double mu, in Transfer transfer, Vec3 plane)
    {
        Transfer flat = transfer;
        if (plane != Vec3.Zero)
        {
            Vec3 normal = transfer.From.Cross(plane).Cross(transfer.From).Unit();
            Vec3 image = transfer.To - transfer.To.Dot(normal) * normal;
            flat = transfer with { To = transfer.To.Length / image.Length * image, Normal = normal };
        }

        return ConicLambert.Solve(mu, in flat, out ConicSolution conic) == Status.Ok
            ? new(conic.DepartureVelocity, conic.FictitiousTime(mu, in flat))
            : default;
    }

    private static Vec3 Rotated(Vec3 v, Vec3 axis, double angle)
    {
        (double sin, double cos) = Elementary.SinCos(angle);
        return cos * v + sin * axis.Cross(v) + (1 - cos) * axis.Dot(v) * axis;
    }

    // Rows: radial, transverse, normal.
    private static Matrix3 Axes(Vec3 position, Vec3 velocity)
    {
        Vec3 up = position.Unit(), normal = position.Cross(velocity).Unit();
        return new(up, normal.Cross(up), normal);
    }
}
