using Picard.Onboard.Forces;
using Picard.Onboard.Lambert;
using Picard.Onboard.Memory;
using Picard.Onboard.Propagation;

namespace Picard.Onboard.Native;

/// <summary>What a picard_solver stands for.</summary>
internal sealed class Solver(ForceModel forces, in SolverSetup settings)
{
    public ForceModel Forces { get; } = forces;

    public GuidanceRoutine Routine { get; } = new(settings.Budget);

    public Propagator Propagator { get; } = new(settings.Options);

    public WorkspacePool Pool { get; } = new(new Capacity(settings.Nodes, settings.Workspaces));

    public Bounds Bounds => new(
        Forces.Gravity.Bytes + Routine.Bytes + Propagator.Bytes + Pool.Capacity.Workspaces * Pool.Capacity.WorkspaceBytes,
        Routine.MostWork(Pool.Capacity, Forces));

    /// <summary>From an empty pool comes a workspace with which every call says <see cref="Status.PoolEmpty"/>.</summary>
    public Lease Borrow() => new(Pool, Pool.Get());

    public readonly struct Lease(WorkspacePool pool, Workspace workspace) : IDisposable
    {
        public Workspace Workspace => workspace;

        public void Dispose() => pool.Return(workspace);
    }
}
