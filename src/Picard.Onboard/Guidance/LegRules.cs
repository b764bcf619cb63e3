using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>Which of a leg's fields go together, and which leg may follow which.</summary>
internal static class LegRules
{
    // An approach is planned at no more than this share of its speed limit, which leaves room for its corrections.
    private const double SpeedShare = 0.7;

    /// <summary>What is wrong with a leg by itself; null if nothing is.</summary>
    public static string? Fault(in Mission leg, bool hasCorrections)
    {
        bool timesItsBurns = leg.DepartureTime.HasValue || hasCorrections;
        bool isTransfer = leg.Leg == LegKind.Transfer, isSteered = leg.Leg is LegKind.Hold or LegKind.Approach;
        return !leg.Target.IsOrbit && (!isTransfer || leg.AutoBurns || leg.AimMoves || leg.CurvedOffset)
                ? "A drift, a hold, an approach, chosen burns and relative motion need a target in orbit."
            : timesItsBurns && (!isTransfer || leg.AutoBurns)
                ? "Only a transfer whose burns are not chosen has a departure or corrections."
            : leg.AutoBurns && !isTransfer ? "Only a transfer's burns can be chosen."
            : (leg.AutoBurns || isSteered) && leg.Arrival != Arrival.MatchTarget
                ? "Chosen burns, a hold and an approach need the arrival that matches the target."
            : isSteered && leg.AimMoves ? "A hold and an approach end at rest."
            : leg.Motion != RelativeMotion.Given && leg.RelativeVelocity != Vec3.Zero
                ? "A relative velocity cannot go with a coelliptic or a parking orbit."
            : leg.Motion == RelativeMotion.Parking && leg.Target.Offset is { X: 0, Z: 0 }
                ? "A parking orbit needs a radial or a cross-track offset."
            : leg.Leg == LegKind.Hold && !(Math.Min(leg.Box.X, Math.Min(leg.Box.Y, leg.Box.Z)) > 0) ? "A hold needs a box."
            : leg.Leg == LegKind.Approach && !(leg.CorridorRadius > 0 && leg.SpeedLimit > 0)
                ? "An approach needs a corridor's radius and a speed limit."
            : leg.Leg == LegKind.Approach && leg.CurvedOffset ? "An approach is straight, so its offset cannot be curved."
            : !leg.NoBurnWindows.AreSound ? "A window must not end before it starts."
            : leg.Leg != LegKind.Drift && leg.Arrival != Arrival.FlyBy
                && leg.NoBurnWindows.During(leg.ArrivalTime, leg.ArrivalTime) is not null
                ? "The arrival falls in a window in which no burn may."
            : null;
    }

    /// <summary>Why a leg cannot be a mission's first; null if it can.</summary>
    public static string? FirstFault(in Mission leg) =>
        leg.Leg == LegKind.Approach ? "An approach must follow a leg that ends at its start."
        : leg.WaitsForGo ? "A gate must follow a hold or a drift."
        : null;

    /// <summary>Why a leg cannot follow another; null if it can.</summary>
    public static string? Fault(in Mission before, in Mission leg, double firstBurn)
    {
        bool endsAtRest = before.Leg != LegKind.Drift && before.Arrival == Arrival.MatchTarget && !before.AimMoves;
        double distance = (leg.Target.Offset - before.Target.Offset).Length;
        return !(before.Target.IsOrbit && leg.Target.IsOrbit) ? "A mission of several legs needs a target in orbit."
            : before.Arrival == Arrival.SurfaceVelocity ? "No leg can follow a burn to a surface velocity."
            : !(firstBurn > before.ArrivalTime) ? "A leg's times must come after the arrival of the leg before."
            : leg.WaitsForGo && before.Leg is not (LegKind.Hold or LegKind.Drift) ? "A gate must follow a hold or a drift."
            : leg.Leg is LegKind.Hold or LegKind.Approach && !endsAtRest
                ? "A hold or an approach must follow a leg that ends at rest."
            : leg.Leg != LegKind.Approach ? null
            : distance == 0 ? "An approach must end away from its start."
            : distance > SpeedShare * leg.SpeedLimit * (leg.ArrivalTime - before.ArrivalTime)
                ? "The approach is too short in time: it may be planned at 70% of its speed limit."
            : null;
    }
}
