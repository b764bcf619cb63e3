using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Picard.Onboard.Tests;

public sealed partial class ArchitectureTests
{
    private static readonly string[] Folders =
        ["Numerics", "Memory", "Chebyshev", "Integration", "Orbits", "Forces", "Propagation", "Lambert", "Guidance", "Link"];

    private static readonly Assembly Library = typeof(Status).Assembly;

    [Fact]
    public void A_folder_uses_only_those_before_it()
    {
        string[] namespaces = [.. Library.GetTypes().Select(type => type.Namespace ?? "")
            .Where(name => name.StartsWith("Picard.Onboard.", StringComparison.Ordinal))];
        Assert.Equal(Folders.Order(), namespaces.Select(name => name.Split('.')[2]).Distinct().Order());
        foreach (string folder in Folders)
        {
            foreach (string file in Directory.GetFiles(
                Files.InRepository($"src/Picard.Onboard/{folder}"), "*.cs", SearchOption.AllDirectories))
            {
                foreach (string used in Qualifier().Matches(File.ReadAllText(file)).Select(match => match.Groups[1].Value))
                    Assert.True(Array.IndexOf(Folders, used) <= Array.IndexOf(Folders, folder), $"{file} uses {used}.");
            }
        }
    }

    [Fact]
    public void The_library_has_no_static_field_that_could_change_or_allocate_on_first_use()
    {
        const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
        Assert.Empty(Library.GetTypes()
            .Where(type => !type.IsDefined(typeof(CompilerGeneratedAttribute)))
            .SelectMany(type => type.GetFields(Statics))
            .Where(field => !field.IsLiteral)
            .Select(field => $"{field.DeclaringType}.{field.Name}"));
    }

    [Fact]
    public void The_library_depends_on_two_packages_alone() => Assert.Equal(
        ["CommunityToolkit.HighPerformance", "Microsoft.Extensions.ObjectPool"],
        Library.GetReferencedAssemblies().Select(name => name.Name!)
            .Where(name => !name.StartsWith("System", StringComparison.Ordinal)).Order());

    // A using directive, or a name qualified by its folder.
    [GeneratedRegex(@"(?:Picard\.Onboard\.|(?<![\w.])(?=(?:Propagation|Lambert|Guidance|Link)\.[A-Z]))(\w+)")]
    private static partial Regex Qualifier();
}
