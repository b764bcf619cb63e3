using System.Runtime.InteropServices;

namespace Picard.Onboard.Guidance;

/// <summary>The burn in hand, and what each step of the cycle remembers of it.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal struct Burn(BurnKind kind, double time)
{
    public readonly BurnKind Kind = kind;

    /// <summary>When the mission wants it.</summary>
    public readonly double Time = time;

    public SteadinessGate Gate = new();

    public BurnAccount Account;

    /// <summary>What stood in its way when it was last looked at.</summary>
    public Violations Violations;

    /// <summary>When its last plan would light it.</summary>
    public double Ignition = time;

    /// <summary>When braking is to end.</summary>
    public double BrakingEnd;

    /// <summary>Whether the last burn has nothing more to give, so that only the arrival is left to confirm.</summary>
    public bool IsSettled;

    public ArrivalWatch Watch;

    public readonly bool IsLit => Account.IsLit;
}
