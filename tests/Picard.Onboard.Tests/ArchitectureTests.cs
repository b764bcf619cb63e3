using System.Reflection;
using System.Runtime.CompilerServices;

namespace Picard.Onboard.Tests;

public sealed class ArchitectureTests
{
    // A folder uses only those before it. The empty name stands for the files at the library's root.
    private static readonly string[] Folders =
    [
        "", "Numerics", "Memory", "Chebyshev", "Integration", "Orbits", "Forces", "Propagation", "Lambert",
        "Reference", "Navigation", "Planning", "Guidance", "Link",
    ];

    private static readonly Assembly Library = typeof(Status).Assembly;

    [Fact]
    public void Every_folder_has_a_place_in_the_order() => Assert.All(
        SourceMap.Files.Where(file => file.Contains('/')), file => Assert.NotEqual("", FolderOf(file)));

    [Fact]
    public void A_folder_uses_only_those_before_it() => Assert.DoesNotContain(
        SourceMap.Uses, use => Array.IndexOf(Folders, FolderOf(use.Used)) > Array.IndexOf(Folders, FolderOf(use.User)));

    [Fact]
    public void No_flight_path_uses_the_reference_methods() => Assert.DoesNotContain(
        SourceMap.Uses, use => FolderOf(use.Used) == "Reference" && FolderOf(use.User) != "Reference");

    [Fact]
    public void The_conic_solver_uses_nothing_of_the_guidance_routine() => Assert.DoesNotContain(
        SourceMap.Uses, use =>
        use.User.StartsWith("Lambert/Conic/", StringComparison.Ordinal)
        && use.Used.StartsWith("Lambert/Targeting/", StringComparison.Ordinal));

    [Theory]
    [InlineData("Reference/Lambert/VerifiedSolver.cs", "Propagation/Propagator.cs")]
    [InlineData("Reference/Lambert/KsBvp.cs", "Reference/Lambert/VerifiedSolver.cs")]
    [InlineData("Lambert/Targeting/GuidanceRoutine.cs", "Lambert/Conic/ConicLambert.cs")]
    [InlineData("Lambert/Targeting/GuidanceRoutine.cs", "Status.cs")]
    public void The_map_of_the_source_sees_a_known_use(string user, string used) =>
        Assert.Contains(SourceMap.Uses, use => use.User == user && use.Used == used);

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

    private static string FolderOf(string file) =>
        Folders.LastOrDefault(folder => file.StartsWith(folder + "/", StringComparison.Ordinal)) ?? "";
}
