using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>The departure velocities that shooting tries in turn, the likeliest first.</summary>
internal static class ShootingStarts
{
    /// <summary>The guess, four conics, the flight-path angles, two more planes, and the other branch's conic.</summary>
    public const int Count = Conics + 1 + Angles + 3;

    private const int Conics = 4, Angles = 11;

    // How far a start's plane is turned from the caller's, in rad, when all else has failed.
    private const double OtherPlane = 0.3;

    // A conic start takes at least the least time and this many times the field's share of it.
    private const double NearMargin = 4, FarMargin = 15;

    // As tangents.
    private static ReadOnlySpan<double> FlightPathAngles => [0, 0.04, -0.04, 0.1, -0.1, 0.22, -0.22, 0.45, -0.45, 0.9, -0.9];

    /// <summary>Whether a start is one of the two conics that lie outside the least time, on the side of their branch.</summary>
    public static bool IsBesideLeastTime(int index) => index is 1 or 3;

    /// <summary>The first start that needs no guess.</summary>
    public static Vec3 First(in Transfer transfer, in ConicSolution conic, in TransferKind kind, in ForceModel forces) => Conic(
        in transfer, in forces, NearMargin * kind.Strength,
        kind.IsLikeItsConic && !Seeds.IsNearLine(in transfer, in conic) ? null : PlaneOf(in transfer, in conic), attempt: 0);

    /// <summary>A start; zero if the transfer has none at this index.</summary>
    public static Vec3 At(int index, in Transfer transfer, in ConicSolution conic, in TransferKind kind, in ForceModel forces)
    {
        Vec3 plane = PlaneOf(in transfer, in conic);
        switch (index)
        {
            case 0:
                return transfer.Guess;
            case <= Conics:
                // The first is in the caller's plane, wherever the field has a say in the plane.
                bool fieldTurnsPlane = Seeds.IsNearLine(in transfer, in conic) || !kind.IsLikeItsConic;
                if (index == 2 && !fieldTurnsPlane) return Vec3.Zero;

                bool inPlane = index % 2 == 1 && fieldTurnsPlane;
                double margin = (index <= 2 ? NearMargin : FarMargin) * kind.Strength;
                return Conic(in transfer, in forces, margin, inPlane ? plane : null, attempt: index == Conics ? 1 : 0);
            case <= Conics + Angles:
                Vec3 phasing = Phasing(in transfer, kind.Swept, forces.Gravity.Mu, plane, FlightPathAngles[index - Conics - 1]);
                bool serves = kind.IsNearWholeTurn
                    ? kind.HasPeriodOfBranch(phasing) && !(kind.IsLikeItsConic && kind.LowestRadius < forces.Gravity.Radius)
                    : kind.Swept > Math.PI && !kind.IsLikeItsConic;
                return serves ? phasing : Vec3.Zero;
            case Count - 1:
                Branch other = transfer.Branch == Branch.LowEnergy ? Branch.HighEnergy : Branch.LowEnergy;
                return kind.HasManyArcs ? First(transfer with { Branch = other }, in conic, in kind, in forces) : Vec3.Zero;
            default:
                Vec3 turned = plane.Unit() + (index % 2 == 0 ? OtherPlane : -OtherPlane) * transfer.From.Cross(plane).Unit();
                return Seeds.IsNearLine(in transfer, in conic) ? Conic(in transfer, in forces, 0, turned, 0) : Vec3.Zero;
        }
    }

    private static Vec3 PlaneOf(in Transfer transfer, in ConicSolution conic) =>
        transfer.Normal != Vec3.Zero ? transfer.Normal : conic.Normal(in transfer);

    // The time of a branch is convex. So from a time further from the least, Newton's method stays on the branch.
    private static Vec3 Conic(in Transfer transfer, in ForceModel forces, double margin, Vec3? plane, int attempt)
    {
        (GravityField gravity, Vec3 pole) = (forces.Gravity, forces.Rotation.Orientation.Z);
        ConicLambert.LeastTime(gravity.Mu, in transfer, out double least);
        Transfer longer = transfer with { FlightTime = Math.Max(transfer.FlightTime, least * (1 + margin + 1e-9)) };
        if (ConicLambert.Solve(gravity.Mu, in longer, out ConicSolution conic) != Status.Ok) return Vec3.Zero;

        return plane is { } given
            ? Seeds.InPlane(gravity, pole, in longer, in conic, given, drifts: true).Velocity
            : Seeds.Cold(gravity, pole, in longer, in conic, attempt).Velocity;
    }

    // An orbit in a plane, whose mean motion sweeps the angle in the time.
    private static Vec3 Phasing(in Transfer transfer, double swept, double mu, Vec3 plane, double tangent)
    {
        double twiceBinding = Elementary.Pow(mu * swept / transfer.FlightTime, 2.0 / 3);
        double speed = Math.Sqrt(2 * mu / transfer.From.Length - twiceBinding);
        return speed * (plane.Cross(transfer.From).Unit() + tangent * transfer.From.Unit()).Unit();
    }
}
