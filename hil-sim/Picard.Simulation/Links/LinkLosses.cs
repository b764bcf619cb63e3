namespace Picard.Simulation;

/// <summary>
/// What the link lost in a flight, apart from the timeline's events. Each of these costs a Poll, which the flight software
/// counts, so the flight's hash is not that of one with none.
/// </summary>
public readonly record struct LinkLosses
{
    /// <summary>The cycles whose packet never arrived. They are not sent again, as their time has passed.</summary>
    public long LostSteps { get; init; }

    /// <summary>The commands that arrived, but whose replies did not. A pulse in such a reply is not fired.</summary>
    public long LostReplies { get; init; }

    /// <summary>How many times another command was sent again.</summary>
    public long Resent { get; init; }

    /// <summary>The replies that came after the simulator had begun to ask what became of them. They are used.</summary>
    public long LateReplies { get; init; }
}
