using System.Text.RegularExpressions;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Picard.Generator;

/// <summary>Reads the declarations from C# source. The source need not compile.</summary>
internal sealed class Model
{
    private readonly CSharpCompilation compilation;
    private readonly SortedSet<string> namespaces = new(StringComparer.Ordinal);
    private readonly Dictionary<string, Shape> shapes = new Shape[]
    {
        new Atom("double", "double", 8, "F64"), new Atom("bool", "int32_t", 4, "Flag"), new Atom("int", "int32_t", 4, "I32"),
        new Atom("uint", "uint32_t", 4, "U32"), new Atom("long", "int64_t", 8, "I64"), new Atom("nint", "", 8, ""),
        new Atom("Vec3", "picard_vec3", 24, "Vector"), new Atom("Matrix3", "picard_matrix3", 72, "Matrix"),
        new Atom("State", "picard_state", 48, "State"), new Atom("Reason", "", 0, "Text"),
        new Atom("Chunk", "", 0, "Bytes"),
    }.ToDictionary(shape => shape.Name);

    public Model(Dictionary<string, string> sources)
    {
        compilation = CSharpCompilation.Create(
            "declarations",
            sources.Select(source => CSharpSyntaxTree.ParseText(source.Value, path: source.Key))
                .Append(CSharpSyntaxTree.ParseText("global using System;")),
            [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        Latest = Constant("Versions", "Latest");
        (Command, Reply, Kinds) = (Group("Command"), Group("Reply"), Choice("PacketKind"));
    }

    /// <summary>The latest version.</summary>
    public int Latest { get; }

    public Group Command { get; }

    public Group Reply { get; }

    public Choice Kinds { get; }

    /// <summary>The namespaces of the types read so far.</summary>
    public IEnumerable<string> Namespaces => namespaces;

    public IEnumerable<string> LibraryNamespaces => namespaces.Where(space => space != "Picard.Onboard.Native");

    public Group Group(string name) => (Group)ShapeOf(Find(name));

    public Choice Choice(string name) => (Choice)ShapeOf(Find(name));

    public int Constant(string type, string name) => (int)((IFieldSymbol)Find(type).GetMembers(name)[0]).ConstantValue!;

    /// <summary>The fields of a kind of packet, in order.</summary>
    public Field[] Body(Member kind) => kind.Packet is null
        ? throw new DeclarationException($"PacketKind.{kind.Name} needs [Packet].")
        : [.. kind.Packet.ConstructorArguments[0].Values.Select(name => Holder(kind)[(string)name.Value!])];

    /// <summary>The folder of the flight library that a type is declared in.</summary>
    public string Folder(Shape shape) => Find(shape.Name).Locations[0].SourceTree!.FilePath.Split('/')[2];

    public Group Holder(Member kind) => kind.Value < 128 ? Command : Reply;

    /// <summary>The name of the list of doubles that ends a kind of packet; null if there is none.</summary>
    public static string? List(Member kind) => Options(kind.Packet).GetValueOrDefault("List") as string;

    private static AttributeData? Attribute(ISymbol symbol, string name) =>
        symbol.GetAttributes().FirstOrDefault(attribute => attribute.AttributeClass?.Name == $"{name}Attribute");

    private static Dictionary<string, object?> Options(AttributeData? attribute) =>
        attribute?.NamedArguments.ToDictionary(pair => pair.Key, pair => pair.Value.Value) ?? [];

    private static SyntaxNode? Syntax(ISymbol symbol) => symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static bool IsField(IPropertySymbol property) => Attribute(property, "Field") is not null
        || property is { DeclaredAccessibility: Accessibility.Public, IsStatic: false, SetMethod: not null };

    private static string Doc(ISymbol symbol, string tag = "summary", string? name = null)
    {
        string xml = symbol.GetDocumentationCommentXml() ?? "";
        XElement? element = XElement.Parse($"<all>{xml}</all>").Descendants(tag)
            .FirstOrDefault(found => name is null || (string?)found.Attribute("name") == name);
        IEnumerable<string> pieces = element?.Nodes().Select(node => node switch
        {
            XElement { IsEmpty: true } link => $"`{link.FirstAttribute!.Value.Split('(')[0].Split('.', ':')[^1]}`",
            XElement inner => inner.Value,
            _ => ((XText)node).Value,
        }) ?? [];
        return Regex.Replace(string.Concat(pieces), @"\s+", " ").Trim();
    }

    private INamedTypeSymbol Find(string name) =>
        compilation.GetSymbolsWithName(name, SymbolFilter.Type).OfType<INamedTypeSymbol>()
            .OrderBy(type => type.DeclaredAccessibility != Accessibility.Public).ThenBy(type => type.ContainingType is not null)
            .FirstOrDefault() ?? throw new DeclarationException($"There is no type {name}.");

    private Shape ShapeOf(ITypeSymbol type)
    {
        string name = type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);
        if (type.SpecialType == SpecialType.None) namespaces.Add(type.ContainingNamespace?.ToString() ?? "System");
        if (shapes.TryGetValue(name, out Shape? known)) return known;

        return shapes[name] = type switch
        {
            { TypeKind: TypeKind.Enum } => new Choice(
                name, Attribute(type, "Flags") is not null, [.. type.GetMembers().OfType<IFieldSymbol>().Select(ReadMember)]),
            { IsRecord: true, IsValueType: true } => ReadGroup(type),
            _ => throw new DeclarationException($"A field cannot be of type {name}; FieldAttribute lists the types."),
        };
    }

    private Member ReadMember(IFieldSymbol member)
    {
        AttributeData? added = Attribute(member, "Added");
        object? before = Options(added).GetValueOrDefault("Before");
        return new(
            member.Name, (int)member.ConstantValue!, Doc(member), Checked(member, added?.ConstructorArguments[0].Value),
            member.ContainingType.GetMembers().OfType<IFieldSymbol>()
                .FirstOrDefault(old => old.ConstantValue!.Equals(before))?.Name,
            Attribute(member, "Packet"));
    }

    // A record's parameter keeps its place, also where the body spells out how it is stored.
    private static SyntaxNode? Declaration(IPropertySymbol property) =>
        Syntax(property)?.FirstAncestorOrSelf<RecordDeclarationSyntax>()?.ParameterList?.Parameters
            .FirstOrDefault(parameter => parameter.Identifier.Text == property.Name) ?? Syntax(property);

    private Group ReadGroup(ITypeSymbol type)
    {
        IPropertySymbol[] properties =
            [.. type.GetMembers().OfType<IPropertySymbol>().Where(IsField).OrderBy(found => Declaration(found)?.SpanStart)];
        Field[] fields = [.. properties.Select(ReadField)];
        IEnumerable<string> arguments = fields.Where((_, i) => Declaration(properties[i]) is ParameterSyntax { Default: null })
            .Select(field => field is { Shape: Group inner, IsOptional: false } ? inner.Blank : "default");
        return new(type.Name, Doc(type), $"new {type.Name}({string.Join(", ", arguments)})", [.. fields.OrderBy(f => f.Since)]);
    }

    private Field ReadField(IPropertySymbol property)
    {
        AttributeData? attribute = Attribute(property, "Field");
        Dictionary<string, object?> options = Options(attribute);
        options["Unit"] = attribute?.ConstructorArguments.FirstOrDefault().Value;
        options["Since"] = Checked(property, options.GetValueOrDefault("Since"));

        SyntaxNode? syntax = Declaration(property);
        ExpressionSyntax? start =
            ((syntax as PropertyDeclarationSyntax)?.Initializer ?? (syntax as ParameterSyntax)?.Default)?.Value;
        bool isOptional = property.Type.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T;
        ITypeSymbol type = isOptional ? ((INamedTypeSymbol)property.Type).TypeArguments[0] : property.Type;
        string doc = syntax is ParameterSyntax ? Doc(property.ContainingType, "param", property.Name) : Doc(property);
        return new(property.Name, ShapeOf(type), isOptional, doc, options)
        {
            IsRequired = syntax is ParameterSyntax { Default: null } && !isOptional,
            Initialiser = start?.ToString() is null or "default" or "null" ? null : start.ToString(),
            Default = start is null ? null : compilation.GetSemanticModel(start.SyntaxTree).GetConstantValue(start).Value,
        };
    }

    private int Checked(ISymbol symbol, object? since) => since is not int version ? 1
        : version >= 1 && version <= Latest ? version
        : throw new DeclarationException($"{symbol.ContainingType.Name}.{symbol.Name}: versions run from 1 to Versions.Latest.");
}
