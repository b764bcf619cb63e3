using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Picard.Onboard.Tests;

/// <summary>A file of the flight library names a type, or a member of it, that another file declares.</summary>
internal sealed record Use(string User, string Used, string Type);

/// <summary>
/// Which file of the flight library uses which, as the compiler resolves the names. Released types keep their namespaces when
/// they move, so only the file says which folder a type belongs to.
/// </summary>
internal static class SourceMap
{
    private const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.Threading;";

    private static readonly string Root = Picard.Tests.Support.Files.InRepository("src/Picard.Onboard");

    /// <summary>Every source file, relative to the library's folder.</summary>
    public static IReadOnlyList<string> Files { get; } =
    [
        .. Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Root, path).Replace('\\', '/'))
            .Where(path => path.Split('/')[0] is not ("obj" or "bin")),
    ];

    public static IReadOnlyList<Use> Uses { get; } = FindUses();

    private static Use[] FindUses()
    {
        SyntaxTree[] trees =
            [.. Files.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(Path.Combine(Root, file)), path: file))];
        IEnumerable<MetadataReference> references = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("picard", StringComparison.OrdinalIgnoreCase))
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create("Library", [.. trees, CSharpSyntaxTree.ParseText(ImplicitUsings)], references);
        return [.. trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree))).Distinct()];
    }

    private static IEnumerable<Use> UsesIn(SemanticModel model) =>
        from name in model.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
        let symbol = model.GetSymbolInfo(name).Symbol
        where symbol is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol
        let type = symbol as INamedTypeSymbol ?? symbol.ContainingType
        where type is { IsTupleType: false }
        from declaration in type.DeclaringSyntaxReferences
        select new Use(model.SyntaxTree.FilePath, declaration.SyntaxTree.FilePath, type.Name);
}
