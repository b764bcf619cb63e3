using Picard.Ground.Gravity;
using Picard.Ground.Perturbations;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Ground.Ccsds;

/// <summary>Coasts in the axes of the GCRF about a real body, whose pole moves: the rotation is renewed along the way.</summary>
internal sealed class MessageCoast(MessageFlight flight)
{
    // Each renewal moves the oblate field a little, and so changes the orbit's energy. Those changes stand in for the work of
    // the moving field only if the legs follow the motion, so they are short near perigee: a share of r / v.
    private const double LegShare = 1.0 / 3, ShortestLegSeconds = 60, LongestLegSeconds = 3600;

    private readonly Propagator propagator = new(flight.Options);
    private readonly Workspace workspace = new WorkspacePool(Capacity.For(1, flight.Gravity.Degree)).Get();

    /// <summary>Flies from one epoch to another, in either direction.</summary>
    /// <param name="at">The start; afterwards, how far it got.</param>
    /// <param name="to">The end.</param>
    /// <param name="vehicle">Its areas and mass.</param>
    /// <param name="wanted">Epochs on the way, in the order flown. They do not change the path.</param>
    /// <param name="states">Takes the states at those that were reached.</param>
    /// <param name="burns">Those that fire all the way, if any.</param>
    public Status Fly(
        ref (Epoch Epoch, State State) at, Epoch to, VehicleSurface vehicle, ReadOnlySpan<Epoch> wanted = default,
        List<(Epoch, State)>? states = null, SteadyBurn[]? burns = null)
    {
        if (at.Epoch == to) return Status.Ok;

        ForceModel whole = flight.Model(at.Epoch, 0, vehicle, reach: to - at.Epoch);
        while (at.Epoch != to)
        {
            flight.Cancellation.ThrowIfCancellationRequested();
            double leg = flight.Body == KnownBody.Sun ? double.PositiveInfinity : Leg(at.State);
            Epoch from = at.Epoch, until = Math.Abs(to - from) <= leg ? to : from.AddSeconds(Math.CopySign(leg, to - from));
            double duration = until - from;
            int count = 0;
            while (count < wanted.Length && Math.Abs(wanted[count] - from) <= Math.Abs(duration)) count++;

            double[] times = [.. wanted[..count].ToArray().Select(epoch => epoch - from), duration];
            var sampled = new State[times.Length];
            ForceModel forces = whole with
            {
                Rotation = flight.Rotation(from, duration),
                Description = whole.Description with { Epoch = from - Epoch.J2000 },
                Extra = burns is [_, ..] ? new Thrust(burns, from) : null,
            };
            Status status = propagator.Sample(at.State, 0, times, in forces, workspace, sampled, out Arc end);
            if (status is not (Status.Ok or Status.Impact)) return status;

            for (int i = 0; i < count && (status == Status.Ok || Math.Abs(times[i]) < Math.Abs(end.Time)); i++)
                states?.Add((wanted[i], sampled[i]));
            at = (status == Status.Ok ? until : from.AddSeconds(end.Time), end.State);
            if (status != Status.Ok) return status;
            wanted = wanted[count..];
        }

        return Status.Ok;
    }

    // In whole seconds, and for a state that is not finite too, which the propagator then refuses.
    private static double Leg(in State state) => Math.Floor(double.MaxNumber(
        ShortestLegSeconds, double.MinNumber(LegShare * state.Position.Length / state.Velocity.Length, LongestLegSeconds)));

    private sealed class Thrust(SteadyBurn[] burns, Epoch from) : IForce
    {
        public Vec3 Acceleration(double time, in State state)
        {
            Vec3 sum = Vec3.Zero;
            foreach (SteadyBurn burn in burns) sum += burn.Acceleration(from, time, in state);
            return sum;
        }
    }
}
