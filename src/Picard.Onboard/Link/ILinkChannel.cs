namespace Picard.Onboard.Link;

/// <summary>What carries whole packets between the ground and a flight computer. It may lose them.</summary>
public interface ILinkChannel
{
    /// <summary>Sends one packet.</summary>
    void Send(ReadOnlySpan<byte> packet);

    /// <summary>Waits for a packet; empty if none comes in the channel's own time. It is valid until the next call.</summary>
    ReadOnlySpan<byte> Receive();
}
