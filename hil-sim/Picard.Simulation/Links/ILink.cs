namespace Picard.Simulation.Links;

/// <summary>Carries whole packets to the flight software and back.</summary>
internal interface ILink : IDisposable
{
    /// <summary>What messages call it.</summary>
    string Name { get; }

    /// <summary>How long silence may last before the flight computer is given up.</summary>
    TimeSpan Patience { get; }

    /// <summary>What this end saw the flight software allocate. A flight computer of its own reports that itself.</summary>
    long AllocatedBytes => 0;

    void Send(ReadOnlySpan<byte> packet);

    /// <summary>The next packet, valid until the next call; empty if none came within about <paramref name="wait"/>.</summary>
    ReadOnlySpan<byte> Receive(TimeSpan wait);
}
