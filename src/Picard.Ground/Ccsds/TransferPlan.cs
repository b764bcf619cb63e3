using Picard.Ground.Perturbations;
using Picard.Ground.Settings;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>The two-burn transfers that take the vehicle of one message to that of another, between two epochs.</summary>
public sealed class TransferPlan
{
    /// <summary>In km/s^2: by definition, what turns a specific impulse into an exhaust speed.</summary>
    internal const double StandardGravity = 9.80665e-3;

    // The period of an orbit at the surface, in s, and the most turns that a capacity is made for.
    private const int ShortestPeriod = 5060, MostTurns = 500;

    // The search's answer is off by metres at most, and each of these steps gains some three digits.
    private const int Corrections = 4;

    private readonly MessageFlight flight;
    private readonly OrbitMessage chaser, target;
    private readonly Epoch departure, arrival;
    private readonly Budget budget;

    /// <summary>Searches both ways round, over all revolutions and branches, in the full field.</summary>
    /// <param name="flight">The body, the forces, and who hears warnings.</param>
    /// <param name="chaser">The vehicle that burns.</param>
    /// <param name="target">The vehicle whose position and velocity it matches.</param>
    /// <param name="departure">The first burn.</param>
    /// <param name="arrival">The second burn.</param>
    /// <param name="maxDeltaV">The most that the two may add up to, in km/s.</param>
    /// <exception cref="InputException">A message cannot be flown to its epoch, or the epochs allow no search.</exception>
    public TransferPlan(
        MessageFlight flight, OrbitMessage chaser, OrbitMessage target, Epoch departure, Epoch arrival,
        double maxDeltaV = double.PositiveInfinity) : this(flight, chaser, target, departure, arrival, maxDeltaV, 0)
    {
    }

    /// <summary>The same search with a <see cref="Rendezvous.AllowedMiss"/>, in km.</summary>
    internal TransferPlan(
        MessageFlight flight, OrbitMessage chaser, OrbitMessage target, Epoch departure, Epoch arrival, double maxDeltaV,
        double allowedMiss) : this(flight, chaser, target, (departure, arrival))
    {
        Rendezvous = Rendezvous with { MaxDeltaV = maxDeltaV, AllowedMiss = allowedMiss };
        double time = arrival - departure;
        VehicleSurface vehicle = flight.Forces.Vehicle.Or(MessageFlight.SurfaceOf(chaser, departure.AddSeconds(-1e-9)));
        ForceModel forces = flight.Model(departure, time, vehicle, reach: time);
        var pool = new WorkspacePool(Capacity.For((int)Math.Min(time / ShortestPeriod + 2, MostTurns), flight.Gravity.Degree));
        var routes = new Route[4 * TransferSearch.MostRevolutions + 2];
        Status status =
            new GuidanceRoutine(budget).ListRoutes(Rendezvous, forces, pool.Get(), routes, out SearchTally tally);
        (Routes, Tally) = status switch
        {
            Status.Ok or Status.NoSolution or Status.NotConverged => (routes[..tally.Feasible], tally),
            Status.OverCapacity =>
                throw new InputException($"the time fits more revolutions than the limit of {TransferSearch.MostRevolutions}"),
            _ => throw new InputException($"no transfer can be sought between these two states: {Words.Of(status)}"),
        };
        State coasting =
            Routes is [var best, ..] ? Rendezvous.From with { Velocity = best.Solution.DepartureVelocity } : Rendezvous.From;
        flight.LeftOut?.Consider(new(coasting, time, departure - Epoch.J2000, vehicle));
    }

    // Finds the two ends, and searches nothing.
    private TransferPlan(MessageFlight flight, OrbitMessage chaser, OrbitMessage target, (Epoch Departure, Epoch Arrival) epochs)
    {
        (this.flight, this.chaser, this.target, (departure, arrival)) = (flight, chaser, target, epochs);
        if (arrival <= departure) throw new InputException($"the arrival, {arrival}, must be after the departure, {departure}");

        flight.CheckReach(chaser, departure);
        flight.CheckReach(target, arrival);
        RefuseTooManyTurns();
        if (target is ParameterMessage) flight.RequireAreas(flight.Forces.Target.Or(MessageFlight.SurfaceOf(target, arrival)));

        State from = flight.StateAt(chaser, departure), to = flight.StateAt(target, arrival, flight.Forces.Target);
        Rendezvous = new(from, to, arrival - departure);
        budget = Budgets.At(Math.Max(from.Position.Length, to.Position.Length));
    }

    /// <summary>The two vehicles' states, in the GCRF; time 0 is the departure.</summary>
    public Rendezvous Rendezvous { get; }

    /// <summary>
    /// The feasible transfers, by rising delta-v, in the GCRF. The pole is held at the middle of the flight, and the chaser
    /// keeps its mass from before the first burn.
    /// </summary>
    public IReadOnlyList<Route> Routes { get; } = [];

    /// <summary>What became of every candidate.</summary>
    public SearchTally Tally { get; }

    /// <summary>
    /// An OPM of the chaser at departure, with both burns, corrected so that <see cref="MessageFlight"/> flies it to the target.
    /// It is in the chaser's frame if that is inertial, and otherwise in the GCRF.
    /// </summary>
    /// <param name="route">One of <see cref="Routes"/>.</param>
    /// <param name="mass">Before the first burn, in kg. It changes the burns only through drag and radiation pressure.</param>
    /// <param name="specificImpulse">In s, for the mass that each burn uses.</param>
    /// <param name="created">The message's creation date.</param>
    /// <exception cref="ArgumentOutOfRangeException">The mass or the specific impulse is not above zero.</exception>
    /// <exception cref="InputException">The route cannot be flown.</exception>
    public ParameterMessage ToMessage(in Route route, double mass, double specificImpulse, Epoch created) =>
        ToMessage(route.Solution.DepartureVelocity, route.Solution.Sensitivity, mass, specificImpulse, created);

