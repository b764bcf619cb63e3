using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>A transfer about a point mass. All is zero when the solver did not say <see cref="Status.Ok"/>.</summary>
public readonly record struct ConicSolution
{
    private readonly bool longWay;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ConicSolution(Vec3 departure, Vec3 arrival, int revolutions, Branch branch, bool longWay)
    {
        DepartureVelocity = departure;
        ArrivalVelocity = arrival;
        Revolutions = revolutions;
        Branch = branch;
        this.longWay = longWay;
    }

    /// <summary>In km/s.</summary>
    public Vec3 DepartureVelocity { get; init; }

    /// <summary>In km/s.</summary>
    public Vec3 ArrivalVelocity { get; init; }

    /// <summary>Whole revolutions on the way.</summary>
    public int Revolutions { get; init; }

    /// <summary><see cref="Branch.LowEnergy"/> when there is no whole revolution.</summary>
    public Branch Branch { get; init; }

    /// <summary>The total of s, where dt = r ds, in s/km.</summary>
    internal double FictitiousTime(double mu, in Transfer transfer)
    {
        // d(r.v)/ds = mu - mu r / a
        double overA = 2 / transfer.From.Length - DepartureVelocity.Dot(DepartureVelocity) / mu;
        return (transfer.To.Dot(ArrivalVelocity) - transfer.From.Dot(DepartureVelocity)) / mu + transfer.FlightTime * overA;
    }

    /// <summary>The angle swept, whole revolutions included, in rad.</summary>
    internal double SweptAngle(in Transfer transfer)
    {
        double angle = Elementary.Atan2(transfer.From.Cross(transfer.To).Length, transfer.From.Dot(transfer.To));
        return Math.Tau * Revolutions + (longWay ? Math.Tau - angle : angle);
    }

    /// <summary>The unit vector about which the motion is anticlockwise; zero if it has no angular momentum at all.</summary>
    internal Vec3 Normal(in Transfer transfer)
    {
        Vec3 momentum = transfer.From.Cross(DepartureVelocity);
        return momentum.Length > 0 ? momentum.Unit() : Vec3.Zero;
    }
}
