using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// The cycle's state in a caller's bytes, little-endian: "PCYC", the two parts' versions (16 bits each), their lengths (32 bits
/// each), the body's mu, a checksum of the settings, the flight part, the planning part with the kept arc, and a CRC-32C of all
/// that.
/// </summary>
/// <remarks>
/// A change to the layout of <see cref="FlightState"/> needs a new version and a migration. The planning part is only read by a
/// build with the same version of it; any other plans afresh.
/// </remarks>
internal static class SavedState
{
    public const ushort FlightVersion = 1, PlanningVersion = 1;

    private const int HeaderBytes = 28, ChecksumBytes = 4;

    public static int Bytes => HeaderBytes + Unsafe.SizeOf<FlightState>() + Unsafe.SizeOf<PlanningState>() + ChecksumBytes;

    private static ReadOnlySpan<byte> Magic => "PCYC"u8;

    /// <summary>Returns how many bytes it wrote: <see cref="Bytes"/> and those of the kept arc.</summary>
    public static int Write(in CycleState state, ReadOnlySpan<byte> keptArc, Span<byte> bytes)
    {
        bytes = bytes[..(Bytes + keptArc.Length)];
        keptArc.CopyTo(bytes[(Bytes - ChecksumBytes)..]);
        Magic.CopyTo(bytes);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes[4..], FlightVersion);
        BinaryPrimitives.WriteUInt16LittleEndian(bytes[6..], PlanningVersion);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[8..], Unsafe.SizeOf<FlightState>());
        BinaryPrimitives.WriteInt32LittleEndian(bytes[12..], Unsafe.SizeOf<PlanningState>() + keptArc.Length);
        BinaryPrimitives.WriteDoubleLittleEndian(bytes[16..], state.Body.Mu);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[24..], Checksum(in state.Settings));
        MemoryMarshal.Write(bytes[HeaderBytes..], in state.Flight);
        MemoryMarshal.Write(bytes[(HeaderBytes + Unsafe.SizeOf<FlightState>())..], in state.Planning);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes[^ChecksumBytes..], Crc32C.Of(bytes[..^ChecksumBytes]));
        return bytes.Length;
    }

    /// <summary>Why the bytes cannot be restored; null if they can. Bytes after the state are ignored.</summary>
    public static string? FindFault(ReadOnlySpan<byte> bytes, double mu)
    {
        if (bytes.Length < HeaderBytes || !bytes.StartsWith(Magic)) return "The bytes are not a saved state of the cycle.";

        long flightBytes = BinaryPrimitives.ReadUInt32LittleEndian(bytes[8..]);
        long end = HeaderBytes + flightBytes + BinaryPrimitives.ReadUInt32LittleEndian(bytes[12..]);
        if (end + ChecksumBytes > bytes.Length) return "The saved state is cut short.";
        if (Crc32C.Of(bytes[..(int)end]) != BinaryPrimitives.ReadUInt32LittleEndian(bytes[(int)end..]))
            return "The saved state does not match its checksum.";
        if (BinaryPrimitives.ReadUInt16LittleEndian(bytes[4..]) != FlightVersion || flightBytes != Unsafe.SizeOf<FlightState>())
            return "The state was saved by a later release.";

        // Fields of one body differ in mu by parts in a million.
        if (!(Math.Abs(BinaryPrimitives.ReadDoubleLittleEndian(bytes[16..]) / mu - 1) < 1e-3))
            return "The state was saved in orbit about another body.";

        ref readonly FlightState flight = ref MemoryMarshal.AsRef<FlightState>(bytes[HeaderBytes..]);
        bool isSound = flight.IsSound && (!HasPlanning(bytes) || PlanningOf(bytes).IsSound);
        return isSound ? null : "The saved state is not one that the cycle could be in.";
    }

    /// <summary>The bytes must have no fault.</summary>
    public static void Read(ReadOnlySpan<byte> bytes, out FlightState flight, out PlanningState planning, Span<byte> keptArc)
    {
        flight = MemoryMarshal.AsRef<FlightState>(bytes[HeaderBytes..]);
        planning = default;
        keptArc.Clear();
        if (!HasPlanning(bytes)) return;

        // An arc too large for this cycle is left out.
        planning = PlanningOf(bytes);
        int arcBytes = BinaryPrimitives.ReadInt32LittleEndian(bytes[12..]) - Unsafe.SizeOf<PlanningState>();
        bytes.Slice(Bytes - ChecksumBytes, arcBytes).TryCopyTo(keptArc);
    }

    /// <summary>Whether the state was saved under these settings.</summary>
    public static bool HasSettings(ReadOnlySpan<byte> bytes, in CycleSettings settings) =>
        BinaryPrimitives.ReadUInt32LittleEndian(bytes[24..]) == Checksum(in settings);

    private static uint Checksum(in CycleSettings settings)
    {
        (Limits limits, Engine engine) = (settings.Limits, settings.Engine);
        Safety safety = settings.Safety;
        uint others = Crc32C.OfNumbers(
            [settings.Period, settings.BrakingThrottle, settings.TargetForces?.Checksum ?? 0], Crc32C.Of(BytesOf(in safety)));
        return Crc32C.Of(BytesOf(in limits), Crc32C.Of(BytesOf(in engine), others));
    }

    private static ReadOnlySpan<byte> BytesOf<T>(in T value)
        where T : struct => MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value));

    private static bool HasPlanning(ReadOnlySpan<byte> bytes) =>
        BinaryPrimitives.ReadUInt16LittleEndian(bytes[6..]) == PlanningVersion
        && BinaryPrimitives.ReadInt32LittleEndian(bytes[12..]) >= Unsafe.SizeOf<PlanningState>();

    private static ref readonly PlanningState PlanningOf(ReadOnlySpan<byte> bytes) =>
        ref MemoryMarshal.AsRef<PlanningState>(bytes[(HeaderBytes + Unsafe.SizeOf<FlightState>())..]);
}
