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
}
