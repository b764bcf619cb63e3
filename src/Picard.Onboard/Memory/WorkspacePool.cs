using Microsoft.Extensions.ObjectPool;

namespace Picard.Onboard.Memory;

/// <summary>
/// A pool that is filled at start-up and never grows. Any thread may lease and return; neither blocks or allocates.
/// </summary>
public sealed class WorkspacePool : ObjectPool<Workspace>
{
    private readonly Workspace refusal = new(0, 0);
    private readonly Workspace[] workspaces;
    private readonly bool[] leased;

    /// <summary>Allocates every workspace.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The capacity is outside its range.</exception>
    public WorkspacePool(Capacity capacity)
    {
        capacity.Validate();
        Capacity = capacity;
        leased = new bool[capacity.Workspaces];
        workspaces = new Workspace[capacity.Workspaces];
        for (int i = 0; i < workspaces.Length; i++) workspaces[i] = new Workspace(capacity.Nodes, capacity.Doubles);
    }

    /// <summary>What the pool was sized for.</summary>
    public Capacity Capacity { get; }

    /// <summary>Leases a workspace, or says <see cref="Status.PoolEmpty"/>.</summary>
    public Status Lease(out Workspace workspace)
    {
        workspace = Get();
        return workspace == refusal ? Status.PoolEmpty : Status.Ok;
    }

    /// <summary>Leases a workspace. An empty pool gives one with which every call says <see cref="Status.PoolEmpty"/>.</summary>
    public override Workspace Get()
    {
        for (int i = 0; i < workspaces.Length; i++)
        {
            if (!Interlocked.Exchange(ref leased[i], true)) return workspaces[i];
        }

        return refusal;
    }

    /// <summary>Ends a lease. A workspace that is not this pool's is ignored.</summary>
    public override void Return(Workspace obj)
    {
        for (int i = 0; i < workspaces.Length; i++)
        {
            if (workspaces[i] == obj) Volatile.Write(ref leased[i], false);
        }
    }
}
