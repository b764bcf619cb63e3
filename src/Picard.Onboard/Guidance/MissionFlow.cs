namespace Picard.Onboard.Guidance;

/// <summary>The steps from one burn to the next, from one leg to the next, and to the mission's end.</summary>
internal readonly ref struct MissionFlow(
    in CycleSettings settings, ref FlightState flight, ref PlanningState planning, double time)
{
    // The burns of a leg are chosen no more often than this.
    private const int MostChoices = 4;

    // A hold or an approach corrects this often in a revolution, if the vehicle can turn, fire and settle in the time between.
    private const double HopsInTurn = 48, SlewsInHop = 2.5;
    private const int LeastHopPeriods = 30;

    // The periods before a hold's first correction, for its plans and its escape.
    private const int LeadPeriods = 12;

    private readonly ref readonly CycleSettings settings = ref settings;
    private readonly ref FlightState flight = ref flight;
    private readonly ref PlanningState planning = ref planning;

    private ref Sequencer Sequencer => ref flight.Sequencer;

    /// <summary>
    /// Takes up the itinerary's leg in hand. A hold or an approach gets its corrections from <see cref="ScheduleHops"/>.
    /// </summary>
    public void BeginLeg()
    {
        flight.Mission = flight.Itinerary.Current;
        Sequencer.Begin(in flight.Mission, flight.Itinerary.Corrections(stackalloc double[Mission.MostCorrections]));
        ClearPlanning();
    }

    /// <summary>Gives a hold or an approach its corrections, if it has none yet.</summary>
    public void ScheduleHops(double mu)
    {
        if (flight.Mission.Leg is not (LegKind.Hold or LegKind.Approach) || Sequencer.HopTime > 0) return;

        double orbit = 1 / MissionCheck.Turns(mu, flight.Mission.Target.State, 1);
        double step = Math.Max(
            Math.Min(orbit / HopsInTurn, 3600), SlewsInHop * settings.Engine.SlewTime + LeastHopPeriods * settings.Period);
        bool stops = flight.Mission.Leg == LegKind.Approach || flight.Itinerary.IsLastLeg;
        double first = time + settings.Engine.SlewTime + LeadPeriods * settings.Period;
        Sequencer.BeginHops(first, step, flight.Mission.ArrivalTime, stops ? BurnKind.Arrival : BurnKind.None);
    }

    public void FinishBurn()
    {
        Sequencer.Finish();
        flight.Itinerary.Inherited = default;
        ClearPlanning();
    }

    /// <summary>The leg's aim is reached, or its time is up. It goes on if the next waits for the ground's word.</summary>
    /// <param name="wait">By how much a leg that waits is made longer, in s.</param>
    public void FinishLeg(double wait)
    {
        if (flight.Itinerary.IsLastLeg)
        {
            Sequencer.Stop(Phase.Complete);
            return;
        }

        // The word may come while no cycle runs, as in a restart. That wait counts too, so the next leg keeps its whole time.
        double overrun = Math.Max(time - flight.Mission.ArrivalTime, 0);
        if (flight.Itinerary.AwaitsGo) flight.Itinerary.Wait(overrun + wait);
        else if (flight.Itinerary.Next.WaitsForGo && overrun > settings.Period) flight.Itinerary.Wait(overrun);

        if (!flight.Itinerary.AwaitsGo) flight.Itinerary.Advance();
        BeginLeg();
    }

    /// <summary>
    /// No burn depends on a correction, as each is planned from where the vehicle is, and guidance can choose its own burns
    /// again.
    /// But the drift after a burn that was cut short has not been checked against the zone.
    /// </summary>
    public void CancelBurn(in Violations cause)
    {
        Burn burn = Sequencer.Burn;
        bool isCutShort = burn.IsLit && settings.Safety.IsOn;
        Sequencer.MarkCancelled();
        if (burn.Kind == BurnKind.Correction && !isCutShort) FinishBurn();
        else if (burn.Kind == BurnKind.Manoeuvre && !burn.IsLit && Sequencer.Choices < MostChoices) Sequencer.Choose();
        else GiveUp(Phase.Cancelled, in cause);
        ClearPlanning();
    }

    /// <summary>Ends the mission short of its aim. With a keep-out zone, that is after an escape.</summary>
    public void GiveUp(Phase ending, in Violations cause)
    {
        bool isEscaping = Sequencer.Burn.Kind == BurnKind.Escape;
        flight.Escape.Ending = ending;
        if (isEscaping) return;

        (flight.Escape.Cause, flight.Escape.Burns, flight.Escape.ToGain) = (cause, 0, default);
        if (settings.Safety.IsOn && flight.Navigator.HasTarget) Sequencer.Escape(time);
        else Sequencer.Stop(ending);
        planning = default;
    }

    private void ClearPlanning()
    {
        planning.Discard();
        (planning.Start, planning.Probe, planning.Selection, planning.EarlierCycles) = (default, default, default, 0);
    }
}
