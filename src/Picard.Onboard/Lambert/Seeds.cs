using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>Where the guidance routine starts from: a conic, or an earlier answer moved as its conic moves.</summary>
internal static class Seeds
{
    // sin(9 degrees). Nearer than this to a multiple of half a turn, the oblateness fixes the plane more than the two points do.
    private const double NearLine = 0.156;

    // An earlier answer says nothing of a transfer that sweeps this much more or less, in rad, or in a plane this far turned.
    private const double MostChange = 0.5;

    /// <summary>How many different cold starts the transfer has.</summary>
    public static int Count(in Transfer transfer, in ConicSolution conic) => IsNearLine(in transfer, in conic) ? 2 : 1;

    /// <summary>A cold start. Near a line the first lies in the caller's plane, and the second in that of the two points.</summary>
    public static Aim Cold(double mu, in Transfer transfer, in ConicSolution conic, int attempt)
    {
        Aim plain = new(conic.DepartureVelocity, conic.FictitiousTime(mu, in transfer));
        if (attempt != 0 || !IsNearLine(in transfer, in conic)) return plain;

        Aim inPlane = InPlane(mu, in transfer, transfer.Normal);
        return inPlane.IsUsable ? inPlane : plain;
    }

    /// <summary>The earlier aim, plus the change of the conic in the orbit's own axes; not usable if the transfers are unalike.</summary>
    public static Aim Warm(double mu, in Transfer transfer, in ConicSolution conic, in Progress earlier)
    {
        ref readonly Transfer before = ref earlier.Transfer;
        if (!earlier.Aim.IsUsable || transfer == before) return earlier.Aim;
        if (ConicLambert.Solve(mu, in before, out ConicSolution old) != Status.Ok) return default;
        if (transfer.Revolutions > 0 && (transfer.Revolutions, transfer.Branch) != (before.Revolutions, before.Branch)) return default;
        if (Math.Abs(conic.SweptAngle(in transfer) - old.SweptAngle(in before)) > MostChange) return default;

        Vec3 plane = before.From.Cross(earlier.Aim.Velocity);
        bool keepsPlane = IsNearLine(in transfer, in conic) || IsNearLine(in before, in old);
        Aim now = keepsPlane ? InPlane(mu, in transfer, plane) : Cold(mu, in transfer, in conic, 0);
        Aim then = keepsPlane ? InPlane(mu, in before, plane) : Cold(mu, in before, in old, 0);
        Matrix3 axesNow = Axes(transfer.From, now.Velocity), axesThen = Axes(before.From, then.Velocity);
        if (!(axesNow.Z.Dot(axesThen.Z) > 1 - MostChange * MostChange / 2)) return default;

        Vec3 beyondConic = axesNow.TransposeTimes(axesThen * (earlier.Aim.Velocity - then.Velocity));
        Aim moved = new(now.Velocity + beyondConic, now.Length + earlier.Aim.Length - then.Length);
        return GoesTheWayAsked(in transfer, in conic, moved.Velocity) ? moved : default;
    }

    /// <summary>Whether the motion is anticlockwise about the caller's normal, or about the conic's where none was given.</summary>
    public static bool GoesTheWayAsked(in Transfer transfer, in ConicSolution conic, Vec3 velocity)
    {
        // Along a line there is no way round, and the least sideways pull would decide.
        Vec3 momentum = transfer.From.Cross(velocity);
        if (conic.Normal(in transfer) == Vec3.Zero || transfer.From.Cross(transfer.To) == Vec3.Zero && transfer.From.Dot(transfer.To) > 0) return true;

        Vec3 normal = transfer.Normal != Vec3.Zero ? transfer.Normal : transfer.Direction switch
        {
            Direction.Prograde => Vec3.UnitZ,
            Direction.Retrograde => -Vec3.UnitZ,
            _ => conic.Normal(in transfer),
        };
        return momentum.Dot(normal) > 0;
    }

    private static bool IsNearLine(in Transfer transfer, in ConicSolution conic) =>
        transfer.From.Cross(transfer.To).Length < NearLine * transfer.From.Length * transfer.To.Length && conic.SweptAngle(in transfer) > 1;

    // The conic to the target's image in the plane through r1 that is nearest to normal to the vector given.
    private static Aim InPlane(double mu, in Transfer transfer, Vec3 plane)
    {
        Vec3 normal = transfer.From.Cross(plane).Cross(transfer.From).Unit(), image = transfer.To - transfer.To.Dot(normal) * normal;
        Transfer flat = transfer with { To = transfer.To.Length / image.Length * image, Normal = normal };
        return ConicLambert.Solve(mu, in flat, out ConicSolution conic) == Status.Ok
            ? new(conic.DepartureVelocity, conic.FictitiousTime(mu, in flat))
            : default;
    }

    // Rows: radial, transverse, normal.
    private static Matrix3 Axes(Vec3 position, Vec3 velocity)
    {
        Vec3 up = position.Unit(), normal = position.Cross(velocity).Unit();
        return new(up, normal.Cross(up), normal);
    }
}
