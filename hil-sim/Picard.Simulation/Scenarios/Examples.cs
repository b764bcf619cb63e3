using System.Reflection;
using Picard.Ground.Text;
using Picard.Ground.Toml;

namespace Picard.Simulation.Scenarios;

/// <summary>The scenarios that the program carries, with the files that they name.</summary>
internal static class Examples
{
    private const string Extension = ".toml";

    private static Assembly Program => typeof(Examples).Assembly;

    private static IEnumerable<string> Files => Program.GetManifestResourceNames().Order(StringComparer.Ordinal);

    private static IEnumerable<string> Names =>
        Files.Where(file => file.EndsWith(Extension, StringComparison.Ordinal)).Select(file => file[..^Extension.Length]);

    /// <summary>Whether this is an example's name, with or without its extension. A file of that name comes first.</summary>
    public static bool Has(string name) => !File.Exists(name) && Files.Contains(FileOf(name));

    /// <summary>The example that a path seems to mean, if any.</summary>
    public static string? Alike(string path) =>
        Names.FirstOrDefault(name => Spelling.AreAlike(name, Path.GetFileNameWithoutExtension(path)));

    public static IEnumerable<(string Name, string? Title)> Titles() =>
        Names.Select(name => (name, TomlTree.Parse(TextOf(FileOf(name)), name).Text("name")));

    public static Scenario Read(string name)
    {
        if (!Files.Contains(FileOf(name)))
        {
            string hint = Alike(name) is { } meant ? $"did you mean {meant}?" : $"there are {string.Join(", ", Names)}";
            throw new InputException($"there is no example {InputException.Quote(name)}; {hint}");
        }

        // The readers of messages and gravity fields take paths.
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("picard-sim");
        try
        {
            foreach (string file in Files) File.WriteAllText(Path.Combine(scratch.FullName, file), TextOf(file));
            return ScenarioReader.Read(Path.Combine(scratch.FullName, FileOf(name)), _ => { });
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    /// <summary>Writes every file, unless that would overwrite one that was changed.</summary>
    public static void WriteTo(string folder)
    {
        (string Path, string Text)[] files = [.. Files.Select(file => (Path.Combine(folder, file), TextOf(file)))];
        foreach ((string path, string text) in files)
        {
            if (File.Exists(path) && File.ReadAllText(path) != text)
                throw new InputException(
                    path, "this differs from the example of that name, so nothing was written; give another --out");
        }

        foreach ((string path, string text) in files) OutputFile.Write(path, text);
    }

    private static string FileOf(string name) => name.EndsWith(Extension, StringComparison.Ordinal) ? name : name + Extension;

    private static string TextOf(string file)
    {
        using var text = new TextFile(Program.GetManifestResourceStream(file)!, file);
        return text.ReadToEnd();
    }
}
