using Picard.Ground.Text;

namespace Picard.Cli;

/// <summary>The folder of a command that has several results.</summary>
internal static class ResultFolder
{
    /// <summary>Starts a result. Call it before the work, so that a folder that cannot be written wastes none.</summary>
    public static OutputFile Create(string? folder, string name) => folder switch
    {
        null or "" or "-" => throw new InputException("--out must name a folder, since there are several results"),
        _ when File.Exists(folder) => throw new InputException(folder, "this is a file; --out must name a folder"),
        _ => OutputFile.Create(Path.Combine(folder, name)),
    };

    /// <summary>Replaces the earlier results only when all of the new ones are on the disk.</summary>
    public static void Commit(params OutputFile?[] results)
    {
        foreach (OutputFile? result in results) result?.Flush();
        foreach (OutputFile? result in results) result?.Commit();
    }
}
