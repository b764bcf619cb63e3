using Microsoft.CodeAnalysis;

namespace Picard.Generator;

/// <summary>The type of a field.</summary>
internal abstract record Shape(string Name);

/// <summary>A value that is moved whole.</summary>
/// <param name="Name">Its C# type.</param>
/// <param name="C">Its C type.</param>
/// <param name="Bytes">Its size in C.</param>
/// <param name="Wire">The method that moves it through a packet.</param>
internal sealed record Atom(string Name, string C, int Bytes, string Wire) : Shape(Name);

internal sealed record Member(string Name, int Value, string Doc, int Since, string? Before, AttributeData? Packet);

/// <summary>An enumeration.</summary>
internal sealed record Choice(string Name, bool IsFlags, Member[] Members) : Shape(Name)
{
    public int Since => Members.Max(member => member.Since);
}

/// <summary>A record of fields, in the order of their versions and then of their declarations.</summary>
/// <param name="Name">Its C# type.</param>
/// <param name="Doc">Its summary.</param>
/// <param name="Blank">The C# expression for it with every default.</param>
/// <param name="Fields">Its fields.</param>
internal sealed record Group(string Name, string Doc, string Blank, Field[] Fields) : Shape(Name)
{
    public Field this[string name] => Array.Find(Fields, field => field.Name == name)
        ?? throw new DeclarationException($"{Name} has no field {name}.");

    /// <summary>Its type and those of its fields, at any depth, each once.</summary>
    public IEnumerable<Shape> Shapes() =>
        Fields.SelectMany(field => field.Shape is Group inner ? inner.Shapes() : [field.Shape]).Prepend(this).Distinct();
}

/// <summary>One declared property. The options are those of FieldAttribute.</summary>
internal sealed record Field(string Name, Shape Shape, bool IsOptional, string Doc, Dictionary<string, object?> Options)
{
    /// <summary>The default, where it is a constant.</summary>
    public object? Default { get; init; }

    /// <summary>The source of the initialiser; null if there is none.</summary>
    public string? Initialiser { get; init; }

    /// <summary>Whether it is an argument of the constructor, and so has no default.</summary>
    public bool IsRequired { get; init; }

    public string Unit => Text("Unit") ?? "";

    public int Since => (int)(Number("Since") ?? 1);

    public double? Low => Number("Above") ?? Number("Least");

    public double? High => Number("Below") ?? Number("Most");

    /// <summary>Whether its default is all zero bits.</summary>
    public bool StartsAtZero => Initialiser is null || Shape is Group || Default is 0 or 0.0 or false;

    /// <summary>Its range in words, such as "from 0 to under 1"; empty if it has none.</summary>
    public string Range => (Low, High is double.PositiveInfinity ? null : High) switch
    {
        (null, null) => "",
        (null, { } high) => $"{(Has("Below") ? "under" : "at most")} {Words.Number(high)}",
        ({ } low, null) => $"{(Has("Above") ? "above" : "at least")} {Words.Number(low)}",
        ({ } low, { } high) =>
            $"from {(Has("Above") ? "above " : "")}{Words.Number(low)} to {(Has("Below") ? "under " : "")}{Words.Number(high)}",
    };

    /// <summary>Its default in words; empty if it has none, or one that is no constant.</summary>
    public string DefaultText => (Shape, Default) switch
    {
        _ when IsRequired => "",
        _ when IsOptional && Initialiser is null => "absent",
        (_, double.NaN) => "",
        _ when Initialiser == "Matrix3.Identity" => "the identity",
        (_, null) when Initialiser is not null => "",
        (Choice choice, _) => Array.Find(choice.Members, member => member.Value == (Default as int? ?? 0))?.Name ?? "",
        ({ Name: "bool" }, _) => Default is true ? "true" : "false",
        (Atom { Name: not "nint" }, _) => Words.Number(Convert.ToDouble(Default ?? 0, null)),
        _ => "",
    };

    public bool Has(string option) => Options.ContainsKey(option);

    public string? Text(string option) => Options.GetValueOrDefault(option) as string;

    public double? Number(string option) => Options.TryGetValue(option, out object? value) ? Convert.ToDouble(value, null) : null;
}
