using Picard.Ground.Frames;
using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Ground.Ccsds;

/// <summary>
/// Flies orbit messages about the Earth, the Moon or Mars, with the manoeuvres that they plan. Threads may share one.
/// </summary>
public sealed class MessageFlight
{
    /// <summary>The longest flight, in s: ten years.</summary>
    internal const double LongestSeconds = 3653 * 86400.0;

    /// <summary>The shortest step, in s: a thousand of an epoch's nanoseconds.</summary>
    internal const double ShortestStep = 1e-6;

    // A row nearer than this share of a step to a segment's end is left out, as it would spoil interpolation.
    private const double NearestShare = 1e-3;

    // In km. The ISS's ephemeris, at four minutes a row, interpolates a hundred times better than this.
    private const double MostDoubt = 0.01;

    /// <summary>Flies in this field. The orientation serves only if it is the Earth's.</summary>
    /// <exception cref="InputException">The field is not that of the Earth, the Moon or Mars.</exception>
    public MessageFlight(GravityField gravity, EarthOrientation orientation)
    {
        Body = KnownBody.Of(gravity.Mu) is { Centre: not null } known ? known : throw new InputException(
            $"messages are flown about the Earth, the Moon or Mars, but this field has mu = {NumberText.Format(gravity.Mu)}"
            + " km^3/s^2");
        (Gravity, Earth) = (gravity, new EarthFrames(orientation));
    }

    /// <summary>The propagator's accuracy.</summary>
    public PropagatorOptions Options { get; init; } = PropagatorOptions.Default;

    /// <summary>Hears what became of each manoeuvre, and of doubtful answers. Unless set, standard error does.</summary>
    public Action<string> Warn { get; init; } = Console.Error.WriteLine;

    /// <summary>Stops a long flight.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The forces besides the field. An OPM gives the areas and the mass that they do not. None unless set.</summary>
    public ForceChoice Forces { get; init; } = ForceChoice.None;

    internal GravityField Gravity { get; }

    internal KnownBody Body { get; }

    /// <summary>Is shown every coast, if set.</summary>
    internal LeftOutForces? LeftOut { get; init; }

    internal EarthFrames Earth { get; }

    /// <summary>
    /// A vehicle's state in the GCRF. An OEM is interpolated. An OPM is flown there, through the manoeuvres before that epoch.
    /// </summary>
    /// <exception cref="InputException">The message cannot be flown, or does not reach the epoch.</exception>
    public State StateAt(OrbitMessage message, Epoch epoch) => StateAt(message, epoch, Forces.Vehicle);

    /// <summary>The same, with values that go before the message's own.</summary>
    internal State StateAt(OrbitMessage message, Epoch epoch, VehicleSurface given)
    {
        var frames = new MessageFrames(Earth, Body, message.Source);
        if (message is EphemerisMessage ephemeris) return Interpolate(ephemeris, epoch, frames);

        (Status status, (Epoch reached, State state)) = Fly(message, given, epoch, [], 0, []);
        return status == Status.Ok ? state : throw frames.Refusal($"does not reach {epoch}: {Failure(status, reached)}");
    }

    /// <summary>
    /// Flies from a message's first state, and tabulates it in the message's own frame and time scale. Each manoeuvre starts a
    /// new segment. One that takes time is flown as an impulse at its middle.
    /// </summary>
    /// <param name="message">An OPM or an OEM.</param>
    /// <param name="duration">In s, of either sign, up to ten years.</param>
    /// <param name="step">In s; from a microsecond. The rows count from the first state, and the end always has one.</param>
    /// <param name="created">The new message's creation date.</param>
    /// <param name="ephemeris">As far as the flight got: to the surface, for <see cref="Status.Impact"/>.</param>
    /// <exception cref="InputException">The message cannot be flown, or the duration or the step is out of range.</exception>
    public Status Propagate(OrbitMessage message, double duration, double step, Epoch created, out EphemerisMessage ephemeris)
    {
        (Metadata metadata, Epoch start, State given) = message.First;
        if (!(step >= ShortestStep)) throw new InputException("the step must be at least a microsecond");
        if (!start.CanAdd(duration) || (metadata.TimeScale == TimeScale.Utc && !start.AddSeconds(duration).HasUtc))
            throw new InputException("the flight must end between 1950 (1972 in UTC) and 2199");

        double rows = Math.Ceiling(Math.Abs(duration) / step);
        if (rows + 1 + 2 * ((message as ParameterMessage)?.Manoeuvres.Count ?? 0) > EphemerisMessage.MostStates)
            throw new InputException($"that is more states than the limit of {EphemerisMessage.MostStates}; take a longer step");

        Epoch[] grid =
            [.. Enumerable.Range(0, (int)rows).Skip(1).Select(k => start.AddSeconds(k * Math.CopySign(step, duration)))];
        List<List<(Epoch Epoch, State State)>> legs = [];
        double margin = NearestShare * Math.Min(step, Math.Abs(duration));
        Status status = Fly(message, Forces.Vehicle, start.AddSeconds(duration), grid, margin, legs).Status;

        var frames = new MessageFrames(Earth, Body, message.Source);
        metadata = metadata with { Comments = [] };
        EphemerisSegment Tabulate(List<(Epoch Epoch, State State)> leg) => EphemerisSegment.Computed(
            metadata, leg.OrderBy(row => row.Epoch).Select(row => (row.Epoch, InOwnFrame(row.Epoch, row.State))), given);
        State InOwnFrame(Epoch epoch, State state)
        {
            Cancellation.ThrowIfCancellationRequested();
            return epoch == start && state == frames.ToGcrf(metadata, start, given)
                ? given
                : frames.FromGcrf(metadata, epoch, state);
        }

        ephemeris = new(MessageHeader.Derived(created, message), [.. legs.Select(Tabulate)]);
        return status;
    }

