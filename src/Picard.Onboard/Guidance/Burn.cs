namespace Picard.Onboard.Guidance;

/// <summary>The burn in hand, and what each step of the cycle remembers of it.</summary>
internal struct Burn(BurnKind kind, double time)
{
    public readonly BurnKind Kind = kind;

    /// <summary>When the mission wants it.</summary>
    public readonly double Time = time;

    public TargetingStart Start;

    public SteadinessGate Gate = new();

    public BurnAccount Account;

    /// <summary>What stood in its way when it was last looked at.</summary>
    public Refusals Refusals;

    /// <summary>When braking is to end.</summary>
    public double BrakingEnd;

    public readonly bool IsLit => Account.IsLit;
}
