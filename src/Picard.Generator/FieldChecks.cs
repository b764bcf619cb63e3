using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the range check of each record, and what each enumeration is to an older version.</summary>
internal static class FieldChecks
{
    private static readonly string[] Successes = ["Complete", "Ok", "Done"];

    /// <summary>A file in each folder that has ranges, since a folder may use only those before it.</summary>
    public static Dictionary<string, string> Ranges(Model model) =>
        model.Command.Shapes().Skip(1).OfType<Group>().Where(HasRange).GroupBy(model.Folder).ToDictionary(
            folder => $"src/Picard.Onboard/{folder.Key}/Ranges.g.cs",
            folder => CSharp("Picard.Onboard", model.LibraryNamespaces,
            [
                "/// <summary>Each names the first field that is outside its declared range; null if none is.</summary>\n"
                + $"internal static class {folder.Key}Ranges\n{Block([string.Join("\n\n", folder.Select(Check))])}",
            ]));

    public static string OlderVersions(Model model, CStruct[] structs)
    {
        Group[] inputs = [model.Command, .. structs.Where(layout => layout.IsInput).Select(layout => layout.Record)];
        Group[] outputs = [model.Reply, .. structs.Where(layout => !layout.IsInput).Select(layout => layout.Record)];
        Choice[] told = [.. outputs.SelectMany(group => group.Shapes()).OfType<Choice>()];
        IEnumerable<Choice> grown = inputs.SelectMany(group => group.Shapes()).OfType<Choice>().Union(told)
            .Where(choice => choice.Since > 1 && choice != model.Kinds);
        return CSharp("Picard.Onboard", model.LibraryNamespaces,
        [
            "/// <summary>A value as an older version knows it. One with no stand-in becomes a value that is refused.</summary>\n"
                + "internal static class OlderVersions\n"
                + Block([string.Join("\n\n", grown.Select(choice => Older(choice, told.Contains(choice))))]),
        ]);
    }

    /// <summary>The C# for a field's value as a version knows it.</summary>
    public static string ForVersion(Field field, string value, string version) =>
        field.Shape is Choice { Since: > 1 } ? $"{value}.For({version})" : value;

    private static bool HasRange(Group group) =>
        group.Fields.Any(field => field.Range != "" || (field.Shape is Group inner && HasRange(inner)));

    private static string Check(Group group) => $"public static string? RangeFault(this in {group.Name} x)\n"
        + Block([.. group.Fields.Select(field => Check(group, field)).OfType<string>(), "return null;"]);

    private static string? Check(Group group, Field field)
    {
        string value = field.IsOptional ? $"x.{field.Name}.Value" : $"x.{field.Name}";
        string present = field.IsOptional ? $"x.{field.Name} is not null && " : "";
        if (field.Shape is Group inner)
            return HasRange(inner) ? $"if ({present}{value}.RangeFault() is {{ }} in{field.Name}) return in{field.Name};" : null;

        string range = $"{field.Range} {field.Unit}".Trim();
        string[] bounds =
        [
            .. field.Low is { } low ? [$"{(field.Has("Above") ? ">" : ">=")} {Literal(low)}"] : Array.Empty<string>(),
            .. field.High is { } high ? [$"{(field.Has("Below") ? "<" : "<=")} {Literal(high)}"] : Array.Empty<string>(),
        ];
        string within = $"{value} is {string.Join(" and ", bounds)}", finite = $"double.IsFinite({value})";
        (string? holds, string need) = field.Shape switch
        {
            Choice { IsFlags: false } choice => (
                $"{value} is {string.Join(" or ", choice.Members.Select(member => $"{choice.Name}.{member.Name}"))}",
                $"one of {string.Join(", ", choice.Members.Select(member => Snake(member.Name).Replace('_', '-')))}"),
            { Name: "Vec3" or "State" } => ($"{value}.IsFinite", "finite"),
            { Name: "double" } when bounds.Length == 0 => (finite, "finite"),
            { Name: "double" } when bounds.Length == 1 => ($"{within} && {finite}", $"{range}, and finite"),
            _ => (bounds.Length == 0 ? null : within, range),
        };
        if (holds is null) return null;
        if (field.Default is double.NaN) present += $"!double.IsNaN({value}) && ";

        return $"if ({present}!({holds}))\n    return \"{group.Name}.{field.Name} ({Snake(field.Name)}) must be {need}.\";";
    }

    // Newest first, so that a stand-in that is itself too new is replaced in turn.
    private static string Older(Choice choice, bool isTold) =>
        $"public static {choice.Name} For(this {choice.Name} x, int version)\n" + Block(choice.Members
            .Where(member => member.Since > 1).OrderByDescending(member => member.Since).Select(member =>
            {
                Member? before = Array.Find(choice.Members, old => old.Name == member.Before);
                bool isSafe = before is not null && before.Since < member.Since && !Successes.Contains(before.Name)
                    && !(choice.IsFlags && before.Value == 0);
                if (isTold && !isSafe)
                {
                    throw new DeclarationException(
                        $"{choice.Name}.{member.Name} needs Before: an older member that does not say that all is well.");
                }

                string added = $"{choice.Name}.{member.Name}", old =
                    isTold ? $"{choice.Name}.{member.Before}" : $"({choice.Name})(-1)";
                return choice.IsFlags
                    ? $"if (version < {member.Since} && (x & {added}) != 0) x = (x & ~{added}) | {old};"
                    : $"if (version < {member.Since} && x == {added}) x = {old};";
            }).Append("return x;"));
}
