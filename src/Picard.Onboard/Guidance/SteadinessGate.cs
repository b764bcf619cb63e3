using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>What a plan was made from.</summary>
/// <param name="VehicleTime">The time of the vehicle's last good report.</param>
/// <param name="TargetTime">That of the target's.</param>
/// <param name="Commanded">The sum of all pulses so far, in km/s.</param>
/// <param name="Seen">The part of it that the estimate includes.</param>
internal readonly record struct Evidence(double VehicleTime, double TargetTime, double Commanded, double Seen);

/// <summary>Counts the plans in a row that agree with the one before.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct SteadinessGate()
{
    // A burn's own needs move by this share in a cycle in which its centroid moves.
    private const double DriftShare = 0.05;

    private Evidence last;
    private Vec3 lastToGain;
    private double lastImpulseTime;
    private double vehicleJumpTime = double.NegativeInfinity, targetJumpTime = double.NegativeInfinity;

    /// <summary>The count; -1 after a cycle with no plan.</summary>
    public int Cycles { get; private set; } = -1;

    public void Reset() => Cycles = -1;

    /// <param name="plan">The newest.</param>
    /// <param name="evidence">What it was made from.</param>
    /// <param name="within">How far the velocity to be gained may move, in km/s.</param>
    public void Add(in Plan plan, in Evidence evidence, double within)
    {
        bool agrees = Cycles >= 0 && (plan.ToGain - lastToGain).Length <= within + ExpectedMove(in plan, in evidence);
        bool targetMayHaveJumped = Cycles >= 0 && evidence.TargetTime > last.TargetTime;
        if (!agrees) vehicleJumpTime = evidence.VehicleTime;
        if (!agrees && targetMayHaveJumped) targetJumpTime = evidence.TargetTime;

        // Plans from one measurement always agree, so only a newer measurement confirms a jump.
        bool vehicleIsConfirmed = evidence.VehicleTime > vehicleJumpTime;
        bool targetIsConfirmed = evidence.TargetTime > targetJumpTime;
        Cycles = agrees && vehicleIsConfirmed && targetIsConfirmed ? Math.Min(Cycles + 1, short.MaxValue) : 0;
        (last, lastToGain, lastImpulseTime) = (evidence, plan.ToGain, plan.Time);
    }

    // A pulse moves the plan once when it is commanded, and by the engine's error when navigation shows it.
    private readonly double ExpectedMove(in Plan plan, in Evidence evidence) =>
        (plan.Time != lastImpulseTime ? DriftShare * lastToGain.Length : 0)
        + (evidence.Commanded - last.Commanded) + Math.Abs(evidence.Seen - last.Seen);
}
