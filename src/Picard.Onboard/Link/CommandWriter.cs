using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>The ground's end: makes command packets, counted in sequence. Each is valid until the next is made.</summary>
/// <param name="version">Fields of a later version are left out.</param>
internal sealed class CommandWriter(int version = 1)
{
    private readonly byte[] buffer = new byte[SpacePacket.MaxBytes];

    /// <summary>The sequence count of the packet made last.</summary>
    public int Sequence { get; private set; } = SpacePacket.SequenceMask;

    /// <summary>A power cycle. Session 0 is always obeyed; any other only if it is above the last.</summary>
    public ReadOnlySpan<byte> Reset(uint session) => Write(new(PacketKind.Reset) { Session = session });

    public ReadOnlySpan<byte> Field(in FieldHeader header) => Write(new(PacketKind.Field) { Field = header });

    /// <summary>
    /// Up to <see cref="FieldHeader.PairsPerPacket"/> pairs C, S, C, S..., from the pair at n (n + 1) / 2 + m on.
    /// </summary>
    public ReadOnlySpan<byte> Coefficients(int first, scoped ReadOnlySpan<double> pairs) =>
        Write(new(PacketKind.Coefficients) { First = (uint)first }, pairs);

    public ReadOnlySpan<byte> Configure(in Configuration configuration) =>
        Write(new(PacketKind.Configure) { Configuration = configuration });

    public ReadOnlySpan<byte> Mission(in Mission mission, scoped ReadOnlySpan<double> corrections) =>
        Write(new(PacketKind.Mission) { Mission = mission }, corrections, Guidance.Mission.MostCorrections + 1);

    public ReadOnlySpan<byte> Abort() => Write(new(PacketKind.Abort));

    /// <summary>Runs one cycle, with or without new navigation.</summary>
    public ReadOnlySpan<byte> Step(double time, in Navigation? navigation) =>
        Write(new(PacketKind.Step) { Time = time, Navigation = navigation });

    public ReadOnlySpan<byte> Poll() => Write(new(PacketKind.Poll));

    /// <summary>Flips one bit of the checksummed tables, laid end to end with the gravity field's first.</summary>
    public ReadOnlySpan<byte> FlipBit(uint bit) => Write(new(PacketKind.FlipBit) { Bit = bit });

    private ReadOnlySpan<byte> Write(
        Command command, scoped ReadOnlySpan<double> values = default, int most = Command.MostValues)
    {
        // What is left of too long a list is still refused: as too many corrections, or for the gap before the next
        // coefficients.
        Span<double> list = stackalloc double[Math.Min(values.Length, most)];
        values[..list.Length].CopyTo(list);

        Wire wire = SpacePacket.Begin(buffer, version);
        wire.Move(command with { Count = list.Length }, list);
        Sequence = (Sequence + 1) & SpacePacket.SequenceMask;
        return SpacePacket.Seal(buffer, command.Kind, Sequence, wire.Position, version);
    }
}
