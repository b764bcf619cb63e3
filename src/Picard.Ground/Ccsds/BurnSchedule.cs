using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Ccsds;

/// <summary>Decides which of a message's manoeuvres a flight meets, and says what becomes of each.</summary>
internal static class BurnSchedule
{
    /// <summary>The impulses from the message's epoch up to, but not at, the end; in order.</summary>
    public static List<(Epoch Epoch, Manoeuvre? Burn)> Of(OrbitMessage message, Epoch end, Action<string> warn)
    {
        if (message is EphemerisMessage { Segments.Count: > 1 })
            warn($"{message.Source}: only the first state is flown, so any manoeuvre between its segments is not");

        Epoch start = message.First.Epoch;
        List<(Epoch Epoch, Manoeuvre? Burn)> flown = [];
        foreach ((int index, Manoeuvre burn) in ((message as ParameterMessage)?.Manoeuvres ?? []).Index())
        {
            string name = $"manoeuvre {index + 1}, at {burn.Ignition},";
            Epoch middle = burn.Middle, cutoff = burn.Ignition.AddSeconds(burn.Duration);
            bool past = burn.Ignition < start;
            if (past && cutoff > start) throw new InputException(message.Source, $"{name} is under way at the state's epoch");
            if (past && cutoff > end) throw new InputException(message.Source, $"{name} cannot be flown backwards");

            if (!past && middle < end) flown.Add((middle, burn));
            warn($"{message.Source}: {name} " + (
                past ? "is before the state's epoch, and is taken as already made"
                : middle >= end ? $"is not flown: the message is followed only up to {end}"
                : burn.Duration > 0 ? $"lasts {NumberText.Format(burn.Duration)} s, and is flown as an impulse at its middle"
                : "is flown"));
        }

        return [.. flown.OrderBy(impulse => impulse.Epoch)];
    }
}
