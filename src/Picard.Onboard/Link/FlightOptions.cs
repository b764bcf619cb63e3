using Picard.Onboard.Forces;

namespace Picard.Onboard.Link;

/// <summary>What a <see cref="FlightSoftware"/> sets memory aside for, and whom it obeys.</summary>
public sealed record FlightOptions
{
    /// <summary>The application number in the packets' headers, unless another is chosen.</summary>
    public const int DefaultApid = 0x0C5;

    /// <summary>The highest degree that an uploaded field may have. 120 unless set.</summary>
    public int MaxDegree { get; init; } = FlightSoftware.DefaultDegree;

    /// <summary>The most turns that a transfer in that field may sweep. 24 unless set.</summary>
    public int Revolutions { get; init; } = FlightSoftware.DefaultRevolutions;

    /// <summary>The most numbers that uploaded force tables may have, up to a million. 8192 unless set.</summary>
    public int TableNumbers { get; init; } = ForceTables.UsualCapacity;

    /// <summary>The application number (APID), from 0 to 2046. Packets with another are dropped.</summary>
    public int Apid { get; init; } = DefaultApid;

    /// <summary>With a key, only commands signed with it are obeyed. Without one the link is open.</summary>
    public LinkKey? Key { get; init; }

    /// <summary>
    /// Needed with a key: a number other than 0 that no other start-up with that key has had, on any computer. It is what keeps a
    /// recorded command from being obeyed after a restart. <c>Random.Shared.NextInt64()</c> serves, or a stored count of boots.
    /// </summary>
    public long Boot { get; init; }
}