    /// <summary>Why a flight stopped, for people.</summary>
    internal static string Failure(Status status, Epoch reached) => status == Status.Impact
        ? $"the orbit meets the surface at {reached}"
        : $"the propagator says {Words.Of(status)} after {reached}";

    /// <summary>What a message says of its vehicle's areas and mass, just after an epoch.</summary>
    internal static VehicleSurface SurfaceOf(OrbitMessage message, Epoch epoch) => message is ParameterMessage parameters
        ? VehicleSurface.Of(parameters.Spacecraft, parameters.MassAt(epoch.AddSeconds(1e-9)))
        : default;

    /// <summary>The body's rotation, with its pole held at the middle of a span.</summary>
    internal BodyRotation Rotation(Epoch start, double duration) => Body == KnownBody.Earth
        ? Earth.RotationModel(Frame.Gcrf, start, duration)
        : IauRotation.Model(Body.Centre!.Value, start, duration);

    /// <summary>All forces on a vehicle, with that rotation, and tables that reach so many seconds from the start.</summary>
    internal ForceModel Model(Epoch start, double duration, VehicleSurface vehicle, double reach) =>
        Forces.AddTo(new(Gravity, Rotation(start, duration)), start - Epoch.J2000, reach, vehicle, axes: null);

    private State Interpolate(EphemerisMessage message, Epoch epoch, MessageFrames frames)
    {
        // The standard allows one vehicle to a message. With several, the last segment's would be taken without a word.
        if (message.Segments.Select(each => each.Metadata.ObjectId).Distinct(StringComparer.OrdinalIgnoreCase).Take(2).ToArray()
            is [string one, string other])
            throw frames.Refusal(
                $"holds two OBJECT_IDs, {InputException.Quote(one)} and {InputException.Quote(other)}; give each a file");

        if (message.SegmentAt(epoch) is not { } segment)
        {
            (Epoch start, Epoch stop) =
                message.Segments.Select(each => each.Span).MinBy(span => Math.Max(span.Start - epoch, epoch - span.Stop));
            throw frames.Refusal($"has no useable state at {epoch}: its nearest segment runs from {start} to {stop}");
        }

        try
        {
            State state = frames.ToGcrf(segment.Metadata, epoch, segment.StateAt(epoch));
            if (EphemerisInterpolation.Doubt(segment, epoch) is > MostDoubt and var doubt)
                Warn($"{message.Source}: near {epoch} its states are too far apart or too rough to interpolate well: "
                    + $"the position may be off by {NumberText.Format(Math.Round(doubt, 2))} km");
            return state;
        }
        catch (NotSupportedException error)
        {
            throw frames.Refusal(error.Message);
        }
    }

    // Coasts from burn to burn. Each leg holds its two ends, and the epochs of the grid that are a margin clear of them.
    private (Status Status, (Epoch Epoch, State State) Reached) Fly(
        OrbitMessage message, VehicleSurface surface, Epoch end, ReadOnlySpan<Epoch> grid, double margin,
        List<List<(Epoch Epoch, State State)>> legs)
    {
        var frames = new MessageFrames(Earth, Body, message.Source);
        (Metadata metadata, Epoch start, State given) = message.First;
        (Epoch Epoch, State State) at = (start, frames.ToGcrf(metadata, start, given));
        if (at.State.Position.Length <= Gravity.Radius)
            throw frames.Refusal("the state is below the surface; a message is in km");
        if (Math.Abs(end - start) > LongestSeconds) throw frames.Refusal($"from {start} to {end} is over the limit of ten years");

        var coast = new MessageCoast(this);
        int sense = Math.Sign(end - start);
        foreach ((Epoch until, Manoeuvre? burn) in BurnSchedule.Of(message, end, Warn).Append((end, null)))
        {
            if (until != at.Epoch || burn is null)
            {
                while (grid.Length > 0 && sense * (grid[0] - at.Epoch) <= margin) grid = grid[1..];
                int count = 0;
                while (count < grid.Length && sense * (until - grid[count]) > margin) count++;

                legs.Add([at]);
                VehicleSurface vehicle = surface.Or(SurfaceOf(message, at.Epoch));
                LeftOut?.Consider(new(at.State, until - at.Epoch, at.Epoch - Epoch.J2000, vehicle));
                Status status = coast.Fly(ref at, until, vehicle, grid[..count], legs[^1]);
                if (at.Epoch != legs[^1][^1].Epoch) legs[^1].Add(at);
                if (status != Status.Ok) return (status, at);
            }

            if (burn is not null) at.State = frames.After(burn, metadata, at.Epoch, at.State);
        }

        return (Status.Ok, at);
    }
}
