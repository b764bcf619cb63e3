using System.Runtime.InteropServices;
using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>What the last burn does.</summary>
public enum Arrival
{
    /// <summary>There is none: the vehicle flies through the aim point.</summary>
    FlyBy = 0,

    /// <summary>It brings the vehicle to rest at the aim point, which moves on with the target's velocity.</summary>
    MatchTarget = 1,

    /// <summary>It ends with <see cref="Mission.SurfaceVelocity"/>, wherever the vehicle then is.</summary>
    SurfaceVelocity = 2,
}

/// <summary>
/// A transfer to fly, or one leg of a longer mission. Times are in s on the force model's clock. A burn's time is that of the
/// equal impulse, so a finite burn
/// starts before it and ends after it.
/// </summary>
/// <param name="Target">Where to go.</param>
/// <param name="DepartureTime">The time of the departure burn; absent if the vehicle is already on its way.</param>
/// <param name="ArrivalTime">When to be there.</param>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
public readonly record struct Mission([property: Field(C = "")] Destination Target, double? DepartureTime, double ArrivalTime)
{
    /// <summary>The most corrections that a mission may have.</summary>
    public const int MostCorrections = 14;

    /// <summary>The most legs that a mission may have.</summary>
    public const int MostLegs = 8;

    // A nullable has padding, which the cycle's saved state must not.
    private readonly double departureTime = DepartureTime ?? 0;
    private readonly bool departs = DepartureTime.HasValue;

    /// <summary>The time of the departure burn; absent if the vehicle is already on its way.</summary>
    [Field("s", Absent = "under_way")]
    public double? DepartureTime
    {
        get => departs ? departureTime : null;
        init => (departs, departureTime) = (value.HasValue, value ?? 0);
    }

    /// <summary>When to be there.</summary>
    [Field("s")]
    public double ArrivalTime { get; init; } = ArrivalTime;

    /// <summary>Whole revolutions from departure to arrival.</summary>
    [Field(Least = 0, Most = 500, Bytes = 2)]
    public int Revolutions { get; init; }

    /// <summary>Ignored when there is no whole revolution.</summary>
    public Branch Branch { get; init; }

    /// <summary>
    /// The transfer goes anticlockwise about this inertial vector, which also gives a half turn its plane. Zero for the
    /// vehicle's own orbit normal.
    /// </summary>
    public Vec3 Normal { get; init; }

    /// <summary>What the last burn does.</summary>
    public Arrival Arrival { get; init; }

    /// <summary>For <see cref="Arrival.SurfaceVelocity"/>: relative to the turning body, in km/s, east, north and up.</summary>
    [Field("km/s")]
    public Vec3 SurfaceVelocity { get; init; }

    /// <summary>What this leg does.</summary>
    [Field(Since = 2)]
    public LegKind Leg { get; init; }

    /// <summary>Whether guidance chooses how many burns there are, when and how large, for the least delta-v.</summary>
    [Field(Since = 2)]
    public bool AutoBurns { get; init; }

    /// <summary>Whether the departure takes the cheaper of the two branches that can be flown, whichever is named.</summary>
    [Field(Since = 2)]
    public bool CheapestBranch { get; init; }

    /// <summary>Whether this leg waits for the ground's word. The hold or the drift before it goes on until then.</summary>
    [Field(Since = 2)]
    public bool WaitsForGo { get; init; }

    /// <summary>
    /// Whether the in-track part of the offset is measured along the target's orbit, and not along its tangent.
    /// </summary>
    [Field(Since = 2)]
    public bool CurvedOffset { get; init; }

    /// <summary>How the aim point moves beside the target. With a coelliptic or a parking orbit, the offset is curved.</summary>
    [Field(Since = 2)]
    public RelativeMotion Motion { get; init; }

    /// <summary>The velocity wanted at the aim point, in km/s, in the target's turning RIC axes.</summary>
    [Field("km/s", Since = 2)]
    public Vec3 RelativeVelocity { get; init; }

    /// <summary>For a hold: how far from the aim point the vehicle may be along each of the RIC axes, in km.</summary>
    [Field("km", Since = 2)]
    public Vec3 Box { get; init; }

    /// <summary>For an approach: the corridor's radius at the aim point, in km.</summary>
    [Field("km", Since = 2, Least = 0)]
    public double CorridorRadius { get; init; }

    /// <summary>And the half-angle at which it widens from there, in rad.</summary>
    [Field("rad", Since = 2, Least = 0, Most = 1)]
    public double CorridorAngle { get; init; }

    /// <summary>And the most speed relative to the target, in km/s.</summary>
    [Field("km/s", Since = 2, Least = 0)]
    public double SpeedLimit { get; init; }

    /// <summary>Times in which no burn of this leg may fall.</summary>
    [Field(Since = 2, C = "no_burn_")]
    public NoBurnWindows NoBurnWindows { get; init; }

    /// <summary>Whether the aim point moves beside its target.</summary>
    internal bool AimMoves => Motion != RelativeMotion.Given || RelativeVelocity != Vec3.Zero;

    /// <summary>
    /// Why no cycle would take this mission; null if it is sound. It allocates nothing.
    /// </summary>
    /// <param name="corrections">The corrections' times, in s.</param>
    public string? FindFault(ReadOnlySpan<double> corrections = default) =>
        corrections.Length > MostCorrections ? "A mission may have at most 14 corrections."
        : this.RangeFault() is { } outOfRange ? outOfRange
        : !AreInOrder(corrections) ? "The times must rise from the departure, through the corrections, to the arrival."
        : Target.Fault ?? LegRules.Fault(in this, hasCorrections: !corrections.IsEmpty);

    private bool AreInOrder(ReadOnlySpan<double> corrections)
    {
        double last = DepartureTime ?? double.NegativeInfinity;
        foreach (double time in corrections)
        {
            if (!(time > last)) return false;
            last = time;
        }

        return ArrivalTime > last;
    }
}
