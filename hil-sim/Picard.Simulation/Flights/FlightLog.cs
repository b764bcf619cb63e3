using System.Numerics;
using Picard.Onboard.Guidance;
using Picard.Onboard.Numerics;

namespace Picard.Simulation.Flights;

/// <summary>Something that happened, in words.</summary>
internal sealed record Note(double Time, string Text);

/// <summary>Gathers a flight's cycles into burns, refusals and notes.</summary>
internal sealed class FlightLog
{
    private (int Index, BurnKind Kind)? openBurn;
    private int cancelledInMission;
    private bool wasRefused;

    public List<Telemetry> Cycles { get; } = [];

    public List<FlownBurn> Burns { get; } = [];

    public List<Refusal> Refusals { get; } = [];

    public List<Note> Notes { get; } = [];

    /// <summary>The times at which a leg after the first began, as the flight software reported them.</summary>
    public List<double> LegStarts { get; } = [];

    public int CancelledBurns => Refusals.Sum(refusal => refusal.Cancelled);

    /// <summary>Every reason that was given for refusing a burn.</summary>
    public Refusals Reasons => Refusals.Aggregate(default(Refusals), (all, refusal) => all | refusal.Reasons);

    /// <summary>A new mission counts its burns from 0 again.</summary>
    public void StartMission() => (openBurn, cancelledInMission) = (null, 0);

    public void AddCycle(in Telemetry cycle)
    {
        int cancelled = BitOperations.PopCount((uint)(cycle.CancelledBurns & ~cancelledInMission));
        cancelledInMission |= cycle.CancelledBurns;

        // While a burn is not yet due its refusals are only warnings, and a failure is the same news in every later cycle.
        bool hasJustFailed = cycle.Phase is Phase.Corrupt or Phase.Missed && Cycles.LastOrDefault().Phase != cycle.Phase;
        bool refused = cancelled > 0 || hasJustFailed || (cycle.Phase == Phase.Holding && cycle.Refusals != default);
        bool goesOn = refused && wasRefused && cancelled == 0 && !hasJustFailed;
        if (goesOn && Refusals[^1] is { Cancelled: 0 } last && last.Reasons == cycle.Refusals)
            Refusals[^1] = last with { End = cycle.Time, Cycles = last.Cycles + 1 };
        else if (refused)
            Refusals.Add(new(cycle.Burn, cycle.Time, cycle.Time, 1, cycle.Refusals, cycle.PlanStatus, cancelled)
            {
                Violations = cycle.Violations,
                EndsMission = hasJustFailed,
            });

        wasRefused = refused;
        Cycles.Add(cycle);
    }

    /// <summary>Adds a pulse that truly gave a change of velocity, along a unit vector in the chaser's RIC axes.</summary>
    public void AddPulse(in Telemetry cycle, double deltaV, Vec3 direction = default, LegKind leg = LegKind.Transfer)
    {
        if (openBurn != (cycle.BurnIndex, cycle.Burn)) Burns.Add(new(cycle.Burn, cycle.Command.Start, 0, 0, 0) { Leg = leg });
        openBurn = (cycle.BurnIndex, cycle.Burn);
        FlownBurn burn = Burns[^1];
        Burns[^1] = burn with
        {
            End = cycle.Command.End,
            Pulses = burn.Pulses + 1,
            DeltaV = burn.DeltaV + deltaV,
            Ric = burn.Ric + deltaV * direction,
        };
    }
}
