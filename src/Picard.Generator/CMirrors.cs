using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the C# twin of each C struct, with its conversions from and to the library's record.</summary>
internal static class CMirrors
{
    public static string Write(Model model, CStruct[] structs)
    {
        IEnumerable<string> names = model.Choice("Status").Members
            .Select(member => $"Status.{member.Name} => \"{Snake(member.Name).Replace('_', '-')}\"u8,")
                .Append("_ => \"unknown\"u8,");
        string code = $"private static ReadOnlySpan<byte> LibraryName(Status status) => status switch\n{Block(names)};";
        return CSharp("Picard.Onboard.Native", model.Namespaces,
            structs.Select(Mirror).Append($"internal static partial class Code\n{Block([code])}"));
    }

    private static string Mirror(CStruct layout)
    {
        string name = $"C{Pascal(layout.Name)}", record = layout.Record.Name;
        IEnumerable<int> sizes = Enumerable.Range(1, layout.Versions[^1]).Select(layout.Size);
        IEnumerable<string> fills =
            layout.Slots.Where(slot => !slot.IsReserved).Select(slot => $"{Pascal(slot.Name)} = {Fill(slot)},");
        List<string> lines =
        [
            "public nuint Size;",
            .. layout.Slots.Select(slot => $"public {Type(slot)} {Pascal(slot.Name)};"),
            $"\npublic static ReadOnlySpan<int> Sizes => [{string.Join(", ", sizes)}];",
            $"\npublic static {name} Of(in {record} x, int version) => new()\n{Block(fills)};",
        ];
        if (layout.IsInput)
        {
            IEnumerable<string> zeros = layout.Slots.Where(slot => slot.IsReserved).Select(slot => $"{Pascal(slot.Name)} == 0");
            lines.Add($"\npublic static {record} Default => {layout.Record.Blank};");
            lines.Add($"\npublic readonly bool IsKnown => {string.Join(" && ", zeros.DefaultIfEmpty("true"))};");
            lines.Add($"\npublic readonly {record} Read(int version) => {Build(layout, layout.Record, [])};");
        }

        return $"internal struct {name} : {(layout.IsInput ? "IInput" : "ISized")}<{name}, {record}>\n{Block(lines)}";
    }

    private static string Type(Slot slot) =>
        slot.IsFlag || slot.Field is not { Shape.Name: not "bool" } ? "int" : slot.Field.Shape.Name;

    private static string Fill(Slot slot)
    {
        if (slot.Field is not { } field) return "1";

        string value = "x";
        foreach (Field step in slot.Path)
        {
            value += $".{step.Name}";
            if (step.IsOptional && !(slot.IsFlag && ReferenceEquals(step, field)))
                value = $"({value} ?? {(step.Shape as Group)?.Blank ?? "default"})";
        }

        return slot.IsFlag ? $"{value} is {(field.Has("Absent") ? "" : "not ")}null ? 1 : 0"
            : field.Shape.Name == "bool" ? $"{value} ? 1 : 0"
            : FieldChecks.ForVersion(field, value, "version");
    }

    private static string Build(CStruct layout, Group group, Field[] above) =>
        $"{group.Blank} with\n{Block(group.Fields.Select(field => $"{field.Name} = {Read(layout, [.. above, field])},"))}";

    private static string Read(CStruct layout, Field[] path)
    {
        string Member(bool isFlag) =>
            Pascal(layout.Slots.Single(slot => slot.IsFlag == isFlag && slot.Path.SequenceEqual(path)).Name);

        Field field = path[^1];
        string value = field.Shape is Group inner ? Build(layout, inner, path)
            : field.Shape.Name == "bool" ? $"{Member(false)} != 0"
            : FieldChecks.ForVersion(field, Member(false), $"Math.Max(version, {path.Max(step => step.Since)})");
        return field.IsOptional ? $"{Member(true)} {(field.Has("Absent") ? "!=" : "==")} 0 ? null : {value}" : value;
    }
}
