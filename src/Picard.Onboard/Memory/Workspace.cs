namespace Picard.Onboard.Memory;

/// <summary>
/// Scratch space for one call at a time, leased from a <see cref="WorkspacePool"/>. It carries nothing from one
/// call to the next.
/// </summary>
public sealed class Workspace
{
    private readonly AlignedMemory memory;

    internal Workspace(int nodes, int doubles) => (memory, Nodes) = (new(doubles), nodes);

    /// <summary>The most nodes that an arc may hold; 0 in what an empty pool hands out.</summary>
    internal int Nodes { get; }

    internal Span<double> Memory => memory.Span;

    /// <summary>Covers its size and its place, and not what it holds.</summary>
    internal uint ChecksumOfBounds => memory.ChecksumOfBounds((uint)Nodes);

    /// <summary>Starts a call. What the arena hands out holds leftovers: write before reading.</summary>
    internal static Status Open(Workspace? workspace, out Arena arena)
    {
        arena = new Arena(workspace is null ? default : workspace.Memory);
        return workspace is null ? Status.BadInput : workspace.Nodes == 0 ? Status.PoolEmpty : Status.Ok;
    }
}
