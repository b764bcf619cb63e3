using static Picard.Generator.Words;

namespace Picard.Generator;

/// <summary>Writes the manual's two pages of tables.</summary>
internal static class Manual
{
    private const int HeaderBytes = 8, CrcBytes = 4;

    public static string Fields(Model model, CStruct[] structs)
    {
        CStruct[] shown =
            [.. structs.Where(layout => layout.Name is "cycle_settings" or "forces" or "mission" or "navigation" or "telemetry")];
        IEnumerable<Choice> choices = shown.SelectMany(layout => layout.Record.Shapes()).Concat(model.Reply.Shapes())
            .OfType<Choice>().Distinct().Where(choice => choice != model.Kinds);
        return $"""
            <!-- {Notice} -->
            # Fields

            Every setting, input and telemetry field of [the guidance cycle](cycle.md), by its name in C#, in
            [C](c-interface.md) and [Python](python.md), and in a [scenario](scenarios.md). A key that names a unit is in that
            unit. Version 1 is that of release 1.0.
            An older caller or [packet](packets.md) leaves a later field at its default.

            {string.Join("\n\n", shown.Select(Struct).Concat(choices.Select(Members)))}

            """;
    }

    public static string Packets(Model model) => $"""
        <!-- {Notice} -->
        # Packets

        The body of each packet of [the link](link.md), with the offsets from the packet's first byte in each version.
        [Fields](fields.md) gives the meanings, the ranges and the numbers of the enumerations.

        Everything is big-endian. An `f64` is an IEEE 754 double, a `flag` is one byte that is 0 or 1, and a `text` is
        {model.Constant("Reason", "Bytes")} bytes of ASCII, padded with zeros. Three values are x, y and z, and nine are a
        matrix by rows. Six are a position and a velocity; in a covariance they are xx, yx, yy, zx, zy and zz. Lengths include
        the header and the CRC, with every part given. The type `bytes` is {model.Constant("Chunk", "Bytes")} of them.

        {string.Join("\n\n", model.Kinds.Members.Select(kind => Packet(model, kind)))}

        """;

    private static string Row(params IEnumerable<object> cells) => $"| {string.Join(" | ", cells)} |";

    private static string Table(string[] heads, IEnumerable<string> rows) =>
        Lines([Row(heads), string.Concat(heads.Select(_ => "|---")) + "|", .. rows]);

    private static string Code(string text) => text == "" ? "" : $"`{text}`";

    private static string Meaning(Field field) =>
        field.Doc.Replace("|", @"\|", StringComparison.Ordinal)
        + (field.Shape is Choice choice ? $" See [{choice.Name}](fields.md#{choice.Name.ToLowerInvariant()})." : "");

    private static string Struct(CStruct layout)
    {
        Slot[] slots = [.. layout.Slots.Where(slot => slot is { Field: not null, IsFlag: false })];
        (string Head, Func<Slot, string> Cell)[] columns =
        [
            ("C#", slot => Code(string.Join('.', slot.Path.Select(field => field.Name).SkipWhile(name => name == "Settings")))),
            ("C", slot => Code(slot.Within is { } outer ? $"{Snake(outer.Name)}.{Snake(slot.Field!.Name)}" : slot.Name)),
            ("Scenario", slot =>
                Code(slot.Field!.Has("Key") ? string.Join('.', slot.Path.Select(f => f.Text("Key")).OfType<string>()) : "")),
            ("Unit", slot => slot.Field!.Unit),
            ("Range", slot => slot.Field!.Range),
            ("Default", slot => layout.IsInput ? slot.Field!.DefaultText : ""),
            ("Version", slot => $"{slot.Since}"),
            ("Meaning", slot => Meaning(slot.Field!)),
        ];
        columns = Array.FindAll(columns, column => slots.Any(slot => column.Cell(slot) != ""));
        return $"## {char.ToUpperInvariant(layout.Name[0])}{layout.Name[1..].Replace('_', ' ')}\n\n"
            + Table([.. columns.Select(column => column.Head)],
                slots.Select(slot => Row(columns.Select(column => column.Cell(slot)))));
    }

    private static string Members(Choice choice) => $"## {choice.Name}\n\n" + Table(
        [choice.IsFlags ? "Bit" : "Number", "Name", "Version", "Meaning"],
        choice.Members.Where(member => !choice.IsFlags || member.Value != 0).Select(member => Row(
            choice.IsFlags ? int.Log2(member.Value) : member.Value, Code(member.Name),
            member.Before is null ? member.Since : $"{member.Since}; `{member.Before}` to an older client", member.Doc)));

    private static string Packet(Model model, Member kind)
    {
        int[] versions = [.. Enumerable.Range(kind.Since, model.Latest - kind.Since + 1)];
        int[] offsets = [.. versions.Select(_ => HeaderBytes)];
        List<string> rows = [];
        void Add(int since, int bytes, params string[] cells)
        {
            rows.Add(Row([.. versions.Select((version, i) => version >= since ? $"{offsets[i]}" : ""), .. cells]));
            for (int i = 0; i < versions.Length; i++) offsets[i] += versions[i] >= since ? bytes : 0;
        }

        foreach (PacketItem item in PacketItem.Of(model.Body(kind)))
        {
            (string type, string[] parts) = item.Values;
            string note =
                !item.IsFlag ? item.Field.Unit : item.Field.Has("Omitted") ? "If 0, the part is left out" : "If 0, it is ignored";
            Add(item.Since, item.Bytes(model), parts.Length > 1 ? $"{parts.Length} {type}" : type, Code(item.Name),
                item.IsFlag || !IsLinkOnly(model, item) ? note : Meaning(item.Field));
        }

        string? list = Model.List(kind);
        if (list is not null)
        {
            Add(1, 1, "u8", "`Count`", "k");
            Add(1, 0, "k f64", Code(list), "");
        }

        IEnumerable<string> lengths =
            versions.Select((v, i) => $"{offsets[i] + CrcBytes}{(list is null ? "" : " + 8 k")} bytes in version {v}");
        string text = $"## {kind.Name}\n\n{Wrap($"Kind {kind.Value}; {string.Join(", ", lengths)}. {kind.Doc}", "", "")}";
        return rows.Count == 0 ? text
            : $"{text}\n\n{Table([.. versions.Select(v => $"Version {v}"), "Type", "Field", "Unit or meaning"], rows)}";
    }

    // A field that fields.md does not explain.
    private static bool IsLinkOnly(Model model, PacketItem item) =>
        item.Path.Length == 1 || (item.Path.Length == 2 && model.Folder(item.Path[0].Shape) == "Link");
}