    /// <summary>A plan with no routes, for a transfer that was found elsewhere.</summary>
    internal static TransferPlan Between(
        MessageFlight flight, OrbitMessage chaser, OrbitMessage target, Epoch departure, Epoch arrival) =>
        new(flight, chaser, target, (departure, arrival));

    /// <summary>The OPM of a transfer, from its velocity after the first burn and how its end moves with that.</summary>
    internal ParameterMessage ToMessage(Vec3 guess, in Matrix3 sensitivity, double mass, double specificImpulse, Epoch created)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(mass);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(specificImpulse);
        double Used(Vec3 change, double before) =>
            before * (1 - Elementary.Exp(-change.Length / (specificImpulse * StandardGravity)));

        // Between the burns the chaser is lighter than it was in the search.
        SpacecraftParameters spacecraft = ((chaser as ParameterMessage)?.Spacecraft ?? default) with { Mass = mass };
        (Vec3 velocity, State end) = Correct(guess, sensitivity, departing => flight.Forces.Vehicle.Or(
            VehicleSurface.Of(spacecraft, mass - Used(departing - Rendezvous.From.Velocity, mass))));

        (Metadata metadata, Matrix3 turn) = flight.FramesOf(chaser).InertialLike(chaser.First.Metadata, departure);
        Manoeuvre Burn(Epoch epoch, Vec3 change, double before, string name)
        {
            // The standard wants a loss of mass even from a burn too small to show one.
            double used = Math.Max(Used(change, before), 1e-15);
            Vec3 deltaV = KvnWriter.Rounded(turn * change);
            return new(epoch, 0, KvnWriter.Rounded(-used), metadata.FrameName, deltaV) { Comments = [name] };
        }

        State start = Rendezvous.From;
        Manoeuvre first = Burn(departure, velocity - start.Velocity, mass, "Departure");
        Manoeuvre second = Burn(arrival, Rendezvous.To.Velocity - end.Velocity, mass + first.DeltaMass,
            $"Arrival at {target.First.Metadata.ObjectName}");
        return new(MessageHeader.Derived(created, chaser, target), metadata, departure,
            KvnWriter.Rounded(new State(turn * start.Position, turn * start.Velocity)))
        {
            Comments = ["The state is that before the first burn."],
            Spacecraft = spacecraft,
            Manoeuvres = [first, second],
        };
    }

    // A wrong year would otherwise be flown to before the search refused it. Some conic between any two points of the orbits has
    // an axis of at most their mean distance from the centre, and so a period no longer than this one.
    private void RefuseTooManyTurns()
    {
        double a = (Farthest(chaser, departure) + Farthest(target, arrival)) / 2;
        double period = Math.Tau * Math.Sqrt(a * a * a / flight.Gravity.Mu), time = arrival - departure;
        if (time / period > TransferSearch.MostRevolutions + 2)
        {
            throw new InputException(FormattableString.Invariant(
                $"from {departure} to {arrival} is {time / Epoch.SecondsPerDay:0.#} days, which fits more revolutions than ")
                + $"the limit of {TransferSearch.MostRevolutions}; is a date wrong?");
        }
    }

    // In km: where a message has the vehicle; for an OPM, its apoapsis with all its delta-v added to its speed at periapsis.
    private double Farthest(OrbitMessage message, Epoch epoch)
    {
        if (message is not ParameterMessage given) return message.Lookup(epoch).State.Position.Length;

        State state = flight.FramesOf(given).ToGcrf(given.Metadata, given.Epoch, given.State);
        if (Elements.FromState(flight.Gravity.Mu, state, out Elements orbit) != Status.Ok) return double.PositiveInfinity;
        double r = orbit.PeriapsisRadius, mu = flight.Gravity.Mu;
        double speed = Math.Sqrt(mu * orbit.SemiLatusRectum) / r + given.Manoeuvres.Sum(burn => burn.DeltaV.Length);
        return 2 / Math.Max(2 / r - speed * speed / mu, 0) - r;
    }

    // Newton's method on the flight with the moving pole, with the search's sensitivity; the best try is kept.
    private (Vec3 Velocity, State End) Correct(Vec3 velocity, in Matrix3 sensitivity, Func<Vec3, VehicleSurface> surfaceAfter)
    {
        var coast = new MessageCoast(flight);
        (Vec3 Velocity, State End, double Miss) best = (default, default, double.PositiveInfinity);
        for (int step = 0; step <= Corrections && best.Miss > budget.Tolerance / 10; step++)
        {
            (Epoch Epoch, State State) at = (departure, Rendezvous.From with { Velocity = velocity });
            Status status = coast.Fly(ref at, arrival, surfaceAfter(velocity));
            if (status != Status.Ok && step == 0)
                throw new InputException($"this transfer cannot be flown: {MessageFlight.Failure(status, at.Epoch)}");

            Vec3 miss = at.State.Position - Rendezvous.To.Position;
            double excess = Math.Max(miss.Length - Rendezvous.AllowedMiss, 0);
            if (status != Status.Ok || excess >= best.Miss) break;
            best = (velocity, at.State, excess);

            // With a miss allowed, the least change that takes off the excess.
            Vec3 gradient = sensitivity.Transpose() * miss.Unit();
            velocity -= Rendezvous.AllowedMiss > 0 ? excess / gradient.Dot(gradient) * gradient : sensitivity.Inverse() * miss;
        }

        if (best.Miss > budget.Tolerance)
            flight.Warn($"this transfer misses the target by {NumberText.Format(best.Miss + Rendezvous.AllowedMiss)} km");
        return (best.Velocity, best.End);
    }
}
