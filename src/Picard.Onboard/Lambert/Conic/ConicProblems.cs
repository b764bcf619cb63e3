using System.Numerics;
using System.Runtime.CompilerServices;
using Picard.Onboard.Numerics;
using static Picard.Onboard.Numerics.LaneLogic;
using static Picard.Onboard.Numerics.Lanes;

namespace Picard.Onboard.Lambert;

/// <summary>A <see cref="Transfer"/> in each lane.</summary>
internal struct ConicProblems
{
    public Wide3<double> From, To;

    /// <summary>The normal, given or implied by the direction; zero for the short way and the long way.</summary>
    public Wide3<double> Guide;

    /// <summary>In s. NaN marks a transfer whose whole numbers are out of range.</summary>
    public Vector<double> FlightTime;

    public Vector<double> Revolutions;

    /// <summary>1 for the short way, -1 for the long way, 0 where the guide decides.</summary>
    public Vector<double> Way;

    /// <summary>-1 for the low-energy branch, 1 for the high.</summary>
    public Vector<double> Side;

    /// <summary>Puts the same transfer in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fill(in Transfer transfer)
    {
        (Vec3 guide, double way) = Sense(in transfer);
        From = new(All(transfer.From.X), All(transfer.From.Y), All(transfer.From.Z));
        To = new(All(transfer.To.X), All(transfer.To.Y), All(transfer.To.Z));
        Guide = new(All(guide.X), All(guide.Y), All(guide.Z));
        FlightTime = All(TimeOf(in transfer));
        Revolutions = All(transfer.Revolutions);
        Way = All(way);
        Side = All(SideOf(in transfer));
    }

    /// <summary>Puts a transfer in one lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int lane, in Transfer transfer)
    {
        (Vec3 guide, double way) = Sense(in transfer);
        Put(in From, lane, transfer.From);
        Put(in To, lane, transfer.To);
        Put(in Guide, lane, guide);
        Lane(in FlightTime, lane) = TimeOf(in transfer);
        Lane(in Revolutions, lane) = transfer.Revolutions;
        Lane(in Way, lane) = way;
        Lane(in Side, lane) = SideOf(in transfer);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Put(in Wide3<double> wide, int lane, Vec3 value)
    {
        Lane(in wide.X, lane) = value.X;
        Lane(in wide.Y, lane) = value.Y;
        Lane(in wide.Z, lane) = value.Z;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (Vec3 Guide, double Way) Sense(in Transfer transfer)
    {
        Vec3 normal = transfer.Normal;
        if (normal.X != 0 || normal.Y != 0 || normal.Z != 0) return (normal, 0);

        double sign = transfer.Direction is Direction.Prograde or Direction.ShortWay ? 1 : -1;
        return transfer.Direction is Direction.Prograde or Direction.Retrograde ? (new Vec3(0, 0, sign), 0) : (default, sign);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double TimeOf(in Transfer transfer) =>
        transfer.Revolutions >= 0 && (uint)transfer.Branch <= (uint)Branch.HighEnergy
        && (uint)transfer.Direction <= (uint)Direction.LongWay
            ? transfer.FlightTime
            : double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double SideOf(in Transfer transfer) => transfer.Branch == Branch.HighEnergy ? 1 : -1;
}
