using Picard.Ground.Text;
using Picard.Ground.Toml;
using Picard.Onboard.Lambert;

namespace Picard.Ground.Settings;

/// <summary>A <see cref="Budget"/> in a TOML file of version 1. A key that is left out keeps its default.</summary>
public static class BudgetFile
{
    /// <summary>The widest tolerance that an option may ask for, in km.</summary>
    internal const double WidestTolerance = 1000;

    /// <summary>Reads a budget.</summary>
    /// <exception cref="InputException">The file is unusable, or has a key that is unknown or out of its range.</exception>
    public static Budget Read(string path) => Parse(TextFile.ReadAll(path), path);

    internal static Budget Parse(string text, string file)
    {
        Section root = TomlTree.Parse(text, file);
        Budget budget = Keys.Read(root, Budget.Default);
        root.RefuseUnread();
        return budget;
    }
}
