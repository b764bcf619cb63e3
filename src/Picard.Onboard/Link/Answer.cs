namespace Picard.Onboard.Link;

/// <summary>What became of a command, and why it was refused; the reason is null if it was not.</summary>
internal readonly record struct Answer(Outcome Outcome, string? Reason)
{
    public static Answer Done => default;

    /// <summary>Done if there is no fault.</summary>
    public static Answer Unless(string? fault) => new(fault is null ? Outcome.Done : Outcome.BadValue, fault);
}
