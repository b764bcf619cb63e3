using Picard.Onboard.Link;

namespace Picard.Transport;

/// <summary>Carries packets without allocating. A link that is gone for good throws <see cref="IOException"/>.</summary>
internal interface ITransport : IDisposable
{
    /// <summary>Where it listens, in the form that <c>--link</c> takes.</summary>
    string Address { get; }

    /// <summary>Waits for what may be a packet for that software. The bytes are valid until the next call.</summary>
    ReadOnlySpan<byte> Receive(FlightSoftware software);

    /// <summary>Answers the packet received last. One that cannot be sent is lost, as it might be on the way.</summary>
    void Send(ReadOnlySpan<byte> packet);
}
