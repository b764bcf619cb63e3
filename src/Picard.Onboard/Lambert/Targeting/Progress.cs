using Picard.Onboard.Numerics;

namespace Picard.Onboard.Lambert;

/// <summary>How far the guidance routine has come. It is all that one round hands to the next, in the inertial frame.</summary>
internal record struct Progress
{
    // Numbers, so that the struct has no padding and a checksum can cover it.
    private int close;
    private short shoots, spent;

    /// <summary>What the last round solved.</summary>
    public Transfer Transfer;

    /// <summary>Where it ended; not usable if it left nothing to go on from.</summary>
    public Aim Aim;

    /// <summary>Whether that is near enough to the answer that steps under J2-J6 alone could only lead away from it.</summary>
    public bool IsClose { readonly get => close != 0; set => close = value ? 1 : 0; }

    /// <summary>Whether the mesh has been given up for shooting.</summary>
    public bool Shoots { readonly get => shoots != 0; set => shoots = (short)(value ? 1 : 0); }

    /// <summary>Whether every start has been tried, so that more rounds would only repeat them.</summary>
    public bool IsSpent { readonly get => spent != 0; set => spent = (short)(value ? 1 : 0); }

    /// <summary>Where shooting has come to.</summary>
    public Shooting Shooting;

    /// <summary>How far past the target the aim would end under J2-J6 alone, in km, when it is close.</summary>
    public Vec3 ZonalMiss;

    /// <summary>Which of the <see cref="Seeds"/> this descends from.</summary>
    public int Attempt;

    /// <summary>The rounds of this attempt in a row that failed; one that ended far from the answer counts twice.</summary>
    public int Failures;

    /// <summary>How many times the mesh has been made finer.</summary>
    public int Refinements;

    /// <summary>How many times the errors allowed in the field have been made smaller.</summary>
    public int Tightenings;
}
