using Picard.Onboard.Guidance;

namespace Picard.Simulation.Flights;

/// <summary>
/// When each leg of a plan begins and ends, as the ground can work it out from the words that it gave at the gates. The judge
/// goes by this, and not by the flight software's clock of the mission.
/// </summary>
/// <param name="plan">As it was uploaded.</param>
/// <param name="begun">When that was, in s.</param>
internal sealed class Schedule(FlightPlan plan, double begun)
{
    // The wait at each gate that has been opened, in s.
    private readonly Dictionary<int, double> waits = [];

    public IReadOnlyList<FlightPlan> Legs { get; } = plan.AllLegs;

    /// <summary>Whether the first leg's departure burn was left out, as flown already.</summary>
    public bool HasDeparted { get; init; }

    public int OpenGates => waits.Count;

    /// <summary>The end of the last leg, with the waits so far.</summary>
    public double End => EndOf(Legs.Count - 1);

    /// <summary>The last leg that has an aim. A drift has none.</summary>
    public FlightPlan AimLeg => AimOf(Legs.Count - 1);

    /// <summary>The leg whose aim holds at the end of another. A hold keeps that of the leg before.</summary>
    public FlightPlan AimOf(int leg) =>
        Legs.Take(leg + 1).LastOrDefault(each => each.Kind is LegKind.Transfer or LegKind.Approach) ?? Legs[0];

    /// <summary>How much later than planned a leg's times are, in s.</summary>
    public double SlipOf(int leg) => waits.Where(gate => gate.Key <= leg).Sum(gate => gate.Value);

    /// <summary>Infinite while a gate before it is shut.</summary>
    public double StartOf(int leg) =>
        leg == 0 ? begun : leg < ShutGate() ? Legs[leg - 1].Arrival + SlipOf(leg) : double.PositiveInfinity;

    public double EndOf(int leg) => Legs[leg].Arrival + SlipOf(leg);

    /// <summary>Opens the next gate; false if none is shut.</summary>
    public bool Go(double time)
    {
        int gate = ShutGate();
        if (gate < Legs.Count) waits[gate] = Math.Max(0, time - EndOf(gate - 1));
        return gate < Legs.Count;
    }

    /// <summary>The burns of a leg that has them at given times.</summary>
    public (BurnKind Kind, double Time)[] BurnsOf(int leg)
    {
        (FlightPlan own, double slip) = (Legs[leg], SlipOf(leg));
        return
        [
            .. leg == 0 && HasDeparted ? [] : new[] { (BurnKind.Departure, own.Departure + slip) },
            .. own.Corrections.Select(time => (BurnKind.Correction, time + slip)),
            (own.LastBurn == Arrival.FlyBy ? BurnKind.None : BurnKind.Arrival, own.Arrival + slip),
        ];
    }

    /// <summary>The plan from one leg on, with its times as they have slipped and without the gates that are open.</summary>
    public FlightPlan From(int first)
    {
        FlightPlan[] left =
        [
            .. Legs.Select((leg, i) => leg with
            {
                Departure = leg.Departure + SlipOf(i),
                Arrival = EndOf(i),
                Corrections = [.. leg.Corrections.Select(time => time + SlipOf(i))],
                WaitsForGo = leg.WaitsForGo && !waits.ContainsKey(i),
                Legs = [],
            }).Skip(first),
        ];
        return left[0] with { Legs = left[1..] };
    }

    // The count of legs, if none is.
    private int ShutGate() =>
        Enumerable.Range(1, Legs.Count - 1).FirstOrDefault(leg => Legs[leg].WaitsForGo && !waits.ContainsKey(leg), Legs.Count);
}
