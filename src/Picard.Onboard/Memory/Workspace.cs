using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Picard.Onboard.Numerics;

namespace Picard.Onboard.Memory;

/// <summary>
/// Scratch space for one call at a time, leased from a <see cref="WorkspacePool"/>. It carries nothing from one
/// call to the next.
/// </summary>
public sealed class Workspace
{
    private const int CacheLine = 64;

    private readonly double[] memory;
    private readonly int start, length;

    internal Workspace(int nodes, int doubles)
    {
        // Pinned, so that rows stay on cache lines and no vector load straddles two.
        memory = GC.AllocateArray<double>(doubles + Lanes.Widest, pinned: true);
        nint address = Unsafe.ByteOffset(ref Unsafe.NullRef<double>(), ref MemoryMarshal.GetArrayDataReference(memory));
        start = (int)(-address & (CacheLine - 1)) / sizeof(double);
        length = doubles;
        Nodes = nodes;
    }

    /// <summary>The most nodes that an arc may hold; 0 in what an empty pool hands out.</summary>
    internal int Nodes { get; }

    internal Span<double> Memory => memory.AsSpan(start, length);

    /// <summary>Starts a call. What the arena hands out holds leftovers: write before reading.</summary>
    internal static Status Open(Workspace? workspace, out Arena arena)
    {
        arena = new Arena(workspace is null ? default : workspace.Memory);
        return workspace is null ? Status.BadInput : workspace.Nodes == 0 ? Status.PoolEmpty : Status.Ok;
    }
}
