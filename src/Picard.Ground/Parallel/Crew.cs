using Picard.Onboard.Memory;

namespace Picard.Ground.Parallel;

/// <summary>
/// The one way of splitting work. Items are drawn as they are needed, worked on at once, and delivered one at a time in their
/// own order, so memory is bounded and the output is the same for any number of threads. If an item throws, or drawing it does,
/// those before it are delivered and the exception is rethrown.
/// </summary>
/// <param name="Threads">How many work at once, the caller's included.</param>
/// <param name="Cancellation">Heeded between items.</param>
internal sealed record Crew(int Threads, CancellationToken Cancellation = default)
{
    public const int MostThreads = 1024;

    /// <summary>Told the share of the work that is done, from 0 to 1, one call at a time.</summary>
    public IProgress<double>? Progress { get; init; }

    /// <summary>Works through items that need nothing of a worker's own.</summary>
    /// <param name="items">Drawn by one thread at a time. Each should take 50 microseconds or more: chunk smaller ones.</param>
    /// <param name="work">Called on many threads at once.</param>
    /// <param name="deliver">Called in order, one call at a time.</param>
    /// <param name="count">How many items there are, for <see cref="Progress"/>; 0 to report none.</param>
    public void Run<TItem, TResult>(IEnumerable<TItem> items, Func<TItem, TResult> work, Action<TResult> deliver, long count = 0)
    {
        long done = 0;
        using var line = new OrderedLine<TItem, TResult>(items, work, Deliver, this);
        line.Run();

        void Deliver(TResult result)
        {
            deliver(result);
            if (count > 0) Progress?.Report((double)++done / count);
        }
    }

    /// <summary>The same, with a workspace of the given capacity for each worker.</summary>
    public void Run<TItem, TResult>(
        IEnumerable<TItem> items, Capacity capacity, Func<TItem, Workspace, TResult> work, Action<TResult> deliver,
        long count = 0)
    {
        int workers = (int)Math.Min(Threads, count > 0 ? count : Threads);
        var pool = new WorkspacePool(capacity with { Workspaces = workers });
        (this with { Threads = workers }).Run(items, WithWorkspace, deliver, count);

        TResult WithWorkspace(TItem item)
        {
            // A lease is a scan, which may pass each slot just as it is in use, although one is always free.
            Workspace workspace;
            while (pool.Lease(out workspace) != Onboard.Status.Ok) Thread.Yield();
            try
            {
                return work(item, workspace);
            }
            finally
            {
                pool.Return(workspace);
            }
        }
    }
}
