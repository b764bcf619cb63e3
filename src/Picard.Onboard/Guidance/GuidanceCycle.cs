using System.Runtime.InteropServices;
using Picard.Onboard.Forces;
using Picard.Onboard.Memory;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Guidance;

/// <summary>
/// What a flight computer runs once a period: plan, validate, steer. After the constructor no call allocates or throws. One
/// thread at a time may use it.
/// </summary>
public sealed class GuidanceCycle
{
    // Gauging and reckoning, the plan (the arrival burn's takes fewer than a transfer's), its flight, and the dispersed ones.
    private const int MostCoasts = 2 + TransferPlanner.MostCoasts + 1 + Validator.DispersedCoasts;

    private readonly Predictor predictor;
    private readonly Navigator navigator;
    private readonly Sequencer sequencer = new();
    private readonly int gravityTables;
    private CycleSettings settings;
    private Mission mission;
    private double lastTime;
    private uint constants;

    /// <summary>Sets all memory aside, and takes the checksums of the field's tables and of the operators.</summary>
    /// <param name="settings">The period, the engine and the limits.</param>
    /// <param name="forces">The forces on the vehicle and on the target. Its clock is the cycle's.</param>
    /// <param name="capacity">Room for the longest transfer. The cycle holds one workspace, whatever this asks for.</param>
    /// <exception cref="ArgumentException">A setting, the force model or the capacity is outside its range.</exception>
    public GuidanceCycle(in CycleSettings settings, in ForceModel forces, Capacity capacity)
        : this(forces.Gravity ?? throw new ArgumentException("The force model has no gravity field.", nameof(forces)), capacity)
    {
        if (settings.Fault is { } fault) throw new ArgumentException(fault, nameof(settings));
        if (!forces.IsValid)
            throw new ArgumentException("The body's rotation must be finite, and its matrices rotations.", nameof(forces));
        Restart(in settings, in forces);
    }

    /// <summary>For a field that is loaded later. <see cref="Restart"/> must come before any other call.</summary>
    internal GuidanceCycle(GravityField field, Capacity capacity)
    {
        predictor = new(capacity);
        navigator = new(predictor);
        Memory<byte>[] gravity = field.Tables;
        gravityTables = gravity.Length;
        Scrubber = new([.. gravity, .. predictor.Tables]);
    }

    /// <summary>
    /// The bytes of the field's tables, the operators and the workspace. The cycle's own state adds about 11 kB.
    /// </summary>
    public long Bytes => Scrubber.Bytes + predictor.WorkspaceBytes;

    /// <summary>No call of <see cref="Step"/> counts more work than this.</summary>
    public Work MostWork { get; private set; }

    /// <summary>The state that the last call ended in.</summary>
    public Phase Phase => sequencer.Phase;

    internal Scrubber Scrubber { get; }

    /// <summary>Starts a mission in place of any other. After a refusal the other goes on.</summary>
    /// <remarks>
    /// If none was being flown, the next cycle may have any time after the last pulse, so a clock can be set back.
    /// </remarks>
    /// <param name="mission">The transfer to fly.</param>
    /// <param name="corrections">The corrections' times in s, rising, between departure and arrival.</param>
    /// <returns><see cref="Status.BadInput"/> if <see cref="Mission.FindFault"/> finds one, or after a corruption.</returns>
    public Status Start(in Mission mission, ReadOnlySpan<double> corrections = default)
    {
        if (Phase == Phase.Corrupt || mission.FindFault(corrections) is not null) return Status.BadInput;

        if (!sequencer.IsFlying) lastTime = double.NegativeInfinity;
        this.mission = mission;
        sequencer.Start(in mission, corrections);
        return Status.Ok;
    }

    /// <summary>Gives up the mission, if one is being flown. A pulse already commanded is the caller's to cut short.</summary>
    public void Abort()
    {
        if (sequencer.IsFlying) sequencer.Stop(Phase.Aborted);
    }

