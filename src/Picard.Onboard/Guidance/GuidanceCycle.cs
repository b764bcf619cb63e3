using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;

namespace Picard.Onboard.Guidance;

/// <summary>
/// What a flight computer runs once a period: screen the navigation, plan, validate, steer. After the constructor no call
/// allocates or throws. One thread at a time may use it.
/// </summary>
public sealed partial class GuidanceCycle
{
    private readonly Dynamics dynamics;
    private readonly StateStore store = new();
    private readonly Memory<byte> cosines;
    private readonly Memory<byte>[] tables;
    private readonly uint operators;

    /// <summary>Sets all memory aside, and takes the checksums of the field's tables and of the operators.</summary>
    /// <param name="settings">The period, the engine and the limits.</param>
    /// <param name="forces">The forces on the vehicle and on the target. Its clock is the cycle's.</param>
    /// <param name="capacity">Room for the longest transfer. The cycle holds one workspace, whatever this asks for.</param>
    /// <exception cref="ArgumentException">A setting, the force model or the capacity is outside its range.</exception>
    public GuidanceCycle(in CycleSettings settings, in ForceModel forces, Capacity capacity)
        : this(forces.Gravity ?? throw new ArgumentException("The force model has no gravity field.", nameof(forces)), capacity)
    {
        if (Restart(in settings, in forces) is { } fault) throw new ArgumentException(fault);
    }

    /// <summary>For a field that is loaded later. <see cref="Restart"/> must come before any other call.</summary>
    internal GuidanceCycle(GravityField field, Capacity capacity)
    {
        dynamics = new(capacity, field.MostDegree);
        (cosines, tables) = (field.Tables[^2], dynamics.Grids.Tables);
        operators = dynamics.Grids.ChecksumOfTables();
        Bytes = field.Bytes + dynamics.Grids.Bytes + capacity.WorkspaceBytes;
    }

    /// <summary>The most bytes that <see cref="Save"/> writes.</summary>
    public int SavedBytes => SavedState.Bytes + dynamics.Kept.Length;

    /// <summary>The bytes of the field's tables, the operators and the workspace.</summary>
    public long Bytes { get; }

    /// <summary>The bytes of the cycle's own state besides those: its two copies, and the kept arc.</summary>
    public long StateBytes => StateStore.Bytes + dynamics.Kept.Length;

    /// <summary>No call of <see cref="Step"/> counts more than this in <see cref="Telemetry.Operations"/>.</summary>
    public long WorkAllowance => store.Trusted.Allowance;

    /// <summary>
    /// The least <see cref="CycleSettings.WorkAllowance"/> with which any transfer within the capacity can be planned.
    /// </summary>
    public long LeastWorkAllowance => Allowance.Least(dynamics, in store.Trusted.Settings);

    /// <summary>No call of <see cref="Step"/> counts more than this in <see cref="Telemetry.Work"/>.</summary>
    public Work MostWork => Work.Within(WorkAllowance);

    /// <summary>The state that the last call ended in.</summary>
    public Phase Phase => PhaseOf(in store.Trusted);

    /// <summary>Starts a mission in place of any other. After a refusal the other goes on.</summary>
    /// <remarks>
    /// If none was being flown, the next cycle may have any time after the last pulse, so a clock can be set back.
    /// </remarks>
    /// <param name="mission">The transfer to fly.</param>
    /// <param name="corrections">The corrections' times in s, rising, between departure and arrival.</param>
    /// <returns>
    /// <see cref="Status.BadInput"/> or <see cref="Status.OverCapacity"/> if <see cref="FindFault"/> finds one.
    /// </returns>
    public Status Start(in Mission mission, ReadOnlySpan<double> corrections = default)
    {
        ref CycleState state = ref store.Open();
        if (MissionCheck.FindStartFault(in mission, corrections, in state, dynamics, out Status status) is not null)
            return status;

        ref FlightState flight = ref state.Flight;
        if (!flight.Sequencer.IsFlying) flight.Clock.Release();
        flight.Itinerary = new() { Inherited = flight.Itinerary.WayOut };
        (flight.Sequencer, flight.Escape, state.Planning) = (default, default, default);
        flight.Itinerary.Add(mission, corrections);
        FlowOf(ref state).BeginLeg();
        Follow(ref flight.Navigator, mission.Target);
        Follow(ref flight.BeforeLeap, mission.Target);
        store.Seal();
        return Status.Ok;
    }

    /// <summary>Why <see cref="Start"/> would now refuse a mission; null if it would not.</summary>
    /// <param name="mission">The transfer to fly.</param>
    /// <param name="corrections">The corrections' times, in s.</param>
    public string? FindFault(in Mission mission, ReadOnlySpan<double> corrections = default) =>
        MissionCheck.FindStartFault(in mission, corrections, in store.Open(), dynamics, out _);

