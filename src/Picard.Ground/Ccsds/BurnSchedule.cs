using Picard.Ground.Text;
using Picard.Ground.Time;

namespace Picard.Ground.Ccsds;

/// <summary>Decides which of a message's manoeuvres a flight meets, and says what becomes of each.</summary>
internal static class BurnSchedule
{
    /// <summary>
    /// The manoeuvres between the message's epoch and an end on either side of it, in the order flown. The state at an impulse's
    /// own epoch is the one before it.
    /// </summary>
    public static List<Manoeuvre> Of(ParameterMessage message, Epoch end, Action<string> warn)
    {
        List<Manoeuvre> flown = [];
        bool isBack = end < message.Epoch;
        foreach ((int index, Manoeuvre burn) in message.Manoeuvres.Index())
        {
            (double atStart, double atEnd) = (burn.ShareBefore(message.Epoch), burn.ShareBefore(end));
            if (atStart != atEnd) flown.Add(burn);

            string how = burn.IsImpulse ? ""
                : $" as a steady burn of {NumberText.Format(burn.Duration)} s"
                    + (Math.Abs(atEnd - atStart) < 1 ? ", as far as it lies within the flight" : "");
            warn($"{message.Source}: manoeuvre {index + 1}, at {burn.Ignition}, " + (
                atStart != atEnd ? $"is flown{(isBack ? " backwards" : "")}{how}"
                : atStart == 1 ? "is before the state's epoch, and is taken as already made"
                : $"is not flown: the message is followed only {(isBack ? "back" : "up")} to {end}"));
        }

        flown = [.. flown.OrderBy(burn => burn.Ignition)];
        if (isBack) flown.Reverse();
        return flown;
    }

    /// <summary>The epochs at which a burn starts or stops on the way, then the end; in the order flown.</summary>
    public static IEnumerable<Epoch> Stops(List<Manoeuvre> burns, Epoch start, Epoch end)
    {
        (Epoch low, Epoch high) = start < end ? (start, end) : (end, start);
        IEnumerable<Epoch> stops = burns.SelectMany(burn => new[] { burn.Ignition, burn.Cutoff })
            .Where(epoch => epoch >= low && epoch <= high).Append(end).Distinct();
        return start < end ? stops.Order() : stops.OrderDescending();
    }
}
