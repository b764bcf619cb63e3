using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Orbits;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Guidance;

/// <summary>Whose forces a coast is flown under.</summary>
internal enum Craft
{
    Vehicle,
    Target,
}

/// <summary>What of the data that start-up fixed still matches its checksums.</summary>
internal enum Trust
{
    Everything,

    /// <summary>The forces besides the field. Coasts are flown by <see cref="BackupFlight"/>.</summary>
    OtherForces,

    /// <summary>Only the cycle's guarded state. Coasts are flown by <see cref="BackupFlight"/>, under J2 alone.</summary>
    Nothing,
}

/// <summary>
/// The cycle's only way to the solvers, and the meter of its work. A call that does not fit in what is left of the allowance says
/// <see cref="Work.Exhausted"/>.
/// </summary>
internal sealed class Dynamics
{
    /// <summary>The operations counted for one two-body solve or propagation.</summary>
    public const long ConicCost = 6000;

    // 1e-12 of an orbit is a hundredth of a millimetre.
    private const double CoastTolerance = 1e-12, DriftTolerance = 1e-10;

    private readonly Workspace workspace;
    private readonly byte[] keptArc;
    private readonly GuidanceRoutine routine;
    private readonly Propagator propagator;
    private ForceModel vehicleForces, targetForces;
    private OblateBody body;
    private Trust trust;

    public Dynamics(Capacity capacity, int degree)
    {
        workspace = new WorkspacePool(capacity with { Workspaces = 1 }).Get();
        keptArc = new byte[KeptArc.BytesFor(capacity.RevolutionsAt(degree))];
        routine = new(Budget.Default, Grids);
        propagator = new(PropagatorOptions.Default, Grids);
    }

    /// <summary>The operators, which both solvers share.</summary>
    public Grids Grids { get; } = new();

    /// <summary>The last arc that was solved. It carries its own checksum, and is not used if that fails.</summary>
    public Span<byte> Kept => keptArc;

    public ref readonly ForceModel Forces => ref vehicleForces;

    public ref readonly ForceModel TargetForces => ref targetForces;

    public ref readonly OblateBody Body => ref body;

    public double Mu => body.Mu;

    /// <summary>The radius of the surface, in km.</summary>
    public double Surface => body.Radius;

    public int Nodes => workspace.Nodes;

    public uint ChecksumOfWorkspace => workspace.ChecksumOfBounds;

    /// <summary>The solvers' part of this cycle's work.</summary>
    public Work Work { get; private set; }

    /// <summary>All of this cycle's work.</summary>
    public long Operations { get; private set; }

    /// <summary>The most that this cycle may do.</summary>
    public long Allowance { get; private set; }

    public void SetForces(in ForceModel vehicle, in ForceDescription? target)
    {
        (vehicleForces, targetForces) = (vehicle, vehicle with { Description = target ?? vehicle.Description });
        (body, trust) = (OblateBody.Of(in vehicle), Trust.Everything);
    }

    /// <summary>Takes the body from the cycle's guarded state, and notes what else may be read.</summary>
    public void Rely(in OblateBody guarded, Trust intact) => (body, trust) = (guarded, intact);

    /// <summary>Starts a cycle's count, with the work that every cycle does.</summary>
    public void Open(long cycleAllowance, long fixedWork) => (Allowance, Operations, Work) = (cycleAllowance, fixedWork, default);

    /// <summary>Counts work that is about to be done; false, with nothing counted, if it does not fit.</summary>
    public bool TrySpend(long operations)
    {
        if (operations > Allowance - Operations) return false;

        Operations += operations;
        return true;
    }

    /// <summary>If the allowance runs out, <paramref name="end"/> is as far as the coast has come.</summary>
    public Status Coast(Craft craft, in State start, double from, double to, out Arc end)
    {
        if (trust != Trust.Everything) return new BackupFlight(in body, Others(craft)).Coast(in start, from, to, this, out end);

        Status status = propagator.Propagate(
            in start, from, to - from, in craft == Craft.Target ? ref targetForces : ref vehicleForces,
            new PropagatorOptions { Tolerance = CoastTolerance }, workspace, Allowance - Operations, out end);
        Count(end.Work);
        return status;
    }

    /// <summary>Reads a coast at some times, which rise, to a few centimetres a day.</summary>
    public Status Sample(
        Craft craft, in State start, double from, ReadOnlySpan<double> times, Span<State> states, out double lowest)
    {
        if (trust != Trust.Everything)
            return new BackupFlight(in body, Others(craft)).Sample(in start, from, times, states, this, out lowest);

        Status status = propagator.Observe(
            in start, from, times[^1] - from, in craft == Craft.Target ? ref targetForces : ref vehicleForces,
            new PropagatorOptions { Tolerance = DriftTolerance }, workspace, Allowance - Operations,
            new SampleObserver(in start, from, times, states), out Arc end);
        Count(end.Work);
        lowest = end.LowestRadius;
        return status;
    }

    /// <summary>If the allowance runs out, the warm start is left as it was.</summary>
    public Status Round(in Transfer transfer, in Budget budget, ref Solution solution)
    {
        // It gets the room that its own revolutions need, so that no result depends on spare capacity.
        Span<byte> kept = Kept[..Math.Min(Kept.Length, KeptArc.BytesFor(transfer.Revolutions + 1))];
        Status status =
            routine.Solve(in transfer, in vehicleForces, in budget, workspace, Allowance - Operations, ref solution, kept);
        Count(solution.Work);
        return status;
    }

    private ForceModel Others(Craft craft) =>
        trust == Trust.Nothing ? default : craft == Craft.Target ? targetForces : vehicleForces;

    private void Count(Work done)
    {
        Work += done;
        Operations += done.Operations;
    }
}