    /// <summary>
    /// Adds a leg to the mission in flight. It begins at the last leg's time of arrival, and has the same target.
    /// </summary>
    /// <param name="leg">Of its target, only the offset is read.</param>
    /// <param name="corrections">A transfer's corrections' times, in s.</param>
    /// <returns>Why the leg is refused, with nothing changed; null if it is added.</returns>
    public string? AddLeg(in Mission leg, ReadOnlySpan<double> corrections = default)
    {
        ref CycleState state = ref store.Open();
        if (MissionCheck.FindLegFault(in leg, corrections, in state, dynamics) is { } fault) return fault;

        state.Flight.Itinerary.Add(leg, corrections);
        store.Seal();
        return null;
    }

    /// <summary>The ground's word that opens the mission's next gate. It may come before the vehicle is there.</summary>
    public void Proceed()
    {
        store.Open().Flight.Itinerary.HasGo = true;
        store.Seal();
    }

    /// <summary>
    /// Writes the burns that guidance has chosen for the leg in hand and not yet flown, as many as there is room for.
    /// </summary>
    /// <returns>How many there are, at most 16. A correction that is not yet needed has no size.</returns>
    public int CopyBurns(Span<PlannedBurn> burns)
    {
        ref readonly Sequencer sequencer = ref store.Open().Flight.Sequencer;
        int count = sequencer.IsFlying ? Math.Max(0, sequencer.Chosen.Count - sequencer.Index) : 0;
        for (int i = 0; i < Math.Min(count, burns.Length); i++)
            burns[i] = new(sequencer.Chosen.At(sequencer.Index + i).Time, sequencer.Chosen.At(sequencer.Index + i).DeltaV);
        return count;
    }

    /// <summary>
    /// Gives up the mission, if one is being flown. With a keep-out zone, the cycles that follow fly the escape. A pulse already
    /// commanded is the caller's to cut short.
    /// </summary>
    public void Abort()
    {
        ref CycleState state = ref store.Open();
        if (state.Flight.Sequencer.IsFlying) FlowOf(ref state).GiveUp(Phase.Aborted, default);
        store.Seal();
    }

    /// <summary>
    /// The ground's word that the next report is right: it is taken up at once, even if it is outside the gate.
    /// </summary>
    public void AcceptNavigation()
    {
        store.Open().Flight.Navigator.IsNextVouchedFor = true;
        store.Seal();
    }

    /// <summary>
    /// Changes the settings in flight. The mission and the estimate stay, and the burn in hand is planned again.
    /// </summary>
    /// <returns>Why the settings are refused, with nothing changed; null if they are in force.</returns>
    public string? Reconfigure(in CycleSettings settings)
    {
        ref CycleState state = ref store.Open();
        if (state.IsCorrupt || !state.Fixed.IsIntact(dynamics)) return MissionCheck.Corrupt;
        if (SettingsFault(in settings, in dynamics.Forces) is { } fault) return fault;

        state.Planning.Discard();
        Configure(ref state, in settings, dynamics.Forces);
        return null;
    }

    /// <summary>
    /// Runs one cycle. Some may be left out while coasting, until a few before <see cref="Telemetry.Ignition"/>.
    /// </summary>
    /// <param name="time">When the period that the command covers begins, in s.</param>
    /// <param name="navigation">Null if nothing new has come; the estimate is then used for as long as it is fresh.</param>
    /// <returns>The engine's command, and the reasons for it.</returns>
    public Telemetry Step(double time, in Navigation? navigation)
    {
        ref CycleState state = ref store.Open();
        if (state.IsCorrupt)
            return state.IsEscaping ? EscapeWithoutTables(ref state, time, in navigation) : Close(ref state, time);
        if (!state.Fixed.IsIntact(dynamics)) return GiveUpAsCorrupt(ref state, time, default, 0);

        dynamics.Rely(in state.Body, Trust.Everything);
        dynamics.Open(state.Allowance - state.CheckCost, Allowance.EveryCycle(state.CheckCost));
        Telemetry report = new Executive(dynamics, ref state, time).Run(in navigation) with { Work = dynamics.Work };
        if (!report.Command.Fires && !state.Settings.Safety.IsOn) return Close(ref state, time, in report, dynamics.Operations);

        // No pulse rests on a table that went bad during the cycle, and nor does the estimate that an escape starts from.
        long operations = dynamics.Operations + state.CheckCost;
        if (state.Fixed.IsIntact(dynamics)) return Close(ref state, time, in report, operations);

        store.Revert();
        return GiveUpAsCorrupt(ref state, time, report.Work, operations);
    }