    /// <summary>
    /// Runs one cycle. Some may be left out while coasting, until a few before <see cref="Telemetry.Ignition"/>.
    /// </summary>
    /// <param name="time">When the period that the command covers begins, in s.</param>
    /// <param name="navigation">Null if nothing new has come; the last is then used for as long as it is fresh.</param>
    /// <returns>The engine's command, and the reasons for it.</returns>
    public Telemetry Step(double time, in Navigation? navigation)
    {
        predictor.Work = default;
        if (!IsIntact(slices: 1)) sequencer.Stop(Phase.Corrupt);

        Telemetry report = Phase == Phase.Corrupt ? Heading(Refusals.Corruption)
            : double.IsFinite(time) && time > lastTime && navigator.LastPulse.IsOverAt(time) ? Run(time, in navigation)
            : Heading(Refusals.BadTime);
        return report with { Time = Shown(time), Phase = Phase, CancelledBurns = sequencer.Cancelled, Work = predictor.Work };
    }

    /// <summary>
    /// Forgets all but the operators' checksums. The arguments must be valid, and the field the one given at start-up.
    /// </summary>
    internal void Restart(in CycleSettings settings, in ForceModel forces)
    {
        (this.settings, predictor.Forces, lastTime) = (settings, forces, double.NegativeInfinity);
        MostWork = predictor.MostWork(settings.Budget, MostCoasts);
        Scrubber.Seal(gravityTables);
        constants = ChecksumOfConstants();
        navigator.Clear();
        sequencer.Clear();
    }

    private static double Shown(double value) => double.IsFinite(value) ? value : 0;

    private static uint Checksum<T>(in T value)
        where T : struct => Crc32C.Of(MemoryMarshal.AsBytes(new ReadOnlySpan<T>(in value)));

    // What is fixed at start-up and lies in no table. It is small enough to check whole.
    private uint ChecksumOfConstants()
    {
        (GravityField field, BodyRotation rotation) = predictor.Forces;
        return Checksum(in settings) ^ Checksum(in rotation) ^ Checksum(new Vec3(field.Mu, field.Radius, field.Degree));
    }

    private bool IsIntact(int slices) => Scrubber.AreIntact(slices) && ChecksumOfConstants() == constants;

    private Telemetry Heading(Refusals refusals) =>
        new() { Burn = sequencer.Burn.Kind, BurnIndex = sequencer.Index, Refusals = refusals };

    private Telemetry Run(double time, in Navigation? navigation)
    {
        lastTime = time;
        Refusals refusals = navigator.Accept(time, in navigation, settings.Limits.MaxNavigationAge);
        if (sequencer.IsFlying && IsFlown(time)) sequencer.Finish();
        if (!sequencer.IsFlying) return Heading(refusals);

        bool isNewest = refusals == Refusals.None && navigation?.Time == navigator.Time;
        if (isNewest && mission.Target.IsOrbit && navigation is { Target: { } tracked })
            mission = mission with { Target = Destination.Orbit(in tracked, navigator.Time, mission.Target.Offset) };

        ref Burn burn = ref sequencer.Burn;
        if (burn.Kind != BurnKind.None && sequencer.HasExpired(time, navigator.LastPulse.End, in settings))
            return Cancel(Heading(burn.Refusals | refusals | Refusals.Expired));

        if (burn.Account.IsCutOff && !navigator.HasSeenLastPulse)
        {
            sequencer.Phase = Phase.Settling;
            return Heading(refusals);
        }

        return refusals == Refusals.None ? Guide(time, ref burn) : WithoutPlan(time, Heading(refusals), ref burn);
    }

    // A burn that has reached a cut-off is flown, even if the trims that might follow never come.
    private bool IsFlown(double time)
    {
        ref Burn burn = ref sequencer.Burn;
        if (burn.Kind == BurnKind.None) return time >= burn.Time;
        if (burn.Account.IsOverspent) return false;

        // Gravity starts to undo a surface velocity at once, so there is nothing to trim to.
        int trims = burn.Kind == BurnKind.Arrival && mission.Arrival == Arrival.SurfaceVelocity ? 0 : settings.Trims;
        bool hasNoTrimLeft = burn.Account.CutOffs > trims || sequencer.HasExpired(time, navigator.LastPulse.End, in settings);
        return burn.Account.IsCutOff && hasNoTrimLeft;
    }

