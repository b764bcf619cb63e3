using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the reading of each record that has TOML keys.</summary>
internal static class TomlKeys
{
    // The unit of a field, the ending of a key in another unit, and how many of those make one of the field's.
    private static readonly (string Unit, string Ending, double Factor)[] Conversions =
    [
        ("km", "_m", 1000), ("km/s", "_m_s", 1000), ("km/s^2", "_m_s2", 1000), ("kN", "_n", 1000), ("kN s", "_n_s", 1000),
        ("rad", "_deg", 180 / Math.PI), ("rad/s", "_deg_s", 180 / Math.PI),
    ];

    public static string Write(Model model)
    {
        IEnumerable<string> methods = model.Command.Shapes().OfType<Group>()
            .Where(group => group.Fields.Any(field => field.Has("Key"))).Select(group =>
                $"public static {group.Name} Read(Section table, in {group.Name} x) => x with\n"
                + $"{Block(group.Fields.Where(HasKeys).Select(field => $"{field.Name} = {Read(field)},"))};");
        return CSharp(
            "Picard.Ground.Settings",
            ["Picard.Ground.Toml", .. model.Namespaces.Where(space => space.Split('.')[^1] is not ("Native" or "Link"))],
            [
                "/// <summary>A record with those of its keys that a table has. The others keep their values.</summary>\n"
                + $"internal static class Keys\n{Block([string.Join("\n\n", methods)])}",
            ]);
    }

    private static bool HasKeys(Field field) => field.Shape is Group inner ? inner.Fields.Any(HasKeys) : field.Has("Key");

    private static string Read(Field field)
    {
        static string Table(IEnumerable<string> names) => "table" + string.Concat(names.Select(name => $".Table(\"{name}\")"));

        string[] path = field.Text("Key")?.Split('.') ?? [];
        string old = $"x.{field.Name}";
        if (field.Shape is Group inner)
        {
            return !field.IsOptional ? $"Read({Table(path)}, {old})"
                : path.Length == 0
                    ? throw new DeclarationException($"{field.Name} is nullable, so its keys need a table: give it a Key.")
                : $"{Table(path[..^1])}.Has(\"{path[^1]}\") ? Read({Table(path)}, {old} ?? {inner.Blank}) : {old}";
        }

        string key = path[^1];
        double factor =
            Array.Find(Conversions, c => c.Unit == field.Unit && key.EndsWith(c.Ending, StringComparison.Ordinal)).Factor;
        string scale = factor == 0 ? "" : field.Unit is "rad" or "rad/s" ? " * (Math.PI / 180)" : " / 1000.0";
        double per = factor == 0 ? 1 : factor, widest = field.Shape.Name == "int" ? int.MaxValue : 1e12;
        double most = field.Number("KeyMost") ?? Math.Min(per * field.High ?? widest, widest);
        double least = field.Number("KeyLeast") ?? per * field.Low ?? -most;
        string bounds = field.Has("Above") && least == 0 ? $"Bounds.Positive({Number(most)})"
            : $"new({Number(least)}, {Number(most)})";
        string call = field.Shape switch
        {
            Choice choice => $"Choice<{choice.Name}>(\"{key}\")",
            { Name: "bool" } => $"Flag(\"{key}\")",
            { Name: "int" } => $"Count(\"{key}\", {least:F0}, {most:F0})",
            { Name: "long" } => $"Whole(\"{key}\", {least:F0}, {most:F0})",
            { Name: "Vec3" } => $"Vector(\"{key}\", {Number(most)}){scale}",
            { Name: "double" } => $"Number(\"{key}\", {bounds}){scale}",
            _ => throw new DeclarationException($"{field.Name} is of a type that has no TOML form."),
        };
        return $"{Table(path[..^1])}.{call} ?? {old}";
    }
}
