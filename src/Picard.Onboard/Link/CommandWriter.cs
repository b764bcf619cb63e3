using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>The ground's end: makes command packets, counted in sequence. Each is valid until the next is made.</summary>
internal sealed class CommandWriter
{
    private readonly byte[] buffer = new byte[SpacePacket.MaxBytes];

    /// <summary>The sequence count of the packet made last.</summary>
    public int Sequence { get; private set; } = SpacePacket.SequenceMask;

    /// <summary>A power cycle. Session 0 is always obeyed; any other only if it is above the last.</summary>
    public ReadOnlySpan<byte> Reset(uint session)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.U32(session);
        return Seal(PacketKind.Reset, wire.Position);
    }

    public ReadOnlySpan<byte> Field(in FieldHeader header)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.Field(header);
        return Seal(PacketKind.Field, wire.Position);
    }

    /// <summary>Up to <see cref="FieldHeader.PairsPerPacket"/> pairs C, S, C, S..., from the pair at index n (n + 1) / 2 + m on.</summary>
    public ReadOnlySpan<byte> Coefficients(int first, Span<double> pairs)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.U16(first);
        wire.List(pairs, pairs.Length);
        return Seal(PacketKind.Coefficients, wire.Position);
    }

    public ReadOnlySpan<byte> Configure(in Configuration configuration)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.Configuration(configuration);
        return Seal(PacketKind.Configure, wire.Position);
    }

    public ReadOnlySpan<byte> Mission(in Mission mission, scoped ReadOnlySpan<double> corrections)
    {
        // One more than a mission may have is enough to be turned away.
        Span<double> times = stackalloc double[Math.Min(corrections.Length, Guidance.Mission.MostCorrections + 1)];
        corrections[..times.Length].CopyTo(times);

        Wire wire = SpacePacket.Begin(buffer);
        wire.Mission(mission);
        wire.List(times, times.Length);
        return Seal(PacketKind.Mission, wire.Position);
    }

    public ReadOnlySpan<byte> Abort() => Seal(PacketKind.Abort, 0);

    /// <summary>Runs one cycle, with or without new navigation.</summary>
    public ReadOnlySpan<byte> Step(double time, in Navigation? navigation)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.F64(time);
        wire.Navigation(navigation);
        return Seal(PacketKind.Step, wire.Position);
    }

    public ReadOnlySpan<byte> Poll() => Seal(PacketKind.Poll, 0);

    /// <summary>Flips one bit of the checksummed tables, laid end to end with the gravity field's first.</summary>
    public ReadOnlySpan<byte> FlipBit(uint bit)
    {
        Wire wire = SpacePacket.Begin(buffer);
        wire.U32(bit);
        return Seal(PacketKind.FlipBit, wire.Position);
    }

    private ReadOnlySpan<byte> Seal(PacketKind kind, int bodyBytes)
    {
        Sequence = (Sequence + 1) & SpacePacket.SequenceMask;
        return SpacePacket.Seal(buffer, kind, Sequence, bodyBytes);
    }
}
