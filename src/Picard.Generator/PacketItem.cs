namespace Picard.Generator;

/// <summary>A run of like values in a packet: a field that is not a record, or the flag of a nullable one.</summary>
internal sealed record PacketItem(Field[] Path, bool IsFlag)
{
    private static readonly string[] Axes = ["X", "Y", "Z"];

    public Field Field => Path[^1];

    public string Name => string.Join('.', Path.Select(step => step.Name)) + (IsFlag ? ".Given" : "");

    public string Doc => IsFlag ? $"Whether {Field.Name} is given." : Field.Doc;

    public int Since => Path.Max(step => step.Since);

    /// <summary>The type of each value, and their names within the field.</summary>
    public (string Type, string[] Parts) Values => (IsFlag ? "Flag" : PacketCode.Method(Field)) switch
    {
        "Vector" => ("f64", Axes),
        "State" => ("f64", [.. Axes.Select(axis => $"Position.{axis}"), .. Axes.Select(axis => $"Velocity.{axis}")]),
        "Matrix" => ("f64", [.. Axes.SelectMany(row => Axes.Select(column => row + column))]),
        "Symmetric" => ("f64", ["XX", "YX", "YY", "ZX", "ZY", "ZZ"]),
        var method => (method.ToLowerInvariant(), [""]),
    };

    /// <summary>The items of a packet's body, in the latest version and with every part given.</summary>
    public static IEnumerable<PacketItem> Of(IEnumerable<Field> fields, params Field[] above) => fields.SelectMany(field =>
    {
        Field[] path = [.. above, field];
        IEnumerable<PacketItem> items = field.Shape is Group inner ? Of(inner.Fields, path) : [new(path, IsFlag: false)];
        return field.IsOptional ? items.Prepend(new(path, IsFlag: true)) : items;
    });

    public int Bytes(Model model) => Values.Parts.Length * Values.Type switch
    {
        "flag" => 1,
        "text" => model.Constant("Reason", "Bytes"),
        "bytes" => model.Constant("Chunk", "Bytes"),
        var type => int.Parse(type[1..], null) / 8,
    };
}
