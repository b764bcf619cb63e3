using Picard.Ground.Text;

namespace Picard.Simulation.Judging;

/// <summary>The faults that may have kept the flight software from seeing a danger, or from acting on it.</summary>
internal static class Hindrance
{
    public const string None = "with nothing to hinder the flight software";

    // In s, besides the time of a turn: how long after its end a fault still counts.
    private const double Hindsight = 120;

    /// <summary>In words: "after" and the faults that held at a time or shortly before, or <see cref="None"/>.</summary>
    public static string At(Scenario scenario, double time)
    {
        double from = time - Hindsight - BurnWindows.LongestTurn(scenario.Settings.Engine);
        IEnumerable<string> faults = scenario.Events
            .Where(due => due.Lasts && due.Time <= time && due.Time + due.Duration >= from)
            .Select(due => due.Kind)
            .Except([EventKind.RepeatedPackets, EventKind.LatePackets, EventKind.UnknownPackets]).Select(Words.Of);
        return string.Join(", ", faults) is { Length: > 0 } named ? $"after {named}" : None;
    }
}
