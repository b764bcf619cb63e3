namespace Picard.Onboard.Memory;

/// <summary>How much memory to set aside at start-up. A problem that needs more gets <see cref="Status.OverCapacity"/>.</summary>
/// <param name="Nodes">The most Chebyshev nodes that one arc may hold, from 256 to a million.</param>
/// <param name="Workspaces">How many calls may run at once, from 1 to 4096.</param>
public readonly record struct Capacity(int Nodes, int Workspaces = 1)
{
    /// <summary>A solver keeps at most this many doubles for each node, its mesh included.</summary>
    internal const int DoublesPerNode = 20;

    /// <summary>And at most this many more for the segment in hand.</summary>
    internal const int ScratchDoubles = 3072;

    private const int SpareNodes = 128, LeastNodes = 256, MostNodes = 1_000_000, MostWorkspaces = 4096;

    /// <summary>The bytes that one workspace holds.</summary>
    public long WorkspaceBytes => (long)Doubles * sizeof(double);

    internal int Doubles => Nodes * DoublesPerNode + ScratchDoubles;

    /// <summary>Room for the lowest orbits, at a millimetre, with the mesh refined once.</summary>
    /// <param name="revolutions">The most turns that a transfer sweeps, from 1 to 500.</param>
    /// <param name="degree">The degree of the gravity field.</param>
    /// <param name="workspaces">How many calls may run at once.</param>
    /// <exception cref="ArgumentOutOfRangeException">An argument is outside its range.</exception>
    public static Capacity For(int revolutions, int degree, int workspaces = 1)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(revolutions, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(revolutions, 500);
        ArgumentOutOfRangeException.ThrowIfNegative(degree);
        long nodes = SpareNodes + revolutions * NodesInTurn(degree);
        return new((int)Math.Clamp(nodes, LeastNodes, MostNodes), workspaces);
    }

    /// <summary>The revolutions that <see cref="For"/> would have been given for this many nodes.</summary>
    internal int RevolutionsAt(int degree) => (int)Math.Max(1, (Nodes - SpareNodes) / NodesInTurn(degree));

    private static long NodesInTurn(int degree) => 96 + 6L * degree;

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Nodes, LeastNodes);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Nodes, MostNodes);
        ArgumentOutOfRangeException.ThrowIfLessThan(Workspaces, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(Workspaces, MostWorkspaces);
    }
}
