using Picard.Ground.Text;

namespace Picard.Simulator.Commands;

/// <summary>Checks the folders that a command line names.</summary>
internal static class Folders
{
    /// <summary>A path that is a folder, or could become one.</summary>
    /// <param name="path">As the user gave it.</param>
    /// <param name="argument">What messages call it.</param>
    public static string Checked(string path, string argument) =>
        string.IsNullOrWhiteSpace(path) ? throw new InputException($"{argument} is empty; name a folder")
        : File.Exists(path) ? throw new InputException(path, $"this is a file; {argument} must be a folder")
        : path;

    /// <summary>A run and a campaign each write a report.html, so they cannot share a folder.</summary>
    public static void RefuseHolding(string folder, string file, string owner)
    {
        if (File.Exists(Path.Combine(folder, file)))
            throw new InputException(folder, $"this folder holds {owner}, whose report would be lost; give another --out");
    }
}
