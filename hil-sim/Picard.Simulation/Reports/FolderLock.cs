using System.Diagnostics;
using Picard.Ground.Text;

namespace Picard.Simulation.Reports;

/// <summary>
/// Keeps two programs from mixing their files in one folder. The operating system holds the lock on an empty file, so it ends
/// with the process, however that ends. The file stays: to remove it would let a third program lock another of the same name.
/// </summary>
internal static class FolderLock
{
    private const string Name = ".lock", TurnName = ".turn";

    private static readonly TimeSpan LongestTurn = TimeSpan.FromSeconds(60);

    /// <summary>For a run, which shares its folder with nothing.</summary>
    public static IDisposable Alone(string folder) => Take(folder, Name, FileShare.None) ?? throw InUse(folder);

    /// <summary>For a campaign, whose shards may be flown side by side.</summary>
    public static IDisposable Shared(string folder) => Take(folder, Name, FileShare.Read) ?? throw InUse(folder);

    /// <summary>Waits for the others that share a folder, so that one at a time may read and change a file there.</summary>
    public static IDisposable Turn(string folder)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start) < LongestTurn; Thread.Sleep(10))
        {
            if (Take(folder, TurnName, FileShare.None) is { } turn) return turn;
        }

        throw InUse(folder);
    }

    /// <summary>A run and a campaign each write a report.html, so they cannot share a folder.</summary>
    public static void RefuseHolding(string folder, string file, string owner)
    {
        if (File.Exists(Path.Combine(folder, file)))
            throw new InputException(folder, $"this folder holds {owner}, whose report would be lost; give another --out");
    }

    private static InputException InUse(string folder) =>
        new(folder, "another run or campaign is writing to this folder; wait for it, or give another --out");

    // Null if another holds it.
    private static FileStream? Take(string folder, string name, FileShare share)
    {
        // EWOULDBLOCK on Linux and on macOS, and Windows' sharing violation.
        ReadOnlySpan<int> held = [11, 35, unchecked((int)0x80070020)];
        try
        {
            Directory.CreateDirectory(folder);
            FileAccess access = share == FileShare.None ? FileAccess.ReadWrite : FileAccess.Read;
            return new FileStream(Path.Combine(folder, name), FileMode.OpenOrCreate, access, share);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            return held.Contains(error.HResult) ? null : throw new InputException(folder, $"cannot be written: {error.Message}");
        }
    }
}