    /// <summary>Writes the mission, the burns, the estimate and the work in progress, with a version and a checksum.</summary>
    /// <remarks>After a corruption it writes the state as it was before. The settings and the forces are not saved.</remarks>
    /// <param name="bytes">Room for <see cref="SavedBytes"/>.</param>
    /// <param name="written">How many of them hold the state; 0 after a refusal.</param>
    /// <returns>
    /// <see cref="Status.OverCapacity"/> if there are too few, and <see cref="Status.BadInput"/> if the state is lost.
    /// </returns>
    public Status Save(Span<byte> bytes, out int written)
    {
        written = 0;
        ref CycleState state = ref store.Open();
        if (bytes.Length < SavedBytes) return Status.OverCapacity;
        if (state.IsLost) return Status.BadInput;

        written = SavedState.Write(in state, dynamics.Kept[..KeptArc.BytesInUse(dynamics.Kept)], bytes);
        return Status.Ok;
    }

    /// <summary>Carries on from a saved state, under this cycle's own settings and forces.</summary>
    /// <returns>Why the bytes are refused, with nothing changed; null if the state is restored.</returns>
    public string? Restore(ReadOnlySpan<byte> bytes)
    {
        ref CycleState state = ref store.Open();
        if (state.IsCorrupt) return MissionCheck.Corrupt;
        if (SavedState.FindFault(bytes, state.Body.Mu) is { } fault) return fault;

        SavedState.Read(bytes, out state.Flight, out state.Planning, dynamics.Kept);

        // A plan is flown only under the settings that it was validated with.
        if (!SavedState.HasSettings(bytes, in state.Settings)) state.Planning.Discard();
        store.Seal();
        return null;
    }

    /// <summary>Forgets all but the operators' checksum. The field must be the one given at start-up.</summary>
    /// <returns>What is wrong with the arguments, with nothing changed; null if nothing is.</returns>
    internal string? Restart(in CycleSettings settings, in ForceModel forces)
    {
        if (SettingsFault(in settings, in forces) is { } fault) return fault;

        ref CycleState state = ref store.Open();
        state = default;
        state.Flight.Clock.Release();
        dynamics.Kept.Clear();
        Configure(ref state, in settings, forces);
        return null;
    }

    private static Phase PhaseOf(in CycleState state) =>
        state.IsCorrupt && !state.IsEscaping ? Phase.Corrupt : state.Flight.Sequencer.Phase;

    private static MissionFlow FlowOf(ref CycleState state) =>
        new(in state.Settings, ref state.Flight, ref state.Planning, Telemetry.Shown(state.Flight.Clock.Last));

    private static void Follow(ref Navigator navigator, in Destination target)
    {
        if (target.IsOrbit) navigator.Follow(target.State, target.Time);
        else navigator.DropTarget();
    }

    private string? SettingsFault(in CycleSettings settings, in ForceModel forces) =>
        settings.Fault ?? forces.Fault ?? (forces with { Description = settings.TargetForces ?? forces.Description }).Fault
        ?? Allowance.Fault(FixedData.Cost(in forces, dynamics.Grids), in settings);

    private void Configure(ref CycleState state, in CycleSettings settings, ForceModel forces)
    {
        dynamics.SetForces(in forces, settings.TargetForces);
        (state.Settings, state.Allowance) = (settings, Allowance.Of(dynamics, in settings));
        (state.Fixed, state.Body) = (FixedData.Of(dynamics, operators), dynamics.Body);
        state.CheckCost = FixedData.Cost(in forces, dynamics.Grids);
        store.Seal();
    }

    private Telemetry Close(ref CycleState state, double time, in Telemetry done = default, long operations = 0)
    {
        ref readonly Sequencer sequencer = ref state.Flight.Sequencer;
        Violations found = done.Violations;
        if (state.IsCorrupt && !done.Command.Fires) found.Add(Refusals.Corruption, 1, 0);

        StateSize shortfall = sequencer.IsFlying ? default : sequencer.Shortfall;
        bool isOver = PhaseOf(in state) == Phase.Corrupt;
        Telemetry report = (isOver ? new() { BurnIndex = sequencer.Number, Work = done.Work } : done) with
        {
            Time = Telemetry.Shown(time),
            Phase = PhaseOf(in state),
            CancelledBurns = sequencer.Cancelled,
            Refusals = found.Reasons,
            Violations = found,
            FinalMiss = Telemetry.Shown(shortfall.Position),
            FinalSpeedError = Telemetry.Shown(shortfall.Velocity),
            Operations = operations,
            Repairs = state.Repairs,
            LegIndex = state.Flight.Itinerary.Index,
            AwaitsGo = sequencer.IsFlying && state.Flight.Itinerary.AwaitsGo,
            Pointing = state.Flight.Attitude.Command,
            EscapeDeltaV = state.Flight.Escape.Ready.Length,
            PlannedDeltaV = sequencer.IsFlying ? sequencer.Chosen.TotalFrom(sequencer.Index) : 0,
        };
        store.Seal();
        return report;
    }
}
