using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Lambert;

/// <summary>
/// The last arc that the guidance routine solved, with the field along it, in bytes that the caller sets aside. While later
/// transfers stay near that arc, a round needs no new sample of the field.
/// </summary>
/// <remarks>
/// The bytes hold no reference and carry their own checksum, so they may be copied, saved and restored. Bytes that are zero,
/// damaged, from another force model or from another release hold no arc, and the round starts as it would without them.
/// </remarks>
public static class KeptArc
{
    // Changes with the layout, and with the meaning of anything in it.
    private const ulong Format = 1;

    // The seal and the count of segments come first. The checksum reads four words at a time.
    private const int SealBytes = 8, Block = 32;

    private static int HeaderBytes => SealBytes + (Unsafe.SizeOf<KeptHeader>() + Block - 1) / Block * Block;

    private static int RecordBytes => (Unsafe.SizeOf<MeshSegment>() + Block - 1) / Block * Block;

    private static int SegmentBytes => RecordBytes + Mesh.DoublesWithGradient * sizeof(double);

    /// <summary>The bytes that hold a low arc at 40x40 and a millimetre. One that needs more is solved, but not kept.</summary>
    /// <param name="revolutions">The most turns that a transfer sweeps; taken as 1 if less, and as 500 if more.</param>
    public static int BytesFor(int revolutions) => BytesOf(4 * Math.Clamp(revolutions, 1, 500) - 1);

    /// <summary>The bytes that the arc in <paramref name="bytes"/> fills; 0 if they hold none. It never allocates.</summary>
    public static int BytesInUse(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length < HeaderBytes) return 0;

        long segments = MemoryMarshal.Read<long>(bytes[SealBytes..]);
        if (segments < 1 || segments > RoomIn(bytes)) return 0;

        int used = BytesOf((int)segments);
        return MemoryMarshal.Read<ulong>(bytes) == SealOf(bytes[..used]) ? used : 0;
    }

    internal static int RoomIn(ReadOnlySpan<byte> bytes) => Math.Max(0, bytes.Length - HeaderBytes) / SegmentBytes;

    internal static ref KeptHeader Header(Span<byte> bytes) => ref MemoryMarshal.AsRef<KeptHeader>(bytes[SealBytes..]);

    internal static Span<MeshSegment> Segments(Span<byte> bytes, int count) =>
        MemoryMarshal.Cast<byte, MeshSegment>(bytes[HeaderBytes..])[..count];

    internal static Span<double> Rows(Span<byte> bytes, int count) =>
        MemoryMarshal.Cast<byte, double>(bytes[(HeaderBytes + count * RecordBytes)..BytesOf(count)]);

    internal static void Clear(Span<byte> bytes, int segments) => bytes[..BytesOf(segments)].Clear();

    internal static void Seal(Span<byte> bytes, int segments) => MemoryMarshal.Write(bytes, SealOf(bytes[..BytesOf(segments)]));

    /// <summary>Covers all that the stored field depends on, and whether other forces shaped the stored path.</summary>
    internal static long FingerprintOf(in ForceModel forces)
    {
        BodyRotation rotation = forces.Rotation;
        uint crc = Crc32C.Of(MemoryMarshal.AsBytes(new ReadOnlySpan<BodyRotation>(in rotation)));
        return (long)forces.Gravity.Spectrum.Fingerprint << 32 | (forces.IsGravityAlone ? crc : ~crc);
    }

    private static int BytesOf(int segments) => HeaderBytes + segments * SegmentBytes;

    private static ulong SealOf(ReadOnlySpan<byte> used) =>
        Format << 32 | Crc32C.OfInterleaved(MemoryMarshal.Cast<byte, ulong>(used[SealBytes..]));
}

/// <summary>What a kept arc holds besides its mesh. States are in the equatorial frame. It has no padding.</summary>
internal struct KeptHeader
{
    public long Segments, Fingerprint;

    /// <summary>As the round that solved the arc left it.</summary>
    public Progress Progress;

    /// <summary>The conic's, in rad.</summary>
    public double Swept;

    /// <summary>Where the arc is at its time of arrival.</summary>
    public State End;

    /// <summary>From its start to that time.</summary>
    public Transition Transition;

    /// <summary>The gradient, by the first state, of the time that its fictitious time takes.</summary>
    public State Delay;

    public ArcGains Gains;

    /// <summary>The miss from the degrees left out, and the estimate of the whole miss but for the iteration, in km.</summary>
    public double Truncation, Floor;

    public ArcHead Head;
}
