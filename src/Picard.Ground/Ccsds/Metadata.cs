using Picard.Ground.Time;

namespace Picard.Ground.Ccsds;

/// <summary>
/// What a message's states describe. Any centre and frame can be read and written, though not all can be flown.
/// </summary>
/// <param name="ObjectName">The vehicle's name.</param>
/// <param name="ObjectId">As a rule its international designator.</param>
/// <param name="CenterName">The origin, such as EARTH.</param>
/// <param name="FrameName">REF_FRAME, such as EME2000.</param>
/// <param name="TimeScale">The scale in which epochs are written.</param>
public sealed record Metadata(string ObjectName, string ObjectId, string CenterName, string FrameName, TimeScale TimeScale)
{
    /// <summary>REF_FRAME_EPOCH: the date of a true-of-date frame, where that is not each state's own.</summary>
    public Epoch? FrameEpoch { get; init; }

    /// <summary>The metadata's comments, one a line.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];
}
