using Picard.Onboard.Lambert;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>All that is remembered of the burn in hand from one cycle to the next.</summary>
internal struct Burn(BurnKind kind, double time)
{
    public readonly BurnKind Kind = kind;

    /// <summary>When the mission wants it.</summary>
    public readonly double Time = time;

    /// <summary>The last plan that converged.</summary>
    public Plan? Plan;

    /// <summary>The navigator's tally when that plan was made.</summary>
    public (double Seen, double Commanded) Tally;

    /// <summary>The time of the navigation that last upset the plan. Only newer navigation can vouch for it.</summary>
    public double Doubted = double.NegativeInfinity;

    /// <summary>How many plans in a row have agreed with the one before; -1 after a cycle with none.</summary>
    public int SteadyCycles = -1;

    /// <summary>The velocity that the last plan left to be gained after its pulse, in km/s.</summary>
    public double Remaining;

    /// <summary>The velocity to be gained in the last plan that fired, in km/s. Unlike a later one, it was validated.</summary>
    public Vec3 Steered;

    /// <summary>All that has been commanded, and the most that a working engine could need, in km/s.</summary>
    public double Spent, Allowed;

    public int CutOffs;

    /// <summary>Whether the last pulse was a cut-off.</summary>
    public bool IsCutOff;

    /// <summary>What stood in its way when it was last looked at.</summary>
    public Refusals Refusals;

    /// <summary>The routine's warm start, the arc that it is for, and the rounds that it has gone without converging.</summary>
    public Solution Solution;
    public (int Revolutions, Branch Branch) Arc;
    public int FailedRounds;

    /// <summary>Whether that arc was found to meet the surface, and has not converged since.</summary>
    public bool Impacts;

    /// <summary>
    /// Whether the burn is near a half turn, and if so its warm start: what the field adds to the conic velocity.
    /// </summary>
    public bool KeepsPlane;
    public Vec3 BeyondConic;

    /// <summary>When braking is to end. It is fixed at ignition.</summary>
    public double BrakingEnd;

    public readonly bool IsLit => Spent > 0;

    public readonly bool IsOverspent => Spent > Allowed;
}
