using Picard.Ground.Text;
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

    // The rows before USEABLE_START_TIME are padding.
    internal override (Metadata Metadata, Epoch Epoch) First => (Segments[0].Metadata, Segments[0].Span.Start);

    /// <summary>
    /// The segment whose useable span holds an epoch, or null. At an instant that two share, such as a burn, it is the later.
    /// </summary>
    public EphemerisSegment? SegmentAt(Epoch epoch) => Segments.LastOrDefault(segment => segment.Covers(epoch));

    /// <inheritdoc/>
    public override void Write(TextWriter writer) => new KvnWriter(writer).Write(this);

    internal override OwnState Lookup(Epoch epoch)
    {
        // The standard allows one vehicle to a message. With several, the last segment's would be taken without a word.
        string id = Segments[0].Metadata.ObjectId;
        if (Segments.FirstOrDefault(each => !id.Equals(each.Metadata.ObjectId, StringComparison.OrdinalIgnoreCase)) is { } other)
        {
            throw new InputException(Source,
                $"holds two OBJECT_IDs, {InputException.Quote(id)} and {InputException.Quote(other.Metadata.ObjectId)}; "
                + "give each a file");
        }

        if (SegmentAt(epoch) is not { } segment)
        {
            (Epoch start, Epoch stop) =
                Segments.Select(each => each.Span).MinBy(span => Math.Max(span.Start - epoch, epoch - span.Stop));
            throw new InputException(Source, $"has no useable state at {epoch}: its nearest segment runs from {start} to {stop}");
        }

        try
        {
            (State state, string? caution) = EphemerisInterpolation.At(segment, epoch);
            return new(segment.Metadata, state, caution);
        }
        catch (NotSupportedException error)
        {
            throw new InputException(Source, error.Message);
        }
    }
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

    /// <summary>HERMITE, LAGRANGE or LINEAR. The first two give way to a polynomial that the points bear out better.</summary>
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

        // Lagrange's method bears a short last step far better than Hermite's, but needs rows enough for its degree.
        const int Degree = EphemerisInterpolation.DefaultDegree;
        return points.Length switch
        {
            1 => new(metadata, points),
            < Degree and int few =>
                new(metadata, points) { Interpolation = "HERMITE", InterpolationDegree = Math.Min(Degree, 2 * few - 1) },
            int many => new(metadata, points) { Interpolation = "LAGRANGE", InterpolationDegree = Math.Min(Degree, many - 1) },
        };
    }

    /// <summary>The state at an epoch, in the segment's frame, from this segment's points alone.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The epoch is outside the useable span.</exception>
    /// <exception cref="NotSupportedException">The epoch is between points, and the interpolation is of another kind.</exception>
    public State StateAt(Epoch epoch) => Covers(epoch)
        ? EphemerisInterpolation.At(this, epoch).State
        : throw new ArgumentOutOfRangeException(nameof(epoch), $"The segment runs from {Span.Start} to {Span.Stop}.");

    internal bool Covers(Epoch epoch) => Span.Start <= epoch && epoch <= Span.Stop;
}
