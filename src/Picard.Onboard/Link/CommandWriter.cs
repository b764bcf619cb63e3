using Picard.Onboard.Guidance;

namespace Picard.Onboard.Link;

/// <summary>
/// Makes command packets, counted in sequence. Each is valid until the next is made. It allocates nothing after its constructor.
/// </summary>
public sealed class CommandWriter
{
    /// <summary>The most numbers of force tables in one packet.</summary>
    public const int NumbersPerPacket = Command.MostValues;

    private readonly byte[] buffer = new byte[SpacePacket.MaxBytes];
    private readonly int version;

    /// <summary>Starts from a count of 0.</summary>
    /// <param name="version">
    /// The version of the link. Fields of a later one are left out; a kind of packet that it lacks goes in that kind's first.
    /// </param>
    /// <param name="apid">The flight software's application number, from 0 to 2046.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such version or application.</exception>
    public CommandWriter(int version = Versions.Latest, int apid = FlightOptions.DefaultApid)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(version, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(version, Versions.Latest);
        (this.version, Apid) = (version, SpacePacket.CheckedApid(apid));
    }

    /// <summary>The application number in its packets.</summary>
    public int Apid { get; }

    /// <summary>The sequence count of the packet made last.</summary>
    public int Sequence { get; private set; } = SpacePacket.SequenceMask;

    /// <summary>A power cycle. Session 0 is always obeyed; any other only if it is above the last.</summary>
    public ReadOnlySpan<byte> Reset(uint session) => Write(new(PacketKind.Reset) { Session = session });

    /// <summary>Announces a gravity field.</summary>
    public ReadOnlySpan<byte> Field(in FieldHeader header) => Write(new(PacketKind.Field) { Field = header });

    /// <summary>
    /// Up to <see cref="FieldHeader.PairsPerPacket"/> pairs C, S, C, S..., from the pair at n (n + 1) / 2 + m on.
    /// </summary>
    public ReadOnlySpan<byte> Coefficients(int first, scoped ReadOnlySpan<double> pairs) =>
        Write(new(PacketKind.Coefficients) { First = (uint)first }, pairs);

    /// <summary>Up to <see cref="NumbersPerPacket"/> of all the numbers of force tables, from the one at an index on.</summary>
    public ReadOnlySpan<byte> Tables(int first, scoped ReadOnlySpan<double> all) => Write(
        new(PacketKind.Tables) { First = (uint)first, Total = (uint)all.Length }, all[Math.Clamp(first, 0, all.Length)..]);

    /// <summary>Sets the cycle up on the field that was uploaded.</summary>
    public ReadOnlySpan<byte> Configure(in Configuration configuration) =>
        Write(new(PacketKind.Configure) { Configuration = configuration });

    /// <summary>Starts a mission in place of any other.</summary>
    public ReadOnlySpan<byte> Mission(in Mission mission, scoped ReadOnlySpan<double> corrections = default) =>
        Write(new(PacketKind.Mission) { Mission = mission }, corrections, Guidance.Mission.MostCorrections + 1);

    /// <summary>Adds a leg to the mission in flight.</summary>
    public ReadOnlySpan<byte> AddLeg(in Mission leg, scoped ReadOnlySpan<double> corrections = default) =>
        Write(new(PacketKind.AddLeg) { Mission = leg }, corrections, Guidance.Mission.MostCorrections + 1);

    /// <summary>The ground's word that opens the mission's next gate.</summary>
    public ReadOnlySpan<byte> Proceed() => Write(new(PacketKind.Proceed));

    /// <summary>Asks for one of the burns that guidance has chosen and not yet flown, counted from 0.</summary>
    public ReadOnlySpan<byte> ListBurn(int index) => Write(new(PacketKind.ListBurn) { First = (uint)index });

    /// <summary>Gives the mission up.</summary>
    public ReadOnlySpan<byte> Abort() => Write(new(PacketKind.Abort));

    /// <summary>Changes the limits, the engine or any other setting in flight.</summary>
    public ReadOnlySpan<byte> Reconfigure(in CycleSettings settings) =>
        Write(new(PacketKind.Reconfigure) { Settings = settings });

    /// <summary>The ground's word that the next navigation is right.</summary>
    public ReadOnlySpan<byte> AcceptNavigation() => Write(new(PacketKind.AcceptNavigation));

    /// <summary>
    /// Asks for the <see cref="Chunk"/> of the cycle's state that starts at a byte. Byte 0 takes a new snapshot.
    /// </summary>
    public ReadOnlySpan<byte> Save(int first) => Write(new(PacketKind.Save) { First = (uint)first });

    /// <summary>The <see cref="Chunk"/> of a whole saved state that starts at a byte.</summary>
    public ReadOnlySpan<byte> Restore(int first, scoped ReadOnlySpan<byte> state) => Write(
        new(PacketKind.Restore)
        {
            First = (uint)first,
            Total = (uint)state.Length,
            Chunk =
            new(state[Math.Clamp(first, 0, state.Length)..])
        });

    /// <summary>Runs one cycle, with or without new navigation.</summary>
    public ReadOnlySpan<byte> Step(double time, in Navigation? navigation) =>
        Write(new(PacketKind.Step) { Time = time, Navigation = navigation });

    /// <summary>Asks for the counters and the flight computer's health.</summary>
    public ReadOnlySpan<byte> Poll() => Write(new(PacketKind.Poll));

    /// <summary>Flips one bit of the checksummed tables, or from bit 2^31 on, of the cycle's state.</summary>
    public ReadOnlySpan<byte> FlipBit(uint bit) => Write(new(PacketKind.FlipBit) { Bit = bit });

    /// <summary>A Poll whose reply names the last command, which version 1's does not.</summary>
    internal ReadOnlySpan<byte> Enquiry() => Seal(PacketKind.Poll, 0, Math.Max(version, 2));

    /// <summary>An earlier packet of this writer's, with the next count.</summary>
    internal ReadOnlySpan<byte> Renumber(ReadOnlySpan<byte> earlier)
    {
        SpacePacket.Open(earlier, out SpacePacket packet, Apid);
        earlier.CopyTo(buffer);
        return Seal(packet.Kind, packet.Body.Length, packet.Version);
    }

    private ReadOnlySpan<byte> Write(
        Command command, scoped ReadOnlySpan<double> values = default, int most = Command.MostValues)
    {
        // What is left of too long a list is still refused: as too many corrections, or for the gap before the next
        // coefficients.
        Span<double> list = stackalloc double[Math.Min(values.Length, most)];
        values[..list.Length].CopyTo(list);

        Wire wire = SpacePacket.Begin(buffer, Math.Max(version, Layouts.Since(command.Kind)));
        wire.Move(command with { Count = list.Length }, list);
        return Seal(command.Kind, wire.Position, wire.Version);
    }

    private ReadOnlySpan<byte> Seal(PacketKind kind, int bodyBytes, int inVersion)
    {
        Sequence = (Sequence + 1) & SpacePacket.SequenceMask;
        return SpacePacket.Seal(buffer, kind, Sequence, bodyBytes, inVersion, Apid);
    }
}
