using Picard.Ground.Perturbations;
using Picard.Ground.Text;
using Picard.Ground.Time;
using Picard.Onboard;
using Picard.Onboard.Orbits;

namespace Picard.Ground.Ccsds;

/// <summary>Follows a message to many epochs at once.</summary>
internal static class MessageSamples
{
    // A row nearer than this share of a step to the end is left out, as it would spoil interpolation.
    public const double NearestShare = 1e-3;

    /// <summary>Epochs a step apart from the earlier of two to the later, both included.</summary>
    public static Epoch[] Grid(Epoch start, Epoch end, double step)
    {
        (start, end) = start <= end ? (start, end) : (end, start);
        double count = start == end ? 0 : Math.Max(1, Math.Ceiling((end - start) / step - NearestShare));
        return count < EphemerisMessage.MostStates
            ? [.. Enumerable.Range(0, (int)count).Select(k => start.AddSeconds(k * step)), end]
            : throw new InputException(
                $"that is more states than the limit of {EphemerisMessage.MostStates}; take a longer step");
    }

    /// <summary>
    /// What <see cref="MessageFlight.StateAt(OrbitMessage, Epoch)"/> gives at each of some epochs that do not fall. An OPM is
    /// flown once, and of many cautions only the first is passed on.
    /// </summary>
    public static State[] StatesAt(this MessageFlight flight, OrbitMessage message, Epoch[] epochs, VehicleSurface given)
    {
        flight.CheckReach(message, epochs[0]);
        flight.CheckReach(message, epochs[^1]);
        if (message is ParameterMessage parameters) return Fly(flight, parameters, epochs, given);

        MessageFrames frames = flight.FramesOf(message);
        var states = new State[epochs.Length];
        (string? first, int cautions) = (null, 0);
        for (int i = 0; i < epochs.Length; i++)
        {
            flight.Cancellation.ThrowIfCancellationRequested();
            if (i > 0 && epochs[i] == epochs[i - 1])
            {
                states[i] = states[i - 1];
                continue;
            }

            (Metadata metadata, State own, string? caution) = message.Lookup(epochs[i]);
            states[i] = frames.ToGcrf(metadata, epochs[i], own);
            if (caution is not null) (first, cautions) = (first ?? caution, cautions + 1);
        }

        if (first is not null) flight.Warn(
            $"{message.Source}: {first}{(cautions > 1 ? $" (and at {cautions - 1} more epochs)" : "")}");
        return states;
    }

    private static State[] Fly(MessageFlight flight, ParameterMessage message, Epoch[] epochs, VehicleSurface given)
    {
        Dictionary<Epoch, State> found = [];
        Epoch[] back = [.. epochs.Where(epoch => epoch < message.Epoch).Distinct().Reverse()];
        Epoch[] forth = [.. epochs.Where(epoch => epoch >= message.Epoch).Distinct()];
        foreach (Epoch[] way in new[] { back, forth }.Where(way => way.Length > 0))
        {
            List<List<(Epoch Epoch, State State)>> legs = [];
            (Status status, (Epoch reached, _)) = flight.Fly(message, given, way[^1], way, 0, legs);
            if (status != Status.Ok)
                throw new InputException(message.Source, $"does not reach {way[^1]}: {MessageFlight.Failure(status, reached)}");

            // At an impulse, the state before it counts.
            if (way == back) legs.Reverse();
            foreach ((Epoch epoch, State state) in legs.SelectMany(leg => leg)) found.TryAdd(epoch, state);
        }

        found[message.Epoch] = flight.FramesOf(message).ToGcrf(message.Metadata, message.Epoch, message.State);
        return Array.ConvertAll(epochs, epoch => found[epoch]);
    }
}
