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
/// Flies orbit messages about the Earth, the Moon, Mars or the Sun, with their manoeuvres. Threads may share one.
/// </summary>
public sealed class MessageFlight
{
    /// <summary>The longest flight, in s: ten years.</summary>
    internal const double LongestSeconds = 3653 * 86400.0;

    /// <summary>The shortest step, in s: a thousand of an epoch's nanoseconds.</summary>
    internal const double ShortestStep = 1e-6;

    private readonly EarthOrientation orientation;

    /// <summary>Flies in this field. The orientation serves only if it is the Earth's.</summary>
    /// <exception cref="InputException">The field is not that of the Earth, the Moon, Mars or the Sun.</exception>
    public MessageFlight(GravityField gravity, EarthOrientation orientation)
    {
        Body = KnownBody.Of(gravity.Mu) is { CanBeFlown: true } known ? known : throw new InputException(
            $"messages are flown about the Earth, the Moon, Mars or the Sun, but this field has "
            + $"mu = {NumberText.Format(gravity.Mu)} km^3/s^2");
        (Gravity, Earth, this.orientation) = (gravity, new EarthFrames(orientation), orientation);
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
    /// A vehicle's state in the GCRF. An OEM is interpolated, and an element set follows SGP4. An OPM is flown there, through
    /// the manoeuvres on the way; at an impulse's own epoch, the state is the one before it.
    /// </summary>
    /// <exception cref="InputException">The message cannot be flown, or does not reach the epoch.</exception>
    public State StateAt(OrbitMessage message, Epoch epoch) => StateAt(message, epoch, Forces.Vehicle);

    /// <summary>The same, with values that go before the message's own.</summary>
    internal State StateAt(OrbitMessage message, Epoch epoch, VehicleSurface given)
    {
        MessageFrames frames = FramesOf(message);
        if (message is not ParameterMessage parameters)
        {
            (Metadata metadata, State own, _) = Lookup(message, epoch);
            return frames.ToGcrf(metadata, epoch, own);
        }

        (Status status, (Epoch reached, State state)) = Fly(parameters, given, epoch, [], 0, []);
        return status == Status.Ok ? state : throw frames.Refusal($"does not reach {epoch}: {Failure(status, reached)}");
    }

    /// <summary>
    /// An OPM of a message's state at an epoch, in the message's own frame. An OPM keeps its vehicle and its manoeuvres.
    /// </summary>
    /// <exception cref="InputException">The message cannot be flown, or does not reach the epoch.</exception>
    public ParameterMessage MessageAt(OrbitMessage message, Epoch epoch)
    {
        if (message is not ParameterMessage parameters)
        {
            (Metadata metadata, State own, _) = Lookup(message, epoch);
            return new(message.Header, metadata, epoch, own) { Source = message.Source };
        }

        return epoch == parameters.Epoch ? parameters : parameters with
        {
            Epoch = epoch,
            State = KvnWriter.Rounded(FramesOf(message).FromGcrf(parameters.Metadata, epoch, StateAt(message, epoch))),
            Spacecraft = parameters.Spacecraft with { Mass = parameters.MassAt(epoch) },
            Elements = null,
            Covariance = null,
        };
    }

    /// <summary>
    /// Flies from a message's first useable state, and tabulates it in the message's own frame and time scale. A new segment
    /// starts wherever a manoeuvre starts or stops.
    /// </summary>
    /// <param name="message">To start from a later state, pass what <see cref="MessageAt"/> gives.</param>
    /// <param name="duration">In s, of either sign, up to ten years.</param>
    /// <param name="step">In s; from a microsecond. The rows count from the first state, and the end always has one.</param>
    /// <param name="created">The new message's creation date.</param>
    /// <param name="ephemeris">As far as the flight got: to the surface, for <see cref="Status.Impact"/>.</param>
    /// <exception cref="InputException">The message cannot be flown, or the duration or the step is out of range.</exception>
    public Status Propagate(OrbitMessage message, double duration, double step, Epoch created, out EphemerisMessage ephemeris)
    {
        if (message is EphemerisMessage { Segments: [var opening, _, ..] } several)
        {
            Warn($"{message.Source}: only the first state is flown, so any manoeuvre between its segments is not");
            message = several with { Segments = [opening] };
        }

        ParameterMessage first = MessageAt(message, message.First.Epoch);
        (Metadata metadata, Epoch start, State given) = (first.Metadata, first.Epoch, first.State);
        if (!(step >= ShortestStep)) throw new InputException("the step must be at least a microsecond");
        if (!start.CanAdd(duration) || (metadata.TimeScale == TimeScale.Utc && !start.AddSeconds(duration).HasUtc))
            throw new InputException("the flight must end between 1950 (1972 in UTC) and 2199");

        double rows = Math.Ceiling(Math.Abs(duration) / step);
        if (rows + 1 + 4 * first.Manoeuvres.Count > EphemerisMessage.MostStates)
            throw new InputException($"that is more states than the limit of {EphemerisMessage.MostStates}; take a longer step");

        Epoch[] grid =
            [.. Enumerable.Range(0, (int)rows).Skip(1).Select(k => start.AddSeconds(k * Math.CopySign(step, duration)))];
        List<List<(Epoch Epoch, State State)>> legs = [];
        double margin = MessageSamples.NearestShare * Math.Min(step, Math.Abs(duration));
        Status status = Fly(first, Forces.Vehicle, start.AddSeconds(duration), grid, margin, legs).Status;
        if (duration < 0) legs.Reverse();

        MessageFrames frames = FramesOf(message);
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
        : Body.Centre is { } centre ? IauRotation.Model(centre, start, duration) : new BodyRotation(0, 0);

    /// <summary>All forces on a vehicle, with that rotation, and tables that reach so many seconds from the start.</summary>
    internal ForceModel Model(Epoch start, double duration, VehicleSurface vehicle, double reach) =>
        Forces.AddTo(new(Gravity, Rotation(start, duration)), start - Epoch.J2000, reach, vehicle, axes: null);

    /// <summary>Refuses at once an epoch that a flight of the message would be refused on the way to.</summary>
    internal void CheckReach(OrbitMessage message, Epoch epoch)
    {
        if (message is not ParameterMessage) message.Lookup(epoch);
        else if (Math.Abs(epoch - message.First.Epoch) > LongestSeconds)
            throw new InputException(message.Source, $"from {message.First.Epoch} to {epoch} is over the limit of ten years");
        else if (epoch != message.First.Epoch) Rotation(epoch, 0);
    }

    /// <summary>Refuses a target that lacks an area which the forces need, by the names of the target's options.</summary>
    internal void RequireAreas(VehicleSurface target)
    {
        if (Body.Centre is { } centre) Forces.Describe(centre, 0, target, isTarget: true);
    }

    /// <summary>The same flight for one vehicle, with no warnings: for what has been flown once already.</summary>
    internal MessageFlight Quiet(VehicleSurface vehicle) => new(Gravity, orientation)
    {
        Options = Options,
        Forces = Forces with { Vehicle = vehicle },
        Warn = _ => { },
        Cancellation = Cancellation,
    };

    internal MessageFrames FramesOf(OrbitMessage message) => new(Earth, Body, message.Source);

    private OwnState Lookup(OrbitMessage message, Epoch epoch)
    {
        OwnState found = message.Lookup(epoch);

        // Rows in metres fit no polynomial either, so that refusal comes first.
        FramesOf(message).ToGcrf(found.Metadata, epoch, found.State);
        if (found.Caution is not null) Warn($"{message.Source}: {found.Caution}");
        return found;
    }

    // Flies from one start or stop of a burn to the next. Each leg holds its two ends, and the epochs of the grid that are a
    // margin clear of them.
    internal (Status Status, (Epoch Epoch, State State) Reached) Fly(
        ParameterMessage message, VehicleSurface surface, Epoch end, ReadOnlySpan<Epoch> grid, double margin,
        List<List<(Epoch Epoch, State State)>> legs)
    {
        MessageFrames frames = FramesOf(message);
        Epoch start = message.Epoch;
        (Epoch Epoch, State State) at = (start, frames.ToGcrf(message.Metadata, start, message.State));
        if (at.State.Position.Length <= Gravity.Radius)
            throw frames.Refusal("the state is below the surface; a message is in km");
        CheckReach(message, end);

        var coast = new MessageCoast(this);
        int sense = Math.Sign(end - start);
        List<Manoeuvre> burns = BurnSchedule.Of(message, end, Warn);
        ILookup<Epoch, Manoeuvre> impulses = burns.Where(burn => burn.IsImpulse).ToLookup(burn => burn.Ignition);
        Dictionary<Manoeuvre, SteadyBurn> met = new(ReferenceEqualityComparer.Instance);
        foreach (Epoch until in BurnSchedule.Stops(burns, start, end))
        {
            if (until != at.Epoch)
            {
                while (grid.Length > 0 && sense * (grid[0] - at.Epoch) <= margin) grid = grid[1..];
                int count = 0;
                while (count < grid.Length && sense * (until - grid[count]) > margin) count++;

                Epoch early = sense > 0 ? at.Epoch : until;
                SteadyBurn[] firing = [.. burns.Where(burn => burn.Ignition <= early && burn.Cutoff > early).Select(Steady)];
                VehicleSurface vehicle = surface.Or(SurfaceOf(message, early));
                LeftOut?.Consider(new(at.State, until - at.Epoch, at.Epoch - Epoch.J2000, vehicle));

                legs.Add([at]);
                Status status = coast.Fly(ref at, until, vehicle, grid[..count], legs[^1], firing);
                if (at.Epoch != legs[^1][^1].Epoch) legs[^1].Add(at);
                if (status != Status.Ok) return (status, at);
            }

            foreach (BurnAxes impulse in impulses[until].Select(burn => new BurnAxes(burn, message.Metadata, frames)))
                at.State = sense > 0 ? impulse.After(at.State) : impulse.Before(at.State);
        }

        if (legs.Count == 0 || legs[^1][^1] != at) legs.Add([at]);
        return (Status.Ok, at);

        SteadyBurn Steady(Manoeuvre burn) =>
            met.TryGetValue(burn, out SteadyBurn? known) ? known : met[burn] = new(burn, message, frames, at);
    }
}
