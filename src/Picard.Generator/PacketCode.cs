using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the functions that move each packet's body, and each record in it, through a Wire.</summary>
internal static class PacketCode
{
    // 1024, less the header, the signature and the CRC. A mission keeps room for its corrections.
    private const int MostBodyBytes = 972, CorrectionBytes = 1 + 15 * 8;

    public static string Write(Model model)
    {
        if (Array.Find(model.Kinds.Members, kind => Length(model, kind) > MostBodyBytes) is { } tooLong)
            throw new DeclarationException(
                $"The body of {tooLong.Name} has outgrown the {MostBodyBytes} bytes of a signed packet.");

        IEnumerable<Group> records = new[] { model.Command, model.Reply }.SelectMany(holder => holder.Shapes().Skip(1))
            .OfType<Group>().Distinct();
        IEnumerable<string> versions = model.Kinds.Members.Select(kind => $"PacketKind.{kind.Name} => {kind.Since},");
        string[] methods =
        [
            "/// <summary>The first version that has a kind of packet.</summary>\n"
                + $"public static int Since(PacketKind kind) => kind switch\n{Block([.. versions, "_ => int.MaxValue,"])};",
            Bodies(model, model.Command, ", scoped Span<double> list"),
            Bodies(model, model.Reply, ""),
            .. records.Select(Record),
        ];
        return CSharp("Picard.Onboard.Link", model.LibraryNamespaces,
            [$"internal static partial class Layouts\n{Block([string.Join("\n\n", methods)])}"]);
    }

    /// <summary>The method of Wire that moves a field that is not a record.</summary>
    public static string Method(Field field) => field.Shape switch
    {
        Choice choice => choice.IsFlags ? "I32" : "U8",
        _ when field.Number("Bytes") is { } bytes => $"U{8 * bytes}",
        _ when field.Has("Symmetric") => "Symmetric",
        _ => ((Atom)field.Shape).Wire,
    };

    private static int Length(Model model, Member kind) =>
        PacketItem.Of(model.Body(kind))
            .Sum(item => item.Bytes(model)) + (Model.List(kind) == "Corrections" ? CorrectionBytes : 0);

    private static string Bodies(Model model, Group holder, string list)
    {
        IEnumerable<string> cases = model.Kinds.Members.Where(kind => model.Holder(kind) == holder).Select(kind =>
        {
            IEnumerable<string> steps = model.Body(kind).Select(field => Gate(field, $"y = y with {{ {Assign(field)} }};"));
            if (Model.List(kind) is not null) steps = steps.Append("y = y with { Count = w.List(list, x.Count) };");
            return $"case PacketKind.{kind.Name}:\n{Indent(Lines(steps.Append("break;")))}";
        });
        return $"public static {holder.Name} Move(this ref Wire w, in {holder.Name} x{list})\n"
            + Block([$"var y = {holder.Blank} with {{ Kind = x.Kind }};", $"switch (x.Kind)\n{Block(cases)}\n", "return y;"]);
    }

    private static string Record(Group group)
    {
        IEnumerable<string> blocks = group.Fields.GroupBy(field => field.Since)
            .Select(same => Gate(same.First(), $"y = y with\n{Block(same.Select(field => $"{Assign(field)},"))};"));
        return $"private static {group.Name} Move(this ref Wire w, in {group.Name} x)\n"
            + Block([$"var y = {group.Blank};", .. blocks, "return y;"]);
    }

    private static string Gate(Field field, string statement) =>
        field.Since > 1 ? $"if (w.Version >= {field.Since}) {statement}" : statement;

    private static string Assign(Field field)
    {
        string value = $"x.{field.Name}";
        if (!field.IsOptional) return $"{field.Name} = {Move(field, value)}";

        string flag = $"w.Flag({value}.HasValue)", moved = Move(field, $"{value}.GetValueOrDefault()");
        return field.Has("Omitted") ? $"{field.Name} = {flag} ? {moved} : null" : $"{field.Name} = IfGiven({flag}, {moved})";
    }

    private static string Move(Field field, string value) => field.Shape switch
    {
        Group => $"w.Move({value})",
        Choice { Since: > 1, Name: not "PacketKind" } choice =>
            $"(({choice.Name})w.{Method(field)}((int){value}.For(w.Version))).For(w.Version)",
        Choice choice => $"({choice.Name})w.{Method(field)}((int){value})",
        _ => $"w.{Method(field)}({value})",
    };
}
