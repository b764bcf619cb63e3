namespace Picard.Onboard;

/// <summary>How a call ended. The numbers are part of the C interface and of the packets, and never change.</summary>
public enum Status
{
    /// <summary>The answer is finite, converged and within the tolerance.</summary>
    Ok = 0,

    /// <summary>An input is not finite, or is outside its range.</summary>
    BadInput = 1,

    /// <summary>The time is too short for that many revolutions.</summary>
    NoSolution = 2,

    /// <summary>The plane or the sense of the motion cannot be told from what was given.</summary>
    Ambiguous = 3,

    /// <summary>The work allowed did not reach the tolerance.</summary>
    NotConverged = 4,

    /// <summary>The arc passes below the body's surface.</summary>
    Impact = 5,

    /// <summary>The problem needs more room or work than was set aside at start-up, or than the caller's span holds.</summary>
    OverCapacity = 6,

    /// <summary>The pool had no workspace left to lease.</summary>
    PoolEmpty = 7,

    /// <summary>The iteration moved away from a solution, so more of it would not help.</summary>
    Diverged = 8,
}
