using Picard.Ground.Time;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>An orbit ephemeris message (OEM): tables of states, with a break between one segment and the next.</summary>
/// <param name="Header">Who made it, and when.</param>
/// <param name="Segments">At least one.</param>
public sealed record EphemerisMessage(MessageHeader Header, IReadOnlyList<EphemerisSegment> Segments) : OrbitMessage(Header)
{
    /// <summary>The most states that one message may hold: three weeks at one a second.</summary>
    internal const int MostStates = 2_000_000;

    internal override (Metadata Metadata, Epoch Epoch, State State) First =>
        (Segments[0].Metadata, Segments[0].Points[0].Epoch, Segments[0].Points[0].State);

    /// <summary>
    /// The segment whose useable span holds an epoch, or null. At an instant that two share, such as a burn, it is the later.
    /// </summary>
    public EphemerisSegment? SegmentAt(Epoch epoch) => Segments.LastOrDefault(segment => segment.Covers(epoch));

    /// <inheritdoc/>
    public override void Write(TextWriter writer) => new KvnWriter(writer).Write(this);
}

/// <summary>One row of an ephemeris.</summary>
/// <param name="Epoch">When it holds.</param>
/// <param name="State">In km and km/s, in the segment's frame.</param>
/// <param name="Acceleration">In km/s^2, if given.</param>
public readonly record struct EphemerisPoint(Epoch Epoch, State State, Vec3? Acceleration = null);

/// <summary>A smooth stretch of an ephemeris.</summary>
/// <param name="Metadata">The vehicle, the frame and the time scale.</param>
/// <param name="Points">At least one, with rising epochs.</param>
public sealed record EphemerisSegment(Metadata Metadata, IReadOnlyList<EphemerisPoint> Points)
{
    /// <summary>USEABLE_START_TIME: the points before it serve only for interpolation.</summary>
    public Epoch? UseableStart { get; init; }

    /// <summary>USEABLE_STOP_TIME: the points after it serve only for interpolation.</summary>
    public Epoch? UseableStop { get; init; }

    /// <summary>HERMITE, LAGRANGE or LINEAR. Hermite's method is used where none is given.</summary>
    public string? Interpolation { get; init; }

    /// <summary>The degree of the interpolating polynomial. 7 is used where none is given.</summary>
    public int? InterpolationDegree { get; init; }

    /// <summary>The data's comments, one a line.</summary>
    public IReadOnlyList<string> Comments { get; init; } = [];

    /// <summary>In the message's order.</summary>
    public IReadOnlyList<MessageCovariance> Covariances { get; init; } = [];

    /// <summary>The span that both the points and the useable times cover.</summary>
    internal (Epoch Start, Epoch Stop) Span => (
        UseableStart > Points[0].Epoch ? UseableStart.Value : Points[0].Epoch,
        UseableStop < Points[^1].Epoch ? UseableStop.Value : Points[^1].Epoch);

    /// <summary>
    /// A segment of states that we computed, which says how to interpolate them. A user's own state keeps every digit.
    /// </summary>
    internal static EphemerisSegment Computed(
        Metadata metadata, IEnumerable<(Epoch Epoch, State State)> states, State? own = null)
    {
        EphemerisPoint[] points =
            [.. states.Select(row => new EphemerisPoint(row.Epoch, row.State == own ? row.State : KvnWriter.Rounded(row.State)))];

        // Lagrange's method bears a short last step far better than Hermite's.
        int degree = Math.Min(EphemerisInterpolation.DefaultDegree, points.Length - 1);
        return degree < 1
            ? new(metadata, points)
            : new(metadata, points) { Interpolation = "LAGRANGE", InterpolationDegree = degree };
    }

    /// <summary>The state at an epoch, in the segment's frame, from this segment's points alone.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The epoch is outside the useable span.</exception>
    /// <exception cref="NotSupportedException">The epoch is between points, and the interpolation is of another kind.</exception>
    public State StateAt(Epoch epoch) => Covers(epoch)
        ? EphemerisInterpolation.At(this, epoch)
        : throw new ArgumentOutOfRangeException(nameof(epoch), $"The segment runs from {Span.Start} to {Span.Stop}.");

    internal bool Covers(Epoch epoch) => Span.Start <= epoch && epoch <= Span.Stop;
}