    private Telemetry Guide(double time, ref Burn burn)
    {
        Status status = MakePlan(time, ref burn, out Vehicle vehicle, out Plan plan);
        if (status != Status.Ok)
        {
            // The next plan's time comes from what remains, so a wild plan's figure could make every later one fail.
            burn.Account.Remaining = Math.Min(burn.Account.Remaining, burn.Account.Steered.Length);
            Refusals reason = status == Status.Impact ? Refusals.LowAltitude : Refusals.NotConverged;
            return WithoutPlan(time, Heading(reason) with { PlanStatus = status }, ref burn);
        }

        var validator = new Validator(predictor, in settings, in mission);
        burn.Gate.Add(in plan, settings.Limits.SteadyWithin, navigator);
        burn.Account.Remaining = plan.ToGain.Length;
        burn.Refusals = validator.CheckNominal(in plan, in burn, vehicle.Mass, out Envelope flown);
        Telemetry report = Describe(in plan, flown, burn.Refusals);

        bool isDue = IsDue(time, in burn);
        sequencer.Phase = isDue ? Phase.Holding : Phase.Coasting;
        if ((burn.Refusals & Refusals.EngineFault) != 0) return Cancel(in report);
        if (!isDue || burn.Refusals != Refusals.None) return report;

        if (burn.Account.Remaining < Pulse.Least(settings.Engine, vehicle.Mass))
        {
            sequencer.Finish();
            return report;
        }

        burn.Refusals = validator.CheckDispersed(in plan, in vehicle, navigator, ref flown);
        report = report with { DispersedMiss = Shown(flown.Miss), DispersedAltitude = Shown(flown.Altitude) };
        if (burn.Refusals != Refusals.None) return report with { Refusals = burn.Refusals };

        // Last of all, so that no pulse rests on a table that went bad before or during its validation.
        if (IsIntact(Scrubber.Slices)) return report with { Validated = true, Command = Fire(in plan, vehicle.Mass, ref burn) };

        sequencer.Stop(Phase.Corrupt);
        return Heading(Refusals.Corruption);
    }

    private Status MakePlan(double time, ref Burn burn, out Vehicle vehicle, out Plan plan)
    {
        plan = default;
        Status status = navigator.Reckon(time, settings.Engine, out vehicle);
        if (status != Status.Ok) return status;

        status = burn.Kind is BurnKind.Departure or BurnKind.Correction
            ? new TransferPlanner(predictor, in settings, in mission).Plan(in vehicle, ref burn, out plan)
            : new ArrivalPlanner(predictor, in settings, in mission).Plan(in vehicle, ref burn, out plan);
        return status == Status.Ok && !double.IsFinite(plan.ToGain.Length) ? Status.Diverged : status;
    }

    private bool IsDue(double time, in Burn burn) =>
        burn.Kind != BurnKind.None && (burn.IsLit || (burn.Gate.LastPlan?.Ignition ?? burn.Time) < time + settings.Period);

    private Telemetry WithoutPlan(double time, in Telemetry report, ref Burn burn)
    {
        burn.Gate.Reset();
        burn.Refusals = report.Refusals;
        sequencer.Phase = IsDue(time, in burn) ? Phase.Holding : Phase.Coasting;
        double ignition = Math.Max(time, Shown(burn.Gate.LastPlan?.Ignition ?? burn.Time));
        return burn.Kind == BurnKind.None ? report : report with { Ignition = ignition };
    }

    private Telemetry Describe(in Plan plan, Envelope flown, Refusals refusals) => Heading(refusals) with
    {
        Planned = true,
        VelocityToGain = plan.ToGain,
        Ignition = Shown(plan.Ignition),
        CutOff = Shown(plan.CutOff),
        CoastMiss = Shown(plan.CoastMiss),
        PlannedMiss = Shown(flown.Miss),
        LowestAltitude = Shown(flown.Altitude),
    };

    private Telemetry Cancel(in Telemetry report)
    {
        sequencer.Cancel();
        return report;
    }

    private EngineCommand Fire(in Plan plan, double mass, ref Burn burn)
    {
        Pulse pulse = plan.Pulse;
        sequencer.Phase = Phase.Burning;
        if (!pulse.Command.Fires) return default;

        // The margin is for the noise that trims chase. An impulsive engine's reach has no end, so it cannot be the only cap.
        double margin = Math.Min(settings.Engine.Reach(settings.Period, mass), settings.Limits.SteadyWithin);
        burn.Account.Charge(in plan, margin);
        navigator.Record(pulse.Command);
        return pulse.Command;
    }
}
