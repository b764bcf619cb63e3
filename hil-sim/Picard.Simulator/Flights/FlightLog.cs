using System.Numerics;
using Picard.Onboard.Guidance;

namespace Picard.Simulator.Flights;

/// <summary>The pulses of one burn, with the change of velocity that they truly gave, in km/s.</summary>
internal sealed record FlownBurn(BurnKind Kind, double Start, double End, int Pulses, double DeltaV);

/// <summary>Cycles in a row in which a burn was refused for the same reasons.</summary>
internal sealed record Refusal(BurnKind Burn, double Start, double End, int Cycles, Refusals Reasons)
{
    /// <summary>The single reasons in a set of them.</summary>
    public static IEnumerable<Refusals> Split(Refusals reasons) => Enum.GetValues<Refusals>().Where(reason => (reasons & reason) != 0);
}

/// <summary>Something that happened, in words.</summary>
internal sealed record Note(double Time, string Text);

/// <summary>Gathers a flight's cycles into burns, refusals and notes.</summary>
internal sealed class FlightLog
{
    private int? openBurn;
    private int cancelledInMission;
    private bool wasRefused;

    public List<Telemetry> Cycles { get; } = [];

    public List<FlownBurn> Burns { get; } = [];

    public List<Refusal> Refusals { get; } = [];

    public List<Note> Notes { get; } = [];

    public int CancelledBurns { get; private set; }

    /// <summary>Every reason that was given for refusing a burn.</summary>
    public Refusals Reasons => Refusals.Aggregate(default(Refusals), (all, refusal) => all | refusal.Reasons);

    /// <summary>A new mission counts its burns from 0 again.</summary>
    public void StartMission() => (openBurn, cancelledInMission) = (null, 0);

    public void AddCycle(in Telemetry cycle)
    {
        int cancelled = BitOperations.PopCount((uint)(cycle.CancelledBurns & ~cancelledInMission));
        cancelledInMission |= cycle.CancelledBurns;
        CancelledBurns += cancelled;
        if (cancelled > 0) Notes.Add(new(cycle.Time, cancelled == 1 ? "1 burn cancelled" : $"{cancelled} burns cancelled"));

        // While a burn is not yet due its refusals are only warnings, and a corruption is the same news in every later cycle.
        bool newlyCorrupt = cycle.Phase == Phase.Corrupt && Cycles is not [.., { Phase: Phase.Corrupt }];
        bool refused = cycle.Refusals != default && (cycle.Phase == Phase.Holding || cancelled > 0 || newlyCorrupt);
        if (refused && wasRefused && Refusals[^1].Reasons == cycle.Refusals)
            Refusals[^1] = Refusals[^1] with { End = cycle.Time, Cycles = Refusals[^1].Cycles + 1 };
        else if (refused)
            Refusals.Add(new(cycle.Burn, cycle.Time, cycle.Time, 1, cycle.Refusals));

        wasRefused = refused;
        Cycles.Add(cycle);
    }

    public void AddPulse(in Telemetry cycle, double deltaV)
    {
        if (openBurn != cycle.BurnIndex) Burns.Add(new(cycle.Burn, cycle.Command.Start, 0, 0, 0));
        openBurn = cycle.BurnIndex;
        Burns[^1] = Burns[^1] with { End = cycle.Command.End, Pulses = Burns[^1].Pulses + 1, DeltaV = Burns[^1].DeltaV + deltaV };
    }
}
