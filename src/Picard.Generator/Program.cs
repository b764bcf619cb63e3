namespace Picard.Generator;

/// <summary>A declaration from which nothing right can be generated.</summary>
internal sealed class DeclarationException(string message) : Exception(message);

/// <summary>Rewrites every file that is generated from the declarations of fields.</summary>
internal static class Program
{
    private const string Library = "src/Picard.Onboard", Native = "src/Picard.Onboard.Native";
    private const string Python = "src/Picard.Python/picard_onboard";

    /// <summary>The text of each source file that may hold a declaration, by its path in the repository.</summary>
    public static Dictionary<string, string> Sources(string root) => new(
        from folder in new[] { Library, Native }
        from file in Directory.GetFiles(Path.Combine(root, folder), "*.cs", SearchOption.AllDirectories).Order()
        let parts = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)
        where !parts.Contains("obj") && !file.EndsWith(".g.cs", StringComparison.Ordinal)
        select KeyValuePair.Create(string.Join('/', parts), File.ReadAllText(file)));

    /// <summary>What each generated file should hold, by its path in the repository.</summary>
    public static Dictionary<string, string> Outputs(string root, Dictionary<string, string> sources)
    {
        var model = new Model(sources);
        CStruct[] structs = CStruct.All(model);
        string header = CHeader.Write(File.ReadAllText(Path.Combine(root, Native, "picard.h")), model, structs);
        CFunction[] functions = CFunction.All(header);
        return new(FieldChecks.Ranges(model))
        {
            [$"{Library}/Link/OlderVersions.g.cs"] = FieldChecks.OlderVersions(model, structs),
            [$"{Library}/Link/Layouts.g.cs"] = PacketCode.Write(model),
            [$"{Native}/picard.h"] = header,
            [$"{Native}/Structs.g.cs"] = CMirrors.Write(model, structs),
            [$"{Native}/Guest/exports.g.h"] = CFunction.Exports(functions),
            [$"{Python}/records.py"] = PythonCode.Records(model, structs),
            [$"{Python}/_layouts.py"] = PythonCode.Layouts(structs, functions),
            ["src/Picard.Ground/Settings/Keys.g.cs"] = TomlKeys.Write(model),
            ["config/xtce/picard.xml"] = new Xtce(model).Write(),
            ["docs/fields.md"] = Manual.Fields(model, structs),
            ["docs/packets.md"] = Manual.Packets(model),
        };
    }

    private static int Main()
    {
        string? root = AppContext.BaseDirectory;
        while (root is not null && !File.Exists(Path.Combine(root, "Picard.Onboard.sln"))) root = Path.GetDirectoryName(root);
        try
        {
            if (root is null) throw new DeclarationException("The generator must be built inside the repository.");

            Dictionary<string, string> outputs = Outputs(root, Sources(root));
            foreach (string path in Directory.GetFiles(Path.Combine(root, Library), "Ranges.g.cs", SearchOption.AllDirectories))
            {
                if (!outputs.ContainsKey(Path.GetRelativePath(root, path).Replace('\\', '/'))) File.Delete(path);
            }

            foreach ((string file, string text) in outputs)
            {
                string path = Path.Combine(root, file);
                if (File.Exists(path) && File.ReadAllText(path) == text) continue;

                File.WriteAllText(path, text);
                Console.WriteLine($"wrote {file}");
            }

            return 0;
        }
        catch (Exception error) when (error is DeclarationException or IOException)
        {
            Console.Error.WriteLine(error.Message);
            return 2;
        }
    }
}
